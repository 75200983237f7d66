package org.tauscope.analyses.internal.stability;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.tauscope.core.result.Remark;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

/** Gathers the reasons and notes of many points into a few, whatever order they come in. */
public final class Remarks {
  /** Bounds the memory if a plug-in words each note differently. */
  private static final int MOST_KINDS = 256;

  private final Map<Long, Kind> kinds = new HashMap<>();

  /** Notes the remark of the point with this index, if it has one. Thread-safe. */
  public void add(int index, Spectrum spectrum) {
    String text = spectrum.note();
    if (!text.isEmpty()) {
      Status status = spectrum.status();
      add(
          31 * wording(text) + (status.hasValue() ? 0 : status.label().hashCode()),
          index,
          spectrum);
    }
  }

  private synchronized void add(long key, int index, Spectrum spectrum) {
    Kind kind = kinds.get(key);
    if (kind != null) {
      kind.points++;
      if (index < kind.index) {
        kind.index = index;
        kind.first = spectrum;
      }
    } else if (kinds.size() < MOST_KINDS) {
      kinds.put(key, new Kind(index, spectrum));
    }
  }

  /**
   * Returns the remarks in the order of their first points.
   *
   * @param places gives the parameters at the point with an index
   */
  public synchronized List<Remark> list(IntFunction<List<Double>> places) {
    return kinds.values().stream()
        .sorted(Comparator.comparingInt(kind -> kind.index))
        .map(k -> new Remark(k.first.status(), k.first.note(), k.points, places.apply(k.index)))
        .toList();
  }

  /** Hashes the letters, but for the e that numbers may hold. */
  private static long wording(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 'A' && c != 'e' && c != 'E') {
        hash = 31 * hash + c;
      }
    }
    return hash;
  }

  private static final class Kind {
    private int index;
    private Spectrum first;
    private int points = 1;

    Kind(int index, Spectrum first) {
      this.index = index;
      this.first = first;
    }
  }
}
