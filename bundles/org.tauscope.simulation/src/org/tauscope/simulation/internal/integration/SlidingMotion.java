package org.tauscope.simulation.internal.integration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tauscope.numerics.linear.RealLu;

/**
 * Motion along surfaces towards which the equations point from both sides (Filippov, Differential
 * Equations with Discontinuous Righthand Sides, 1988). With f₀ on the side that the solution came
 * from and fⱼ beyond the surface j, the rate is f₀ + Σ αⱼ (fⱼ - f₀), with the weights αⱼ that keep
 * each σ constant. The rates of σ are central differences, good to about 1e-10.
 */
final class SlidingMotion {
  /** A weight may leave [0, 1] by this much, so that the solution has turned when it leaves. */
  private static final double SLACK = 1e-8;

  private static final double DIFFERENCE = 1e-5;

  /** A surface that is slid on, with all that switch along with it and their branches beyond. */
  private static final class Mode {
    private final int surface;
    private final double direction;
    private final int[] members;
    private final double[] beyond;

    Mode(int surface, double[] before, double[] after) {
      this.surface = surface;
      direction = Math.signum(after[surface] - before[surface]);
      members = IntStream.range(0, before.length).filter(k -> before[k] != after[k]).toArray();
      beyond = Arrays.stream(members).mapToDouble(k -> after[k]).toArray();
    }
  }

  private final LoopEquations loop;
  private final HeldBranches branches;
  private final List<Double> units;
  private final double timeUnit;
  private final List<Mode> modes = new ArrayList<>();
  private final boolean[] slidOn;
  private final double[] moved;
  private final double[] behind;
  private double[] weights = {};
  private boolean active;
  private double firstTime = Double.NaN;

  SlidingMotion(LoopEquations loop, HeldBranches branches, InitialValueProblem problem) {
    this.loop = loop;
    this.branches = branches;
    units = problem.units();
    timeUnit = problem.until() / 100;
    slidOn = new boolean[branches.size()];
    moved = new double[loop.signals()];
    behind = new double[branches.size()];
  }

  boolean isActive() {
    return active;
  }

  /** Returns when the solution first slid, or NaN. */
  double firstTime() {
    return firstTime;
  }

  /** Returns the number of surfaces that are slid on. */
  int size() {
    return modes.size();
  }

  /** Returns whether a surface is slid on, or switches along with one that is. */
  boolean holds(int surface) {
    return slidOn[surface];
  }

  int surfaceOf(int mode) {
    return modes.get(mode).surface;
  }

  /** Returns a weight at the last evaluation. */
  double weight(int mode) {
    return weights[mode];
  }

  /** Returns -1 or 1 for a weight that has left its range, to the near or the far side; else 0. */
  static double sideOf(double weight) {
    return weight < -SLACK ? -1 : weight > 1 + SLACK ? 1 : 0;
  }

  /** Starts to slide on a surface, with the branches on the side of approach held. */
  void begin(double time, int surface, double[] before, double[] after) {
    modes.add(new Mode(surface, before, after));
    firstTime = Double.isNaN(firstTime) ? time : firstTime;
    branches.setAll(before);
    changed();
  }

  /** Leaves a surface, to the far side or back, and returns those that switch along with it. */
  int[] end(int index, boolean across) {
    Mode mode = modes.remove(index);
    if (across) {
      cross(mode);
    }
    changed();
    return mode.members;
  }

  private void changed() {
    active = !modes.isEmpty();
    weights = new double[modes.size()];
    Arrays.fill(slidOn, false);
    for (Mode mode : modes) {
      Arrays.stream(mode.members).forEach(surface -> slidOn[surface] = true);
    }
  }

  private void cross(Mode mode) {
    for (int k = 0; k < mode.members.length; k++) {
      branches.set(mode.members[k], mode.beyond[k]);
    }
    branches.hold();
  }

  /** As {@link LoopEquations#evaluate}. */
  void evaluate(double time, double[] values, boolean implicit, double[] rates) {
    int m = modes.size();
    double[][] sides =
        onEachSide(rates.length, side -> loop.evaluate(time, values, implicit, side));
    double[] base = sigmaRates(time, values, sides[m]);
    double[] matrix = new double[m * m];
    for (int j = 0; j < m; j++) {
      double[] beyond = sigmaRates(time, values, sides[j]);
      for (int i = 0; i < m; i++) {
        matrix[i * m + j] = beyond[surfaceOf(i)] - base[surfaceOf(i)];
      }
      weights[j] = -base[surfaceOf(j)];
    }
    RealLu lu = new RealLu(m);
    boolean regular = lu.factor(matrix);
    if (regular) {
      lu.solve(weights, weights);
    }
    for (int j = 0; j < m; j++) {
      Mode mode = modes.get(j);
      if (!regular || mode.direction * matrix[j * m + j] >= 0) {
        // The surface has ceased to attract, so the solution goes where the near side points.
        weights[j] = mode.direction * base[mode.surface] > 0 ? 1 + 2 * SLACK : -2 * SLACK;
      }
    }
    blend(sides, rates);
  }

  /** Computes the mean of some quantities with the weights of the last evaluation. */
  void mean(Consumer<double[]> quantities, double[] out) {
    blend(onEachSide(out.length, quantities), out);
  }

  /** Returns some quantities beyond each surface in turn, and last on the near side of all. */
  private double[][] onEachSide(int length, Consumer<double[]> quantities) {
    double[][] sides = new double[modes.size() + 1][length];
    double[] near = branches.all();
    for (int j = 0; j < modes.size(); j++) {
      cross(modes.get(j));
      quantities.accept(sides[j]);
      branches.setAll(near);
    }
    quantities.accept(sides[modes.size()]);
    return sides;
  }

  private void blend(double[][] sides, double[] out) {
    double[] near = sides[modes.size()];
    for (int i = 0; i < out.length; i++) {
      out[i] = near[i];
      for (int j = 0; j < modes.size(); j++) {
        out[i] += weights[j] * (sides[j][i] - near[i]);
      }
    }
  }

  /** Returns how fast each σ changes while the states move at some rates. */
  double[] sigmaRates(double time, double[] values, double[] rates) {
    double span = timeUnit;
    for (int i = 0; i < loop.states(); i++) {
      span = Math.min(span, Math.max(units.get(i), Math.abs(values[i])) / Math.abs(rates[i]));
    }
    double step = (time + Math.max(DIFFERENCE * span, 4 * Math.ulp(time))) - time;
    double[] ahead = new double[behind.length];
    for (int side = -1; side <= 1; side += 2) {
      for (int i = 0; i < loop.states(); i++) {
        moved[i] = values[i] + side * step * rates[i];
      }
      loop.surfaces(time + side * step, moved, side < 0 ? behind : ahead);
    }
    Arrays.setAll(ahead, k -> (ahead[k] - behind[k]) / (2 * step));
    return ahead;
  }
}
