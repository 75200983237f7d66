package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.system.Matrix;

/** One link of the controller in time, with the entries of its matrix that are not zero. */
final class LinkTerm {
  private final Link link;
  private final @Nullable Tap tap;
  private final boolean readsAlgebraic;
  private final boolean feedsAlgebraic;
  private final int[] rows;
  private final int[] columns;
  private final double[] entries;
  private final double[] delayed;

  LinkTerm(Link link, ClosedLoop loop, DelayOperator delay, History history) {
    this.link = link;
    SignalGroup source = loop.groups().get(link.source());
    SignalGroup target = loop.groups().get(link.target());
    readsAlgebraic = !source.isIntegrated();
    feedsAlgebraic = !target.isIntegrated();
    IntStream.Builder rowList = IntStream.builder();
    IntStream.Builder columnList = IntStream.builder();
    DoubleStream.Builder entryList = DoubleStream.builder();
    link.matrix()
        .forEachNonzero(
            (row, column, value) -> {
              rowList.add(target.offset() + row);
              columnList.add(source.offset() + column);
              entryList.add(link.gain() * value);
            });
    rows = rowList.build().toArray();
    columns = columnList.build().toArray();
    entries = entryList.build().toArray();
    int[] read = Arrays.stream(columns).distinct().toArray();
    tap = link.isInstantaneous() ? null : new Tap(delay, history, read, read, readsAlgebraic);
    delayed = new double[tap == null ? 0 : loop.signals()];
  }

  Link link() {
    return link;
  }

  /** Returns how it reads the past, or null if it reads the present. */
  @Nullable Tap tap() {
    return tap;
  }

  boolean readsAlgebraic() {
    return readsAlgebraic;
  }

  boolean feedsAlgebraic() {
    return feedsAlgebraic;
  }

  /** Adds the term to the equations of its target, given the present values of its source. */
  void addTo(double time, double[] present, double[] sums) {
    double[] source = present;
    if (tap != null) {
      tap.read(time, present, delayed);
      source = delayed;
    }
    for (int k = 0; k < entries.length; k++) {
      sums[rows[k]] += entries[k] * source[columns[k]];
    }
  }

  /** Hands over each entry, with its row and column among all signals. */
  void forEachEntry(Matrix.EntryConsumer consumer) {
    for (int k = 0; k < entries.length; k++) {
      consumer.accept(rows[k], columns[k], entries[k]);
    }
  }
}
