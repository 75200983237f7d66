package org.tauscope.core.study;

import org.tauscope.core.system.LinearSystem;

/** A model's linearised systems over chosen parameters. One thread uses an instance. */
@FunctionalInterface
public interface SystemFamily {
  /**
   * Returns the system at these values of the chosen parameters. The answer does not depend on
   * earlier calls, but parts that did not change are handed back as the same objects.
   *
   * @throws org.tauscope.core.InvalidSystemException if there is no such system
   */
  LinearSystem at(double... values);
}
