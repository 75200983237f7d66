package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.Regime;

/**
 * The paths of the rightmost roots along one sweep.
 *
 * @param panel what was asked
 * @param regime what the roots are
 * @param branches by where they start, then by falling real part; the table numbers them from 1
 * @param leading the leading root and the verdict at each value of the sweep
 */
public record LocusPanel(Panel panel, Regime regime, List<Branch> branches, Grid leading) {
  /** Copies the list. */
  public LocusPanel {
    branches = List.copyOf(branches);
  }

  /**
   * The path of one root. A multiple root lies on as many branches.
   *
   * @param points in the direction of the sweep
   */
  public record Branch(List<Point> points) {
    /** Copies the list. */
    public Branch {
      points = List.copyOf(points);
    }
  }

  /**
   * A root at one value of the parameter.
   *
   * @param value the parameter
   * @param index the value's index in the sweep, or -1 for a step between two of them
   * @param re the growth rate
   * @param im the angular frequency
   */
  public record Point(double value, int index, double re, double im) {}
}
