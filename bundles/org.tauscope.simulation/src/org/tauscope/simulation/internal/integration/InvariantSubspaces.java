package org.tauscope.simulation.internal.integration;

import java.util.Arrays;
import java.util.BitSet;
import org.tauscope.core.loop.Equations;

/**
 * Finds small states that are nevertheless more than the rounding of the large ones, because they
 * would stay at zero if they were there. The infected between two epidemics are such: how far they
 * fall decides when they come back, so they need relative accuracy however few they are.
 */
final class InvariantSubspaces {
  /** How many subspaces within each other are told apart. */
  static final int DEPTH = 4;

  private static final double SMALL = 1e-3;
  private static final int MOST_ROUNDS = 6;

  private InvariantSubspaces() {}

  /**
   * Returns for each state in how many of the nested subspaces it lies.
   *
   * @param sizes each state's size in its own unit
   */
  static int[] depths(LoopEquations loop, double time, double[] values, double[] sizes) {
    int[] depths = new int[sizes.length];
    for (int depth = 1; depth <= DEPTH; depth++) {
      double greatest = 0;
      for (int i = 0; i < sizes.length; i++) {
        greatest = depths[i] == depth - 1 ? Math.max(greatest, sizes[i]) : greatest;
      }
      BitSet small = new BitSet();
      for (int i = 0; i < sizes.length; i++) {
        small.set(i, depths[i] == depth - 1 && sizes[i] < SMALL * greatest);
      }
      if (!shrinkToInvariant(loop, time, values, small)) {
        break;
      }
      small.stream().forEach(i -> depths[i]++);
    }
    return depths;
  }

  /** Removes the states that the others drive, and returns whether an invariant set is left. */
  private static boolean shrinkToInvariant(
      LoopEquations loop, double time, double[] values, BitSet states) {
    for (int round = 0; round < MOST_ROUNDS && !states.isEmpty(); round++) {
      Equations plant = loop.plant();
      double[] arguments = loop.arguments().at(time, values).clone();
      Arrays.setAll(arguments, a -> states.get(plant.signalOf(a)) ? 0 : arguments[a]);
      double[] rates = new double[loop.signals()];
      plant.evaluate(time, arguments, rates);
      for (LinkTerm link : loop.links()) {
        link.forEachEntry((row, column, value) -> rates[row] = states.get(column) ? rates[row] : 1);
      }
      int[] driven = states.stream().filter(i -> rates[i] != 0).toArray();
      if (driven.length == 0) {
        return true;
      }
      Arrays.stream(driven).forEach(states::clear);
    }
    return false;
  }
}
