package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The entries behind one delay on one element, as far as they read earlier elements. */
final class DelayedInput {
  private final int terms;
  private final Multiplication[] entries;

  /** The signals that are read, ascending. */
  private final int[] signals;

  private final DelayProjection.Overlap[] overlaps;

  /** For each overlap, how far back its slot starts, and its number of terms. */
  private final int[] backs;

  private final int[] sourceTerms;

  /** The coefficients of the delayed signals, in the places of the signals themselves. */
  private final double[] delayed;

  DelayedInput(
      List<Multiplication> entries,
      DelayProjection.Overlap[] all,
      SlotLayout layout,
      int element,
      double[] workspace) {
    PeriodicMesh mesh = layout.mesh();
    terms = mesh.terms(element);
    this.entries = entries.toArray(new Multiplication[0]);
    delayed = workspace;
    BitSet read = new BitSet();
    entries.forEach(entry -> read.set(entry.column()));
    signals = new int[read.cardinality()];
    for (int k = 0; k < signals.length; k++) {
      signals[k] = read.nextSetBit(k == 0 ? 0 : signals[k - 1] + 1);
    }
    overlaps = all.length > 0 && all[0].back() == 0 ? Arrays.copyOfRange(all, 1, all.length) : all;
    backs = new int[overlaps.length];
    sourceTerms = new int[overlaps.length];
    for (int k = 0; k < overlaps.length; k++) {
      backs[k] = layout.start(element) - layout.start(element - overlaps[k].back());
      sourceTerms[k] = mesh.terms(element - overlaps[k].back());
    }
  }

  void reads(ElementStep.Reader reader) {
    for (int k = 0; k < overlaps.length; k++) {
      for (int signal : signals) {
        reader.accept(backs[k] - signal * sourceTerms[k], overlaps[k].columns());
      }
    }
  }

  double work() {
    double work = 0;
    for (DelayProjection.Overlap overlap : overlaps) {
      work +=
          signals.length
              * (10.0 + overlap.rows() * (overlap.entries() == null ? 1 : overlap.columns()));
    }
    for (Multiplication entry : entries) {
      work += entry.work();
    }
    return work;
  }

  /**
   * Returns the number of its measures. For each entry they are the size of what it reads, and that
   * of the two highest terms of this; for the adjoint, those of what it passes back.
   */
  int measures() {
    return 2 * entries.length;
  }

  /** Adds its terms to the right-hand side of the step whose slot starts at {@code at}. */
  void forward(double[] sequence, int at, double[] right) {
    clear();
    for (int k = 0; k < overlaps.length; k++) {
      read(overlaps[k], sourceTerms[k], sequence, at - backs[k]);
    }
    for (Multiplication entry : entries) {
      entry.add(delayed, entry.column() * terms, right, entry.row() * terms);
    }
  }

  /** Measures what the last forward step has read. */
  void measure(double[] measures, int first) {
    for (int k = 0; k < entries.length; k++) {
      int from = entries[k].column() * terms;
      measure(from, measures, first + 2 * k);
    }
  }

  /** Measures what each entry passes back of an adjoint solution. */
  void measureAdjoint(double[] adjoint, double[] measures, int first) {
    for (int k = 0; k < entries.length; k++) {
      Arrays.fill(delayed, 0, terms, 0);
      entries[k].add(adjoint, entries[k].row() * terms, delayed, 0);
      measure(0, measures, first + 2 * k);
    }
  }

  private void measure(int from, double[] measures, int place) {
    measures[place] = BlockProducts.length(delayed, from, from + terms);
    measures[place + 1] = BlockProducts.length(delayed, from + terms - 2, from + terms);
  }

  /** The transpose of {@link #forward}. */
  void backward(double[] sequence, int at, double[] adjoint) {
    clear();
    for (Multiplication entry : entries) {
      entry.add(adjoint, entry.row() * terms, delayed, entry.column() * terms);
    }
    for (int k = 0; k < overlaps.length; k++) {
      double[] block = overlaps[k].entries();
      for (int signal : signals) {
        int to = at - backs[k] + signal * sourceTerms[k];
        if (block == null) {
          addPart(delayed, signal * terms, sequence, to);
        } else {
          BlockProducts.addTransposed(
              block,
              overlaps[k].rows(),
              overlaps[k].columns(),
              delayed,
              signal * terms,
              sequence,
              to);
        }
      }
    }
  }

  double rounding(double[] solution, int first, double[] adjoint) {
    double sum = 0;
    for (int k = 0; k < entries.length; k++) {
      sum += adjoint[entries[k].row()] * entries[k].error() * solution[first + 2 * k];
    }
    return sum;
  }

  /**
   * The delayed signal is projected before an entry multiplies it, which loses nothing only for a
   * constant one.
   */
  double truncation(double[] solution, int first, double[] adjoint) {
    double sum = 0;
    for (int k = 0; k < entries.length; k++) {
      sum += entries[k].varies() ? adjoint[first + 2 * k + 1] * solution[first + 2 * k + 1] : 0;
    }
    return sum;
  }

  private void clear() {
    Arrays.fill(delayed, signals[0] * terms, (signals[signals.length - 1] + 1) * terms, 0);
  }

  /** Applies a block to each signal that is read in the slot at {@code from}. */
  private void read(DelayProjection.Overlap overlap, int stride, double[] sequence, int from) {
    double[] block = overlap.entries();
    boolean whole = overlap.rows() == terms && overlap.columns() == stride;
    for (int s = 0; s < signals.length; s++) {
      int source = from + signals[s] * stride;
      int target = signals[s] * terms;
      if (block == null) {
        addPart(sequence, source, delayed, target);
      } else if (whole && s + 1 < signals.length && signals[s + 1] == signals[s] + 1) {
        BlockProducts.addTwo(block, terms, stride, sequence, source, delayed, target);
        s++;
      } else {
        BlockProducts.add(
            block, overlap.rows(), overlap.columns(), sequence, source, delayed, target);
      }
    }
  }

  private void addPart(double[] vector, int from, double[] sum, int to) {
    for (int i = 0; i < terms; i++) {
      sum[to + i] += vector[from + i];
    }
  }
}
