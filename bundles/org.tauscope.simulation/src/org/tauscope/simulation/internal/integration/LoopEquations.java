package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.system.Matrix;

/**
 * A closed loop with its past, under the branches that are held. Its equations give the rate of
 * each integrated signal and the value of each algebraic one.
 */
final class LoopEquations {
  private final Equations plant;
  private final @Nullable Switching switching;
  private final HeldBranches branches;
  private final PlantArguments arguments;
  private final LinkTerm[] links;
  private final double start;
  private final int states;
  private final int plantSignals;
  private final int[] integrated;
  private final int[] algebraic;
  private final boolean[] isAlgebraic;
  private final double[] force;
  private final double[] ownSigma;

  LoopEquations(
      InitialValueProblem problem, LoopDelays delays, History history, HeldBranches branches) {
    ClosedLoop loop = problem.loop();
    this.branches = branches;
    plant = loop.equations();
    switching = plant.switching().orElse(null);
    start = problem.start();
    states = plant.states().size();
    plantSignals = states + plant.algebraicSignals().size();
    arguments = new PlantArguments(plant, delays.ofPlant(), history, branches);
    // A later group feeds only earlier ones at once, so it is evaluated first.
    links =
        IntStream.range(0, loop.links().size())
            .filter(k -> loop.links().get(k).gain() != 0)
            .mapToObj(
                k -> new LinkTerm(loop.links().get(k), loop, delays.ofLinks().get(k), history))
            .sorted(Comparator.comparingInt(term -> -term.link().target()))
            .toArray(LinkTerm[]::new);
    isAlgebraic = new boolean[loop.signals()];
    for (SignalGroup group : loop.groups()) {
      Arrays.fill(
          isAlgebraic, group.offset(), group.offset() + group.size(), !group.isIntegrated());
    }
    integrated = IntStream.range(0, isAlgebraic.length).filter(i -> !isAlgebraic[i]).toArray();
    algebraic = IntStream.range(0, isAlgebraic.length).filter(i -> isAlgebraic[i]).toArray();
    force = new double[states];
    ownSigma = new double[branches.own()];
  }

  /**
   * Evaluates the equations.
   *
   * @param implicit whether the present algebraic signals are among {@code values}, and not to be
   *     computed
   */
  void evaluate(double time, double[] values, boolean implicit, double[] rates) {
    evaluate(time, arguments.at(time, values), values, implicit, rates);
  }

  /** Does the same, given the plant's arguments. */
  void evaluate(double time, double[] read, double[] values, boolean implicit, double[] rates) {
    plant.evaluate(time, read, rates);
    if (ownSigma.length > 0 && hasNaN(rates)) {
      // A held branch need not exist beyond its surface, as that of if(x > 0, sqrt(x), 0).
      branches.release();
      plant.evaluate(time, arguments.at(time, values), rates);
      branches.restore();
    }
    if (links.length > 0) {
      control(time, values, implicit, rates);
      for (int i = 0; i < states; i++) {
        rates[i] += force[i];
      }
    }
  }

  /** Evaluates the controller's own signals into {@code rates}, and returns the force. */
  double[] control(double time, double[] values, boolean implicit, double[] rates) {
    Arrays.fill(force, 0);
    Arrays.fill(rates, plantSignals, rates.length, 0);
    if (time >= start) {
      for (LinkTerm term : links) {
        double[] present = term.readsAlgebraic() && !implicit ? rates : values;
        term.addTo(time, present, term.link().target() == 0 ? force : rates);
      }
    }
    return force;
  }

  private boolean hasNaN(double[] rates) {
    double sum = 0;
    for (int i = 0; i < plantSignals; i++) {
      sum += rates[i];
    }
    return Double.isNaN(sum);
  }

  /** Computes σ of each surface of the {@link HeldBranches}. */
  void surfaces(double time, double[] values, double[] sigma) {
    double[] read = arguments.at(time, values);
    if (switching != null && ownSigma.length > 0) {
      switching.evaluate(time, read, ownSigma);
      System.arraycopy(ownSigma, 0, sigma, 0, ownSigma.length);
    }
    for (int v = 0; v < arguments.variables(); v++) {
      sigma[ownSigma.length + v] = time - arguments.lag(v);
    }
  }

  /** Returns the derivatives at a point, with all delays held fixed. */
  LoopJacobian jacobian(double time, double[] values, boolean withPlant) {
    LoopJacobian jacobian = new LoopJacobian(signals());
    List<Matrix> matrices =
        withPlant ? plant.jacobians(time, arguments.at(time, values)) : List.of();
    List<Tap> taps = arguments.taps();
    for (int k = 0; k < matrices.size(); k++) {
      Matrix.EntryConsumer into = along(k - 1, k == 0 ? null : taps.get(k - 1), jacobian);
      matrices
          .get(k)
          .forEachNonzero(
              (row, column, value) -> {
                if (row < plantSignals && column < plantSignals) {
                  into.accept(row, column, value);
                }
              });
    }
    for (int k = 0; k < links.length && (time >= start || !withPlant); k++) {
      links[k].forEachEntry(along(taps.size() + k, links[k].tap(), jacobian));
    }
    return jacobian;
  }

  private static Matrix.EntryConsumer along(int path, @Nullable Tap tap, LoopJacobian jacobian) {
    double present = tap == null ? 1 : tap.presentWeight();
    return (row, column, value) -> {
      jacobian.add(row, column, LoopJacobian.PRESENT, present * value);
      if (present < 1) {
        jacobian.add(row, column, path, value);
      }
    };
  }

  /** Returns the number of the paths of a {@link LoopJacobian}, besides the present. */
  int paths() {
    return plant.delays().size() + links.length;
  }

  /** As {@link PlantArguments#lagsBelow}, for any path. */
  void lagsBelow(int path, double time, double limit, QuadratureConsumer consumer) {
    int link = path - plant.delays().size();
    Tap tap = link < 0 ? null : links[link].tap();
    if (link < 0) {
      arguments.lagsBelow(path, time, limit, consumer);
    } else if (tap != null) {
      tap.lagsBelow(time, limit, consumer);
    }
  }

  /**
   * Returns how long a step from a time may be, at most {@code wanted}, to miss nothing it reads.
   */
  double longestStep(double time, double wanted) {
    double size = arguments.longestStep(time, wanted);
    for (int k = 0; k < links.length && time >= start; k++) {
      Tap tap = links[k].tap();
      size = tap == null ? size : tap.longestStep(time, size);
    }
    return size;
  }

  Equations plant() {
    return plant;
  }

  PlantArguments arguments() {
    return arguments;
  }

  List<LinkTerm> links() {
    return List.of(links);
  }

  int states() {
    return states;
  }

  int signals() {
    return isAlgebraic.length;
  }

  int[] integrated() {
    return integrated;
  }

  int[] algebraic() {
    return algebraic;
  }

  boolean isAlgebraic(int signal) {
    return isAlgebraic[signal];
  }
}
