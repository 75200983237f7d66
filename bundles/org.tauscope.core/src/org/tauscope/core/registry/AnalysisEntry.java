package org.tauscope.core.registry;

import java.util.List;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.study.Value;

/**
 * A contributed kind of analysis, with the clauses that it takes beside {@code with}, {@code each}
 * and {@code solver}.
 *
 * @param contribution its name and instance
 * @param label its name in menus
 * @param sweeps how many {@code sweep} clauses
 * @param defaultPoints the points of a sweep that gives none; 0 if its sweeps take no points
 * @param varied how many {@code vary} clauses
 * @param settings the settings that it knows
 */
public record AnalysisEntry(
    Contribution<Analysis> contribution,
    String label,
    Count sweeps,
    int defaultPoints,
    Count varied,
    List<Setting> settings) {
  /** Copies the list. */
  public AnalysisEntry {
    settings = List.copyOf(settings);
  }

  /** How often a clause may stand, both ends included. */
  public record Count(int least, int most) {}

  /** What a setting holds. */
  public enum Type {
    /** Any finite number. */
    NUMBER,
    /** A finite number above zero. */
    POSITIVE,
    /** A whole number from 1. */
    COUNT,
    /** One number for each state. */
    STATE,
    /**
     * A state that may depend on the time and follow a sweep; it is then a {@link Value.Course}.
     */
    HISTORY,
    /** The name of an input, as a {@code Value.Name}. */
    INPUT,
    /** The name of a state or a named term, likewise. */
    OUTPUT,
    /**
     * The name of a line or a named term, likewise. The model then has an input named like that
     * term, which is added to it wherever it is read, but not to the output of its name.
     */
    CUT,
    /** The word {@code peak} or {@code rms}, as a {@code Value.Name}. */
    MEASURE;

    /** Returns the words among which a setting of this type chooses, if it is such a one. */
    public List<String> choices() {
      return this == MEASURE ? List.of("peak", "rms") : List.of();
    }

    /** Returns whether it holds a number for each state. */
    public boolean holdsState() {
      return this == STATE || this == HISTORY;
    }
  }

  /**
   * One {@code setting = value} clause. All are optional.
   *
   * @param name its name
   * @param type what it holds
   * @param description what it means, and its default
   * @param maximum the greatest value that it may take; infinity if any
   */
  public record Setting(String name, Type type, String description, double maximum) {}
}
