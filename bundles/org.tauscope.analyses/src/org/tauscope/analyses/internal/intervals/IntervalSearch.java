package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.Findings;
import org.tauscope.analyses.internal.stability.RootSample;
import org.tauscope.analyses.internal.stability.RootsAtZero;
import org.tauscope.analyses.internal.stability.Sample;
import org.tauscope.analyses.internal.stability.SolvedPanel;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.figure.Points;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** Finds the stable intervals of a space's one range. */
public final class IntervalSearch {
  /** The range is cut into this many pieces whatever the thread count, each with a new solver. */
  private static final int PIECES = 64;

  /** The same for Floquet exponents, which cost a thousand times more than roots. */
  private static final int PERIODIC_PIECES = 24;

  /** Inner cuts are shifted by this share of a piece, away from round values. */
  private static final double SHIFT = 0.0618;

  /** Roots watched beyond one for each state; Floquet exponents cost more, so fewer of them. */
  private static final int MORE_ROOTS = 6;

  private static final int MORE_EXPONENTS = 2;
  private static final int MOST_ROOTS = 32;

  /** The solves for each piece of a search that only serves to find more of a map's boundary. */
  private static final int GLANCE_BUDGET = 500;

  /** The stable interval around a value, and what is known between its samples. */
  public record Drift(Interval interval, Coverage coverage) {}

  private record Scanned(List<Sample> samples, Coverage coverage) {}

  private final ParameterSpace space;
  private final Sweep range;
  private final Regime regime;
  private final int count;
  private final int pieces;

  /** Prepares the search of a system with some states. */
  public IntervalSearch(ParameterSpace space, int states) {
    this(space, states, space.regime(), 0);
  }

  /** Takes the number of pieces, or 0 for the usual one. */
  private IntervalSearch(ParameterSpace space, int states, Regime regime, int pieces) {
    this.space = space;
    this.regime = regime;
    range = space.ranges().get(0);
    this.pieces = pieces > 0 ? pieces : regime == Regime.PERIODIC ? PERIODIC_PIECES : PIECES;
    count =
        Math.min(MOST_ROOTS, states + (regime == Regime.PERIODIC ? MORE_EXPONENTS : MORE_ROOTS));
  }

  /** Returns every stable interval of the range. */
  SolvedPanel<IntervalsPanel> all(Panel panel, RunContext context) {
    int scans = range.low() < range.high() ? pieces : 0;
    List<RootSample> cuts = context.stage(0, 0.1).map(scans + 1, i -> cut(scanner(), i));
    List<Sample> samples = new ArrayList<>(List.of(AdaptiveScan.leadingOnly(cuts.get(0))));
    Coverage coverage = new Coverage(true, 0, 0, count);
    for (Scanned piece :
        context.stage(0.1, 1).map(scans, i -> scan(cuts.get(i), cuts.get(i + 1)))) {
      // A cut between two pieces that have both failed is no interval.
      int last = samples.size() - 1;
      if (last > 0
          && hasFailedAt(samples.get(last - 1), samples.get(last).value())
          && hasFailedAt(piece.samples.get(0), samples.get(last).value())) {
        samples.remove(last);
      }
      samples.addAll(piece.samples);
      coverage = coverage.plus(piece.coverage);
    }
    IntervalReader reader = new IntervalReader(samples, space.open());
    Points growth =
        Points.of(
            samples.stream().mapToDouble(Sample::value).toArray(),
            samples.stream().mapToDouble(Sample::re).toArray());
    Findings findings =
        coverage.findings(reader.gaps().isEmpty() ? "the range" : "the stretches with a verdict");
    return new SolvedPanel<>(
        new IntervalsPanel(panel, regime, reader.intervals(), reader.gaps(), growth),
        space.isCounted(),
        reader.intervals().isEmpty() ? RootsAtZero.advice(space).and(findings) : findings);
  }

  private static boolean hasFailedAt(Sample sample, double value) {
    return sample.status() == Status.FAILED && sample.value() == value;
  }

  private Scanned scan(RootSample start, RootSample end) {
    AdaptiveScan scanner = scanner();
    return new Scanned(scanner.scan(start, end), scanner.coverage());
  }

  /** Returns the ascending samples of a search that starts from a few pieces, on one thread. */
  public static List<Sample> glance(ParameterSpace space, Regime regime, int pieces) {
    int states =
        ParameterSpace.samples(space.loops(), space.ranges()).stream()
            .findFirst()
            .map(LinearLoop::states)
            .orElse(1);
    IntervalSearch search = new IntervalSearch(space, states, regime, pieces);
    AdaptiveScan scanner = search.scanner().withBudget(GLANCE_BUDGET);
    RootSample last = search.cut(scanner, 0);
    List<Sample> samples = new ArrayList<>(List.of(last.sample()));
    for (int i = 1; i <= pieces; i++) {
      RootSample next = search.cut(scanner, i);
      samples.addAll(scanner.scan(last, next));
      last = next;
    }
    return samples;
  }

  /**
   * Returns the stable interval around a value that is known to be stable, scanning outward no
   * further than needed. If that cannot be confirmed, the interval is the value alone.
   */
  public Drift around(double value) {
    AdaptiveScan scanner = scanner();
    RootSample centre = scanner.take(value, value);
    List<Sample> samples = outward(scanner, centre, -1);
    samples.add(AdaptiveScan.leadingOnly(centre));
    samples.addAll(outward(scanner, centre, 1));
    Interval.End unknown = new Interval.End(value, Interval.Cause.FAILED, Double.NaN);
    Interval found =
        new IntervalReader(samples, space.open())
            .intervals().stream()
                .filter(interval -> interval.contains(value))
                .findFirst()
                .orElse(new Interval(unknown, unknown));
    return new Drift(found, scanner.coverage());
  }

  /** Returns the samples on one side of a sample, ascending, until one is clearly not stable. */
  private List<Sample> outward(AdaptiveScan scanner, RootSample centre, int direction) {
    List<Sample> samples = new ArrayList<>();
    RootSample near = centre;
    for (int k = 0; k <= pieces; k++) {
      int i = direction > 0 ? k : pieces - k;
      // A cut may move by half a piece, and must still lie beyond the last sample.
      if (direction * (place(i, direction > 0 ? 0 : 0.5) - near.value()) <= 0) {
        continue;
      }
      RootSample far = cut(scanner, i);
      List<Sample> piece = direction > 0 ? scanner.scan(near, far) : scanner.scan(far, near);
      if (direction < 0) {
        piece.add(0, AdaptiveScan.leadingOnly(far));
        piece.remove(piece.size() - 1);
      }
      samples.addAll(direction > 0 ? samples.size() : 0, piece);
      if (piece.stream()
          .anyMatch(s -> s.status() != Status.STABLE && s.status() != Status.MARGINAL)) {
        break;
      }
      near = far;
    }
    return samples;
  }

  private AdaptiveScan scanner() {
    return new AdaptiveScan(space.open(), range.high() - range.low(), count);
  }

  private RootSample cut(AdaptiveScan scanner, int index) {
    return scanner.take(place(index, SHIFT), place(index, 4 * SHIFT));
  }

  private double place(int index, double shift) {
    return range.at((index + (index % pieces == 0 ? 0 : shift)) / pieces);
  }
}
