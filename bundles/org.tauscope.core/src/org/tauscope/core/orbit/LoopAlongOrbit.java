package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Link;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.linear.Vectors;

/** Evaluates a closed loop on a periodic profile, at one phase after another. For one thread. */
final class LoopAlongOrbit {
  /** Receives the derivative of one signal's equation by a signal as a stencil reads it. */
  @FunctionalInterface
  interface SlopeConsumer {
    void accept(int equation, int signal, DelayStencil stencil, double slope);
  }

  final ClosedLoop loop;
  final Equations plant;
  final OrbitProfile profile;
  final double period;

  /** The number of the plant's own signals. */
  final int own;

  private final DelayOperator[] plantDelays;
  private final DelayOperator[] linkDelays;
  private final DelayStencil[] argumentStencils;
  private final DelayStencil[] linkStencils;
  private final double[] arguments;
  private final double[] lags;

  /** For the present and each delay, the argument that reads each signal. */
  private final int[][] argumentOf;

  private double phase;

  LoopAlongOrbit(ClosedLoop loop, OrbitProfile profile, double period, DelayOperators operators) {
    this.loop = loop;
    this.profile = profile;
    this.period = period;
    plant = loop.equations();
    own = plant.states().size() + plant.algebraicSignals().size();
    plantDelays =
        plant.delays().stream().map(delay -> operators.of(delay, 0)).toArray(DelayOperator[]::new);
    arguments = new double[plant.arguments()];
    lags = new double[plantDelays.length];
    argumentOf = new int[lags.length + 1][own];
    argumentStencils = new DelayStencil[arguments.length];
    for (int a = 0; a < arguments.length; a++) {
      boolean integrated = plant.signalOf(a) < plant.states().size();
      boolean shared =
          a > 0
              && plant.delayOf(a - 1) == plant.delayOf(a)
              && integrated == plant.signalOf(a - 1) < plant.states().size();
      argumentStencils[a] =
          shared ? argumentStencils[a - 1] : new DelayStencil(profile.mesh, integrated);
      if (plant.signalOf(a) < own) {
        argumentOf[plant.delayOf(a) + 1][plant.signalOf(a)] = a;
      }
    }
    List<Link> links = loop.links();
    linkDelays =
        links.stream()
            .map(link -> operators.of(link.delay(), link.latency()))
            .toArray(DelayOperator[]::new);
    linkStencils =
        links.stream()
            .map(
                link ->
                    new DelayStencil(profile.mesh, loop.groups().get(link.source()).isIntegrated()))
            .toArray(DelayStencil[]::new);
  }

  /** Returns the operators of the plant's delays that are not variable, and of the links. */
  List<DelayOperator> operators() {
    return Stream.concat(
            IntStream.range(0, lags.length)
                .filter(d -> !plant.isVariable(d))
                .mapToObj(d -> plantDelays[d]),
            Arrays.stream(linkDelays))
        .filter(operator -> operator.longest() > 0)
        .distinct()
        .toList();
  }

  /** Moves to a phase, and returns the plant's arguments there in an array that is used again. */
  double[] moveTo(double next) {
    phase = next;
    for (int a = 0; a < arguments.length; a++) {
      DelayStencil stencil = argumentStencils[a];
      int delay = plant.delayOf(a);
      if (a == 0 || stencil != argumentStencils[a - 1]) {
        if (delay == Equations.PRESENT) {
          stencil.aimAt(phase);
        } else if (plant.isVariable(delay)) {
          lags[delay] = plant.lag(delay, time(), arguments);
          stencil.aimAt(phase - lags[delay] / period);
        } else {
          stencil.aimThrough(plantDelays[delay], phase, period);
        }
      }
      arguments[a] = plant.signalOf(a) < own ? stencil.read(profile, plant.signalOf(a)) : 0;
    }
    return arguments;
  }

  double time() {
    return phase * period;
  }

  /** Returns the value of a variable delay. */
  double lag(int delay) {
    return lags[delay];
  }

  /** Returns the right-hand side of each signal's equation. */
  double[] sides() {
    double[] sides = new double[profile.signals];
    plant.evaluate(time(), arguments, sides);
    addLinks(sides);
    return sides;
  }

  /** Adds the share of the lines to the right-hand sides. */
  void addLinks(double[] sides) {
    for (int k = 0; k < linkStencils.length; k++) {
      linkStencils[k].aimThrough(linkDelays[k], phase, period);
    }
    linkSlopes(
        (equation, signal, stencil, slope) ->
            sides[equation] += slope * stencil.read(profile, signal));
  }

  /** Reports the derivatives of the {@link #sides}, which must have been computed at this phase. */
  void slopes(SlopeConsumer consumer) {
    double[][] slopes = plantSlopes();
    for (int i = 0; i < own; i++) {
      for (int a = 0; a < arguments.length; a++) {
        if (slopes[i][a] != 0) {
          consumer.accept(i, plant.signalOf(a), argumentStencils[a], slopes[i][a]);
        }
      }
    }
    linkSlopes(consumer);
  }

  private void linkSlopes(SlopeConsumer consumer) {
    for (int k = 0; k < linkStencils.length; k++) {
      Link link = loop.links().get(k);
      DelayStencil stencil = linkStencils[k];
      int rows = loop.groups().get(link.target()).offset();
      int columns = loop.groups().get(link.source()).offset();
      link.matrix()
          .forEachNonzero(
              (i, j, entry) ->
                  consumer.accept(rows + i, columns + j, stencil, link.gain() * entry));
    }
  }

  /**
   * Returns the derivative of each of the plant's equations by a deviation in each argument. A
   * variable delay τ changes what it reads by -x'(t - τ) δτ, which is charged to the arguments of
   * τ.
   */
  double[][] plantSlopes() {
    double[][] slopes = new double[own][arguments.length];
    List<Matrix> jacobians = plant.jacobians(time(), arguments);
    for (int k = 0; k < jacobians.size(); k++) {
      int[] places = argumentOf[k];
      jacobians
          .get(k)
          .forEachNonzero(
              (i, j, slope) -> {
                if (i < own && j < own) {
                  slopes[i][places[j]] = slope;
                }
              });
    }
    for (int delay = lags.length - 1; delay >= 0; delay--) {
      if (plant.isVariable(delay)) {
        double[] gradient = plant.lagGradient(delay, time(), arguments);
        double[] past = profile.slopes(phase - lags[delay] / period);
        for (double[] row : slopes) {
          double byLag = 0;
          for (int a = 0; a < row.length; a++) {
            byLag -=
                plant.delayOf(a) == delay && row[a] != 0
                    ? row[a] * past[plant.signalOf(a)] / period
                    : 0;
          }
          Vectors.addMultiple(row, byLag, gradient);
        }
      }
    }
    return slopes;
  }
}
