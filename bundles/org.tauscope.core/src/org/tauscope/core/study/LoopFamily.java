package org.tauscope.core.study;

import java.util.Optional;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.LinearLoop;

/** A model's linearised loops over chosen parameters. One thread uses an instance. */
@FunctionalInterface
public interface LoopFamily {
  /**
   * Returns the loop at these values of the chosen parameters, linearised at the model's operating
   * point there. The answer does not depend on earlier calls, but matrices and delays that did not
   * change are handed back as the same objects.
   *
   * @throws InvalidSystemException if there is no such loop
   */
  LinearLoop at(double... values);

  /**
   * Bounds how the loop changes on the straight way between two points. It is empty for a model
   * that can only be called, and a result that rests on its samples should then say so.
   *
   * @param spread for each parameter, how far to either side of the way the bound shall hold
   */
  default Optional<LoopChange> change(double[] from, double[] to, double[] spread) {
    return Optional.empty();
  }
}
