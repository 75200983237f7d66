package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.laplace.SignalGraph;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.laplace.TotalDelay;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.RealLu;
import org.tauscope.numerics.linear.Vectors;

/**
 * The linear equations of a path. Its input is the last state, which has no rate, so that a step is
 * a jump from the history to the initial state. The one output is the path's.
 */
final class PathEquations implements Equations {
  private record Argument(int delay, int signal) {}

  private final List<Integer> states = new ArrayList<>();
  private final List<Integer> algebraic = new ArrayList<>();
  private final List<TotalDelay> delays = new ArrayList<>();
  private final List<Argument> arguments;

  /** The rates, the algebraic signals and the output, each as a row over the arguments. */
  private final Matrix matrix;

  PathEquations(SignalPath path) {
    SignalGraph graph = path.graph();
    BitSet signals = path.signals();
    signals.stream()
        .filter(signal -> signal != path.input(0))
        .forEach(signal -> (graph.isIntegrated(signal) ? states : algebraic).add(signal));
    states.add(path.input(0));
    List<Integer> all = Stream.concat(states.stream(), algebraic.stream()).toList();
    List<SignalGraph.Edge> edges =
        graph.edges().stream()
            .filter(edge -> signals.get(edge.target()) && signals.get(edge.source()))
            .toList();
    Set<Argument> read =
        new TreeSet<>(Comparator.comparingInt(Argument::delay).thenComparingInt(Argument::signal));
    IntStream.range(0, states.size()).forEach(state -> read.add(new Argument(PRESENT, state)));
    for (SignalGraph.Edge edge : edges) {
      if (!edge.delay().isNone()) {
        if (!delays.contains(edge.delay())) {
          delays.add(edge.delay());
        }
        read.add(new Argument(delays.indexOf(edge.delay()), all.indexOf(edge.source())));
      }
    }
    arguments = List.copyOf(read);
    double[][] direct = new double[all.size()][arguments.size()];
    double[] present = Matrix.identity(all.size()).toArray();
    for (SignalGraph.Edge edge : edges) {
      int target = all.indexOf(edge.target());
      int source = all.indexOf(edge.source());
      int argument = arguments.indexOf(new Argument(delays.indexOf(edge.delay()), source));
      if (argument < 0) {
        present[target * all.size() + source] -= edge.gain();
      } else {
        direct[target][argument] += edge.gain();
      }
    }
    matrix = solved(present, direct, all.indexOf(path.output(0)));
  }

  /** Takes the present values of algebraic signals out of the right-hand sides. */
  private static Matrix solved(double[] present, double[][] direct, int output) {
    int size = direct.length;
    RealLu lu = new RealLu(size);
    if (!lu.factor(present)) {
      throw new InvalidSystemException("a loop of named terms is singular where its delay is zero");
    }
    double[][] rows = new double[size + 1][direct[0].length];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        Vectors.addMultiple(rows[i], lu.inverse(i, k), direct[k]);
      }
    }
    rows[size] = rows[output];
    return Matrix.ofRows(rows);
  }

  /** Returns the signal of the graph that each state is. */
  List<Integer> stateSignals() {
    return List.copyOf(states);
  }

  @Override
  public List<String> states() {
    return states.stream().map(signal -> "signal " + signal).toList();
  }

  @Override
  public List<String> algebraicSignals() {
    return algebraic.stream().map(signal -> "signal " + signal).toList();
  }

  @Override
  public List<String> outputs() {
    return List.of("output");
  }

  @Override
  public double period() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Delay> delays() {
    return delays.stream().map(TotalDelay::delay).toList();
  }

  @Override
  public int arguments() {
    return arguments.size();
  }

  @Override
  public int signalOf(int argument) {
    return arguments.get(argument).signal();
  }

  @Override
  public int delayOf(int argument) {
    return arguments.get(argument).delay();
  }

  @Override
  public void evaluate(double time, double[] read, double[] values) {
    Arrays.fill(values, 0, signals(), 0);
    matrix.forEachNonzero(
        (row, column, value) -> {
          if (row < signals()) {
            values[row] += value * read[column];
          }
        });
  }

  @Override
  public void observe(double time, double[] read, double[] outputs) {
    outputs[0] =
        IntStream.range(0, arguments()).mapToDouble(k -> matrix.get(signals(), k) * read[k]).sum();
  }

  private int signals() {
    return states.size() + algebraic.size();
  }

  @Override
  public List<Matrix> jacobians(double time, double[] read) {
    double[][][] parts = new double[1 + delays.size()][signals() + 1][signals()];
    matrix.forEachNonzero(
        (row, column, value) -> parts[delayOf(column) + 1][row][signalOf(column)] = value);
    return Arrays.stream(parts).map(Matrix::ofRows).toList();
  }

  @Override
  public void derivative(double time, double[] read, List<double[]> directions, double[] values) {
    evaluate(time, directions.size() == 1 ? directions.get(0) : new double[arguments()], values);
  }

  @Override
  public void parameterDerivative(String parameter, double time, double[] read, double[] values) {
    throw new IllegalArgumentException("a linearised path has no parameter '" + parameter + "'");
  }

  @Override
  public Optional<Switching> switching() {
    return Optional.empty();
  }
}
