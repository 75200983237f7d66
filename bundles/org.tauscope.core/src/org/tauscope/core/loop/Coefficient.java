package org.tauscope.core.loop;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.Matrix;

/** A matrix that is periodic in time. Immutable and thread-safe. */
@FunctionalInterface
public interface Coefficient {
  /** Returns the matrix at any time. */
  Matrix at(double time);

  /**
   * Returns what holds between samples, for one thread. It is empty for a function that can only be
   * called, and a result that rests on its samples should then say so.
   *
   * @throws InvalidSystemException if the matrix switches or varies too often to be resolved
   */
  default Optional<Bounds> bounds() {
    return Optional.empty();
  }

  /** Facts about one period, read from the expressions of the entries by interval arithmetic. */
  interface Bounds {
    /** The highest derivative that can be enclosed. */
    int HIGHEST_ORDER = 4;

    /** Returns the number of entries that are not always zero. Arrays hold these, row after row. */
    int entries();

    /** Returns the row of an entry. */
    int row(int entry);

    /** Returns the column of an entry. */
    int column(int entry);

    /** Returns whether an entry depends on the time. */
    boolean varies(int entry);

    /** Computes the entries at a time. */
    void values(double time, double[] values);

    /**
     * Returns the entries without rounding, modulo a prime, at a random time that a seed picks.
     * They let a solver tell whether entries cancel exactly. It is empty if the entries are not
     * expressions of a spec, so a plug-in need not implement it.
     */
    default Optional<long[]> residues(long seed) {
      return Optional.empty();
    }

    /** Returns the times in [0, period), ascending, at which an entry may jump or have a kink. */
    List<Double> switches();

    /**
     * Returns times from 0 to the period, ascending and with all switches among them, between which
     * no entry hides a pulse: on a span of length h, h⁴ |f⁗| is at most 16 times the size of the
     * entry f there, or what f adds to its integral there is negligible.
     */
    List<Double> spans();

    /** Returns whether all entries are known to be constant on a span with no switch inside. */
    default boolean isConstant(double from, double to) {
      return false;
    }

    /**
     * Encloses a derivative of each entry over a span within the period. Switches within the span
     * are allowed: the result covers all its smooth pieces, but not the jumps between them. An end
     * is infinite where no bound is known. The excess over the true range falls with the square of
     * the span, except in the highest order.
     *
     * @param order 0 for the entries themselves, up to {@link #HIGHEST_ORDER}
     */
    void enclose(double from, double to, int order, double[] low, double[] high);
  }
}
