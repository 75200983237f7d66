package org.tauscope.solvers.reference;

import java.util.Locale;
import java.util.function.Function;

/** The kinds of system that the campaign draws, each with its number among 1000 seeds in a row. */
public enum SystemKind {
  ORDINARY(190, draw -> Specimen.of(draw.random.plain(draw.states()))),
  SHORT_DELAY(120, HardProblems::shortDelay),
  LONG_DELAY(20, HardProblems::longDelay),
  MEMORY(50, draw -> Specimen.of(draw.random.withMemory(Math.min(3, draw.states())))),
  FILTERED(60, HardProblems::filtered),
  STIFF(80, HardProblems::stiff),
  GRADED(80, HardProblems::graded),
  SKEWED(60, HardProblems::skewed),
  CHAIN(10, HardProblems::chain),
  SYMMETRIC(30, HardProblems::symmetric),
  LIGHTLY_DAMPED(100, HardProblems::lightlyDamped),
  NEARLY_DOUBLE(70, draw -> Specimen.of(draw.random.nearlyDouble(draw.states()))),
  NEAR_BOUNDARY(60, draw -> Specimen.of(draw.random.nearBoundary(draw.states()))),
  SWEPT(70, HardProblems::swept);

  private final int share;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<HardProblems, Specimen> maker;

  SystemKind(int share, Function<HardProblems, Specimen> maker) {
    this.share = share;
    this.maker = maker;
  }

  /** Returns the kind that the campaign draws at a seed. */
  public static SystemKind at(long seed) {
    int place = Math.floorMod(seed * 617, 1000);
    for (SystemKind kind : values()) {
      place -= kind.share;
      if (place < 0) {
        return kind;
      }
    }
    throw new IllegalStateException("the shares do not add up to 1000");
  }

  /** Returns one system of this kind. */
  public Specimen draw(long seed) {
    return maker.apply(new HardProblems(seed));
  }

  /** Returns the name in words. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
