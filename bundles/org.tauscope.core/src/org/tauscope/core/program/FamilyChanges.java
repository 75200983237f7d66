package org.tauscope.core.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.internal.equilibrium.SteadySlots;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.numerics.Budget;

/** Answers {@link LoopFamily#change} for a compiled family. One thread uses an instance. */
final class FamilyChanges {
  /** Where a switch appears or vanishes, steps are so many times shorter than they would be. */
  private static final double NEW_SWITCH = 256;

  private final LoopFamily family;
  private final Frame frame;
  private final int[] stateSlots;
  private final boolean statesMove;
  private final int period;
  private final @Nullable ChangeBounds bounds;
  private double @Nullable [] lastStates;

  /**
   * Prepares the bounds of a family that works on a frame.
   *
   * @param held the slots of the parameters that are set once
   * @param statesMove whether the free slots move the equilibrium
   */
  FamilyChanges(
      LoopFamily family, Program program, Frame frame, int[] free, int[] held, boolean statesMove) {
    this.family = family;
    this.frame = frame;
    this.statesMove = statesMove;
    period = program.plant().period;
    SteadySlots steady = program.plant().steady;
    stateSlots = steady == null ? new int[0] : steady.stateSlots();
    ChangeBounds written;
    try {
      ChangeFormula formula = new ChangeFormula(program, free, stateSlots, statesMove, held);
      written = new ChangeBounds(formula, frame.numbers(), free.length, stateSlots.length, held);
    } catch (Budget.ExhaustedException tooMuch) {
      written = null;
    }
    bounds = written;
  }

  Optional<LoopChange> along(double[] from, double[] to, double[] spread) {
    if (bounds == null) {
      return Optional.empty();
    }
    double[] middle = new double[from.length];
    Arrays.setAll(middle, i -> from[i] + (to[i] - from[i]) / 2);
    List<double[]> way = List.of(from, middle, to);
    if (stateSlots.length > 0 && !bounds.isTrivial()) {
      List<double[]> states = way.stream().map(this::statesAt).toList();
      bounds.passThrough(states.get(0), states.get(1), states.get(2));
      bounds.holdSwitches(way, states);
    }
    LoopChange change = bounds.along(from, to, spread);
    if (!Double.isFinite(frame.numbers()[period])) {
      return Optional.of(change);
    }
    double motion = switchMotion(way);
    double turn = Double.isNaN(motion) ? NEW_SWITCH * bounds.surfaceTurn() : motion;
    return Optional.of(LoopChange.of(Math.max(change.turn(), turn), change.isNearLimit()));
  }

  private double switchMotion(List<double[]> way) {
    try {
      List<double[]> phases = way.stream().map(at -> SwitchMotion.phases(family.at(at))).toList();
      return SwitchMotion.turn(phases.get(0), phases.get(1), phases.get(2));
    } catch (InvalidSystemException none) {
      return 0;
    }
  }

  private double[] statesAt(double[] values) {
    if (!statesMove && lastStates != null) {
      return lastStates;
    }
    try {
      family.at(values);
      lastStates = Arrays.stream(stateSlots).mapToDouble(slot -> frame.numbers()[slot]).toArray();
      return lastStates;
    } catch (InvalidSystemException none) {
      return Arrays.stream(stateSlots).mapToDouble(slot -> Double.NaN).toArray();
    }
  }
}
