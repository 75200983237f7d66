package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.solver.Status;

/**
 * One reason for a missing verdict, or one note of a solver. Points with the same {@link
 * org.tauscope.core.solver.Reason} count as one; where that is a general code, their texts must
 * also agree but for their numbers.
 *
 * @param status invalid or failed for a reason; for a note, the verdict on its first point
 * @param text its wording at the first point that it concerns
 * @param points how many points it concerns
 * @param place the swept or varied parameters at that first point
 */
public record Remark(Status status, String text, int points, List<Double> place) {
  /** Copies the list. */
  public Remark {
    place = List.copyOf(place);
  }
}
