package org.tauscope.core.study;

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
}
