package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.solver.Status;

/**
 * One reason for a missing verdict, or one note of a solver. Texts that differ only in their
 * numbers count as one.
 *
 * @param status the verdict on the points that it concerns
 * @param text its wording at the first of them
 * @param points how many points it concerns
 * @param place the swept or varied parameters at the first of them
 */
public record Remark(Status status, String text, int points, List<Double> place) {
  /** Copies the list. */
  public Remark {
    place = List.copyOf(place);
  }
}
