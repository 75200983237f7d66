package org.tauscope.ui;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;

/**
 * A spec in an editor, with the present point: the values that sliders and clicks have given its
 * parameters. While the text has an error, the answers are those of its last sound state.
 *
 * <p>Plug-ins do not implement this interface, and it may gain methods.
 */
public interface OpenSpec {
  /** Returns whether the text has an error. */
  boolean hasError();

  /** Returns every parameter at the present point, in the order of the spec. */
  List<Binding> point();

  /** Returns the values that differ from the text, as the language writes them, by parameter. */
  Map<String, String> changes();

  /** Returns the comment beside a parameter's declaration; empty if there is none. */
  String comment(String parameter);

  /** Returns the range of a slider for a number, which holds its present value. */
  Sweep range(String parameter);

  /** Evaluates a typed number or a constant such as {@code pi/4}; empty if it is neither. */
  OptionalDouble evaluate(String typed);

  /** Sets a parameter, and has the visible results follow. One that the spec lacks is ignored. */
  void set(String parameter, Value value);

  /** Sets several parameters, and turns the views of one point from their blocks to this point. */
  void pick(List<Binding> values);

  /** Gives some parameters the values of the text again. */
  void reset(Predicate<String> parameters);

  /** Puts the changed values into the text, as one edit that can be undone. */
  void writeToSpec();

  /** Returns the analyses that have run or are ready to. */
  List<? extends AnalysisRun> runs();
}
