package org.tauscope.core.result;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;

/** Gathers the reasons and notes of many points into a few, whatever order they come in. */
public final class Remarks {
  /** Bounds the memory if a plug-in words each note differently. */
  private static final int MOST_KINDS = 256;

  /** These codes stand for many causes, which only the notes tell apart. */
  private static final Set<Reason> GENERAL =
      EnumSet.of(Reason.NO_SYSTEM, Reason.UNSUPPORTED, Reason.PLUG_IN_FAULT, Reason.OTHER);

  private record Kind(Reason reason, boolean hasVerdict, String cause) {}

  private final Map<Kind, Group> groups = new HashMap<>();

  /** Starts with no remark. */
  public Remarks() {}

  /** Notes the remark of the point with this index, if it has one. Thread-safe. */
  public void add(int index, Spectrum spectrum) {
    if (!spectrum.note().isEmpty()) {
      Reason reason = spectrum.reason();
      String cause = GENERAL.contains(reason) ? withoutNumbers(spectrum.note()) : "";
      add(new Kind(reason, spectrum.status().hasValue(), cause), index, spectrum);
    }
  }

  private synchronized void add(Kind kind, int index, Spectrum spectrum) {
    Group group = groups.get(kind);
    if (group != null) {
      group.points++;
      if (index < group.index) {
        group.index = index;
        group.first = spectrum;
      }
    } else if (groups.size() < MOST_KINDS) {
      groups.put(kind, new Group(index, spectrum));
    }
  }

  /**
   * Returns the remarks in the order of their first points.
   *
   * @param places gives the parameters at the point with an index
   */
  public synchronized List<Remark> list(IntFunction<List<Double>> places) {
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> group.index))
        .map(g -> new Remark(g.first.status(), g.first.note(), g.points, places.apply(g.index)))
        .toList();
  }

  /** Keeps the letters, but for the e in a number. A map may have a million notes, so no regex. */
  private static String withoutNumbers(String note) {
    char[] text = note.toCharArray();
    int length = 0;
    boolean afterDigit = false;
    for (char c : text) {
      if (c >= 'A' && !(afterDigit && (c == 'e' || c == 'E'))) {
        text[length++] = c;
      }
      afterDigit = c >= '0' && c <= '9';
    }
    return new String(text, 0, length);
  }

  private static final class Group {
    private int index;
    private Spectrum first;
    private int points = 1;

    Group(int index, Spectrum first) {
      this.index = index;
      this.first = first;
    }
  }
}
