package org.tauscope.core.loop;

import java.util.List;
import java.util.Optional;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.system.Matrix;

/**
 * The plant as a function f(t, u) with its derivatives. One thread uses an instance.
 *
 * <p>The plant's signals are its states, then its algebraic signals, then its inputs. Each argument
 * in u is one signal, either now or through one delay, and only those that f reads are listed. An
 * algebraic signal is read only through a delay. The values of f are the rates of the states, and
 * then the values of the algebraic signals.
 */
public interface Equations {
  /** What {@link #delayOf} returns for an argument that is a present value. */
  int PRESENT = -1;

  /** Returns the names of the states. */
  List<String> states();

  /** Returns the names of the algebraic signals. */
  default List<String> algebraicSignals() {
    return List.of();
  }

  /**
   * Returns the state whose rate an algebraic signal is, as a neutral term reads it; -1 if none.
   * Such a signal is named like the state with a prime, and takes the lines' force as the rate
   * does.
   */
  default int stateOfRate(int algebraicSignal) {
    String name = algebraicSignals().get(algebraicSignal);
    return name.endsWith("'") ? states().indexOf(name.substring(0, name.length() - 1)) : -1;
  }

  /**
   * Returns the names of the signals from outside, which are zero unless an analysis sets them. One
   * that is named like another with a prime is its derivative.
   */
  default List<String> inputs() {
    return List.of();
  }

  /** Returns the names of the quantities that are only observed, such as named terms. */
  default List<String> outputs() {
    return List.of();
  }

  /** Returns the period with which t enters: infinity if it does not, NaN if none is stated. */
  double period();

  /** Returns the delays through which the plant sees its past. */
  List<Delay> delays();

  /** Returns what messages call a delay, such as its text in the spec. */
  default String delayName(int delay) {
    return "number " + (delay + 1);
  }

  /**
   * Returns whether a delay is an expression of the time or the arguments. Its value is then {@link
   * #lag}, and its entry in {@link #delays()} is a fixed delay of 0.
   */
  default boolean isVariable(int delay) {
    return false;
  }

  /**
   * Returns the value of a variable delay. It reads only present arguments and those behind earlier
   * delays, so that arguments can be filled in their order.
   */
  default double lag(int delay, double time, double[] arguments) {
    throw new IllegalArgumentException("the delay " + delay + " is not variable");
  }

  /**
   * Returns the derivative of a variable delay by each argument. The default takes central
   * differences, which are good to about ten digits.
   */
  default double[] lagGradient(int delay, double time, double[] arguments) {
    double[] gradient = new double[arguments()];
    double[] moved = arguments.clone();
    for (int a = 0; a < gradient.length && delayOf(a) < delay; a++) {
      double step = 1e-5 * (1 + Math.abs(arguments[a]));
      moved[a] = arguments[a] + step;
      double above = lag(delay, time, moved);
      moved[a] = arguments[a] - step;
      gradient[a] = (above - lag(delay, time, moved)) / (2 * step);
      moved[a] = arguments[a];
    }
    return gradient;
  }

  /** Returns the number of arguments. They ascend by delay, and start with all present states. */
  int arguments();

  /** Returns the index of the signal that an argument reads. */
  int signalOf(int argument);

  /** Returns the index of the delay through which an argument reads, or {@link #PRESENT}. */
  int delayOf(int argument);

  /** Computes f(t, u). */
  void evaluate(double time, double[] arguments, double[] values);

  /**
   * Estimates the rounding error of each value of f(t, u); by default it leaves them as they are.
   */
  default void roundoff(double time, double[] arguments, double[] errors) {}

  /** Computes the {@link #outputs()}. */
  default void observe(double time, double[] arguments, double[] outputs) {}

  /**
   * Returns the derivatives by the present signals, and then by those behind each delay, with all
   * delays held fixed. Each matrix has a row for each value and then each output, and a column for
   * each signal. Large ones are sparse.
   */
  List<Matrix> jacobians(double time, double[] arguments);

  /**
   * Returns the derivatives of the rates by the states, now or behind one delay, over one period at
   * constant arguments, with their bounds; empty if only {@link #jacobians} can give them.
   */
  default Optional<Coefficient> periodicJacobian(int delay, double[] arguments) {
    return Optional.empty();
  }

  /**
   * Computes the derivative of f along one, two or three directions in the space of the arguments:
   * Df·a, D²f[a, b] or D³f[a, b, c].
   */
  void derivative(double time, double[] arguments, List<double[]> directions, double[] values);

  /**
   * Computes the derivative of f by a parameter at fixed arguments. Parameters that are defined
   * through it follow.
   *
   * @throws IllegalArgumentException if no parameter of that name holds a number
   */
  void parameterDerivative(String parameter, double time, double[] arguments, double[] values);

  /** Returns where f is not smooth; empty for a function that can only be called. */
  Optional<Switching> switching();
}
