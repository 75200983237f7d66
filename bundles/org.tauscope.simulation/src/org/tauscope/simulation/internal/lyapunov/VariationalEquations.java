package org.tauscope.simulation.internal.lyapunov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.system.Matrix;

/**
 * A plant together with some copies of its variational equations, v' = Df(t, u) v. Copy 0 is the
 * plant itself. The states of all copies come first, copy by copy, and then their algebraic
 * signals.
 *
 * <p>The deviations are zero before time 0, so that they can be combined freely. A smooth force
 * during a first span of time gives them independent histories.
 */
final class VariationalEquations implements Equations {
  private final Equations plant;
  private final int copies;
  private final int states;
  private final int algebraic;
  private final double seeding;
  private final double[] units;

  /** For each argument, the plant's argument and the copy that it belongs to. */
  private final List<int[]> origins = new ArrayList<>();

  private final int[][] places;
  private final double[] point;
  private final double[] direction;
  private final List<double[]> directions;
  private final double[] rates;

  VariationalEquations(Equations plant, int deviations, double seeding, double[] units) {
    this.plant = plant;
    this.seeding = seeding;
    this.units = units;
    copies = deviations + 1;
    states = plant.states().size();
    algebraic = plant.algebraicSignals().size();
    point = new double[plant.arguments()];
    direction = new double[point.length];
    directions = List.of(direction);
    rates = new double[states + algebraic];
    places = new int[copies][point.length];
    for (int delay = PRESENT; delay < plant.delays().size(); delay++) {
      for (int copy = 0; copy < copies; copy++) {
        for (int a = 0; a < point.length; a++) {
          if (plant.signalOf(a) >= rates.length) {
            places[copy][a] = -1;
          } else if (plant.delayOf(a) == delay) {
            places[copy][a] = origins.size();
            origins.add(new int[] {a, copy});
          }
        }
      }
    }
  }

  /** Returns a number between -1 and 1 that follows no pattern in a deviation and a state. */
  static double scattered(int copy, int state) {
    return Math.sin(1000 * Math.sqrt(2 + 7.3 * copy + 11.9 * state + 3.1 * copy * state));
  }

  private int signal(int own, int copy) {
    return own < states ? copy * states + own : copies * states + copy * algebraic + own - states;
  }

  private double[] gather(double[] arguments, int copy, double[] into) {
    int[] place = places[copy];
    for (int a = 0; a < into.length; a++) {
      into[a] = place[a] < 0 ? 0 : arguments[place[a]];
    }
    return into;
  }

  /** Returns the plant's own arguments, in an array that the next call overwrites. */
  double[] ofPlant(double[] arguments) {
    return gather(arguments, 0, point);
  }

  private List<String> copied(List<String> names) {
    List<String> all = new ArrayList<>(names);
    for (int k = names.size(); k < copies * names.size(); k++) {
      all.add(names.get(k % names.size()) + " deviation " + k / names.size());
    }
    return all;
  }

  @Override
  public List<String> states() {
    return copied(plant.states());
  }

  @Override
  public List<String> algebraicSignals() {
    return copied(plant.algebraicSignals());
  }

  @Override
  public double period() {
    return plant.period();
  }

  @Override
  public List<Delay> delays() {
    return plant.delays();
  }

  @Override
  public String delayName(int delay) {
    return plant.delayName(delay);
  }

  @Override
  public boolean isVariable(int delay) {
    return plant.isVariable(delay);
  }

  @Override
  public double lag(int delay, double time, double[] arguments) {
    return plant.lag(delay, time, ofPlant(arguments));
  }

  @Override
  public int arguments() {
    return origins.size();
  }

  @Override
  public int signalOf(int argument) {
    return signal(plant.signalOf(origins.get(argument)[0]), origins.get(argument)[1]);
  }

  @Override
  public int delayOf(int argument) {
    return plant.delayOf(origins.get(argument)[0]);
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] values) {
    plant.evaluate(time, ofPlant(arguments), rates);
    for (int copy = 0; copy < copies; copy++) {
      if (copy > 0) {
        gather(arguments, copy, direction);
        plant.derivative(time, point, directions, rates);
        if (time > 0 && time < seeding) {
          addForce(time / seeding, copy);
        }
      }
      System.arraycopy(rates, 0, values, copy * states, states);
      System.arraycopy(rates, states, values, signal(states, copy), algebraic);
    }
  }

  private void addForce(double share, int copy) {
    double size = 10 * copy * Math.pow(Math.sin(Math.PI * share), 6) / seeding;
    for (int i = 0; i < states; i++) {
      rates[i] += size * units[i] * Math.cos(2 * Math.PI * copy * share + 9 * scattered(copy, i));
    }
  }

  @Override
  public void roundoff(double time, double[] arguments, double[] errors) {
    Arrays.fill(rates, 0);
    plant.roundoff(time, ofPlant(arguments), rates);
    for (int i = 0; i < rates.length; i++) {
      errors[signal(i, 0)] = rates[i];
    }
  }

  /** Leaves out how the deviations depend on the solution, which Newton's method can do without. */
  @Override
  public List<Matrix> jacobians(double time, double[] arguments) {
    return plant.jacobians(time, ofPlant(arguments)).stream().map(this::repeated).toList();
  }

  /** Returns the matrix that acts on each copy as the given one does on the plant's signals. */
  Matrix repeated(Matrix matrix) {
    int own = Math.min(rates.length, matrix.rows());
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    DoubleStream.Builder entries = DoubleStream.builder();
    matrix.forEachNonzero(
        (row, column, value) -> {
          for (int copy = 0; copy < copies && row < own && column < own; copy++) {
            rows.add(signal(row, copy));
            columns.add(signal(column, copy));
            entries.add(value);
          }
        });
    return Matrix.sparse(
        copies * own,
        copies * own,
        rows.build().toArray(),
        columns.build().toArray(),
        entries.build().toArray());
  }

  @Override
  public void derivative(double time, double[] arguments, List<double[]> along, double[] values) {
    throw new UnsupportedOperationException("variational equations are only integrated");
  }

  @Override
  public void parameterDerivative(
      String parameter, double time, double[] arguments, double[] values) {
    throw new UnsupportedOperationException("variational equations are only integrated");
  }

  @Override
  public Optional<Switching> switching() {
    return plant.switching().map(own -> new VariationalSwitching(own, this));
  }
}
