package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.Sample;
import org.tauscope.analyses.internal.Snapshot;
import org.tauscope.analyses.internal.Subject;
import org.tauscope.analyses.internal.Tasks;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.figure.Points;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.system.Regime;

/** Finds the stable intervals of a subject's one range. */
public final class IntervalSearch {
  /** The range is cut into this many pieces whatever the thread count, each with a new probe. */
  private static final int PIECES = 64;

  /** The same for Floquet exponents, which cost a thousand times more than roots. */
  private static final int PERIODIC_PIECES = 24;

  /** Inner cuts are shifted by this share of a piece, away from round values. */
  private static final double SHIFT = 0.0618;

  /** Roots watched beyond one for each state; Floquet exponents cost more, so fewer of them. */
  private static final int MORE_ROOTS = 6;

  private static final int MORE_EXPONENTS = 2;
  private static final int MOST_ROOTS = 32;

  private final Subject subject;
  private final Sweep range;
  private final Regime regime;
  private final int count;
  private final int pieces;

  /** Prepares the search of a system with some states. */
  public IntervalSearch(Subject subject, int states) {
    this.subject = subject;
    range = subject.ranges().get(0);
    regime = subject.regime();
    pieces = regime == Regime.PERIODIC ? PERIODIC_PIECES : PIECES;
    count =
        Math.min(MOST_ROOTS, states + (regime == Regime.PERIODIC ? MORE_EXPONENTS : MORE_ROOTS));
  }

  /** Returns every stable interval of the range. */
  IntervalsPanel all(Panel panel, RunContext context) {
    int scans = range.low() < range.high() ? pieces : 0;
    List<Snapshot> cuts = Tasks.map(context.stage(0, 0.1), scans + 1, i -> cut(scanner(), i));
    List<Sample> samples = new ArrayList<>(List.of(Scanner.slim(cuts.get(0))));
    Tasks.map(context.stage(0.1, 1), scans, i -> scanner().scan(cuts.get(i), cuts.get(i + 1)))
        .forEach(samples::addAll);
    Stretches stretches = new Stretches(samples, subject.open());
    Points growth =
        Points.of(
            samples.stream().mapToDouble(Sample::value).toArray(),
            samples.stream().mapToDouble(Sample::re).toArray());
    return new IntervalsPanel(panel, regime, stretches.intervals(), stretches.gaps(), growth);
  }

  /**
   * Returns the stable interval around a value that is known to be stable, scanning outward no
   * further than needed. If that cannot be confirmed, the interval is the value alone.
   */
  public Interval around(double value) {
    Scanner scanner = scanner();
    Snapshot centre = scanner.take(value, value);
    List<Sample> samples = outward(scanner, centre, -1);
    samples.add(Scanner.slim(centre));
    samples.addAll(outward(scanner, centre, 1));
    Interval.End unknown = new Interval.End(value, Interval.Cause.FAILED, Double.NaN);
    return new Stretches(samples, subject.open())
        .intervals().stream()
            .filter(interval -> interval.contains(value))
            .findFirst()
            .orElse(new Interval(unknown, unknown));
  }

  /** Returns the samples on one side of a snapshot, ascending, until one is clearly not stable. */
  private List<Sample> outward(Scanner scanner, Snapshot centre, int direction) {
    List<Sample> samples = new ArrayList<>();
    Snapshot near = centre;
    for (int k = 0; k <= pieces; k++) {
      int i = direction > 0 ? k : pieces - k;
      // A cut may move by half a piece, and must still lie beyond the last snapshot.
      if (direction * (place(i, direction > 0 ? 0 : 0.5) - near.value()) <= 0) {
        continue;
      }
      Snapshot far = cut(scanner, i);
      List<Sample> piece = direction > 0 ? scanner.scan(near, far) : scanner.scan(far, near);
      if (direction < 0) {
        piece.add(0, Scanner.slim(far));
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

  private Scanner scanner() {
    return new Scanner(subject.open(), range.high() - range.low(), count);
  }

  private Snapshot cut(Scanner scanner, int index) {
    return scanner.take(place(index, SHIFT), place(index, 4 * SHIFT));
  }

  private double place(int index, double shift) {
    return Subject.between(range, (index + (index % pieces == 0 ? 0 : shift)) / pieces);
  }
}
