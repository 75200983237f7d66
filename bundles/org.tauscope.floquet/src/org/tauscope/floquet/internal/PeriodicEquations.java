package org.tauscope.floquet.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Linear equations for some signals over one common period. Each {@link Entry} adds a polynomial of
 * the time, times one signal read through one delay, to the rate of an integrated signal or to the
 * value of an algebraic one. Immutable.
 */
final class PeriodicEquations {
  /** The delay of an entry that reads a present value. */
  static final int PRESENT = -1;

  /** The signal {@code column} acts on the signal {@code row} through the delay of this index. */
  record Entry(int delay, int row, int column) {
    boolean isDiagonal() {
      return delay == PRESENT && row == column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Entry that
          && delay == that.delay
          && row == that.row
          && column == that.column;
    }

    /** A record's own sum of multiples of 31 collides all over a large matrix. */
    @Override
    public int hashCode() {
      return (delay * 8191 + row) * 8191 + column;
    }
  }

  private final CommonPeriod period;
  private final boolean[] integrated;
  private final List<LinkDelay> delays;
  private final List<Entry> entries;
  private final List<CoefficientSpan> spans;
  private final List<Double> switches;
  private final boolean bounded;
  private final double[] starts;
  private final double reach;

  PeriodicEquations(
      CommonPeriod period,
      boolean[] integrated,
      List<LinkDelay> delays,
      List<Entry> entries,
      List<CoefficientSpan> spans,
      List<Double> switches,
      boolean bounded) {
    this.period = period;
    this.integrated = integrated;
    this.delays = delays;
    this.entries = entries;
    this.spans = spans;
    this.switches = switches;
    this.bounded = bounded;
    starts = new double[spans.size()];
    for (int j = 0; j < starts.length; j++) {
      starts[j] = spans.get(j).from();
    }
    double furthest = 0;
    for (LinkDelay delay : delays) {
      furthest = Math.max(furthest, delay.reach());
    }
    reach = furthest;
  }

  /** Returns equations over the same period and with the same switches. */
  PeriodicEquations with(
      boolean[] kinds,
      List<LinkDelay> otherDelays,
      List<Entry> otherEntries,
      List<CoefficientSpan> otherSpans) {
    return new PeriodicEquations(
        period, kinds, otherDelays, otherEntries, otherSpans, switches, bounded);
  }

  /** Returns the number of signals. */
  int size() {
    return integrated.length;
  }

  boolean isIntegrated(int signal) {
    return integrated[signal];
  }

  /** Returns the number of integrated signals. */
  int order() {
    int count = 0;
    for (boolean kind : integrated) {
      count += kind ? 1 : 0;
    }
    return count;
  }

  double period() {
    return period.length();
  }

  double fastestFrequency() {
    return period.fastest();
  }

  List<LinkDelay> delays() {
    return delays;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Returns the spans, which cover the period from 0 on. */
  List<CoefficientSpan> spans() {
    return spans;
  }

  /** Returns the index of the span that holds a time of the period. */
  int spanAt(double time) {
    return Partition.floor(starts, time);
  }

  /** Returns the times of the period at which a coefficient may jump or have a kink. */
  List<Double> switches() {
    return switches;
  }

  /** Returns whether it is known, and not only sampled, that the spans miss no pulse. */
  boolean isBounded() {
    return bounded;
  }

  /** Returns how far back they look, the thin tail of an endless delay aside. */
  double reach() {
    return reach;
  }

  boolean hasMovingDelay() {
    for (LinkDelay delay : delays) {
      if (delay.delay().isTimeVarying()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an entry is one by which an algebraic signal reads its own past. */
  boolean isMemory(Entry entry) {
    return entry.delay() != PRESENT && entry.row() == entry.column() && !integrated[entry.row()];
  }

  /** Returns whether there is a memory, and none that repeats a kink without spreading it. */
  boolean hasOnlySpreadMemory() {
    List<Entry> memories = entries.stream().filter(this::isMemory).toList();
    return !memories.isEmpty()
        && memories.stream().allMatch(own -> delays.get(own.delay()).operator().points().isEmpty());
  }

  boolean hasMovingMemory() {
    for (Entry entry : entries) {
      if (isMemory(entry) && delays.get(entry.delay()).delay().isTimeVarying()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the integral of the bound on an entry's size over the period. */
  double integralOfSize(int entry) {
    double sum = 0;
    for (CoefficientSpan span : spans) {
      sum += span.width() * span.size(entry);
    }
    return sum;
  }

  /** Returns whether a delay has an entry that is not zero on a span. */
  boolean acts(int delay, CoefficientSpan span) {
    for (int k = 0; k < entries.size(); k++) {
      if (entries.get(k).delay() == delay && span.size(k) > 0) {
        return true;
      }
    }
    return false;
  }
}
