package org.tauscope.core.analysis;

import java.util.Map;
import org.tauscope.core.study.Model;

/** Lets a {@link Result} offer points that the sliders of the workbench can go to exactly. */
public interface NamedPoints {
  /**
   * Returns the model at each point, by a name such as "Best Point", the most important first. The
   * sliders take its values of the parameters that the block's own clauses set. It is called on the
   * UI thread, and must not solve anything.
   */
  Map<String, Model> namedPoints();
}
