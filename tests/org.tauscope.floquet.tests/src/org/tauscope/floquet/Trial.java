package org.tauscope.floquet;

import java.util.Optional;
import java.util.function.Function;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.Spectrum;

/**
 * A periodic system with a reference that owes nothing to the Floquet solver.
 *
 * @param kind the family that it was drawn from
 * @param count how many exponents are asked for
 * @param referee names what is wrong with a spectrum of it
 */
record Trial(String kind, String spec, int count, Function<Spectrum, Optional<String>> referee) {
  /** Draws a system; the seed decides its family too. */
  static Trial draw(long seed) {
    Draws draws = new Draws(seed);
    return switch ((int) (seed % 10)) {
      case 0, 1, 2 -> TransformedSystems.withTerms(draws);
      case 3, 4 -> TransformedSystems.withLine(draws);
      case 5 -> seed / 10 % 2 == 0 ? ClosedForms.dips(draws) : ClosedForms.actAndWait(draws);
      case 6, 7 -> PiecewiseSystems.ordinary(draws);
      case 8 -> PiecewiseSystems.delayed(draws);
      default -> HillSystems.draw(draws);
    };
  }

  Spectrum solve(LoopSession session) {
    return session.rightmost(Specs.loop(spec), count);
  }

  /** Returns what is wrong with a spectrum that gives a verdict. */
  Optional<String> objection(Spectrum spectrum) {
    return referee.apply(spectrum).map(fault -> fault + " in " + spectrum + " of\n" + spec);
  }
}
