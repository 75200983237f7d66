package org.tauscope.simulation.internal.lyapunov;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.Switching;

/** The plant's surfaces, on which its variational equations jump even where it only has a kink. */
record VariationalSwitching(Switching plant, VariationalEquations equations) implements Switching {
  @Override
  public int surfaces() {
    return plant.surfaces();
  }

  @Override
  public boolean isInTime(int surface) {
    return plant.isInTime(surface);
  }

  @Override
  public boolean isStaircase(int surface) {
    return plant.isStaircase(surface);
  }

  @Override
  public boolean jumps(int surface) {
    return plant.jumps(surface) || !plant.isInTime(surface);
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] sigma) {
    plant.evaluate(time, equations.ofPlant(arguments), sigma);
  }

  @Override
  public void branches(double time, double[] arguments, double[] branches) {
    plant.branches(time, equations.ofPlant(arguments), branches);
  }

  @Override
  public void hold(double @Nullable [] branches) {
    plant.hold(branches);
  }

  @Override
  public double nextSwitch(double from, double to) {
    return plant.nextSwitch(from, to);
  }

  @Override
  public double resolvedUntil(double from, double to) {
    return plant.resolvedUntil(from, to);
  }

  @Override
  public void enclose(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high) {
    Arrays.fill(low, Double.NEGATIVE_INFINITY);
    Arrays.fill(high, Double.POSITIVE_INFINITY);
  }

  @Override
  public int sharpParts() {
    return plant.sharpParts();
  }

  @Override
  public void evaluateSharpParts(double time, double[] arguments, double[] values) {
    plant.evaluateSharpParts(time, equations.ofPlant(arguments), values);
  }

  @Override
  public void encloseSharpParts(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high) {
    double[] lowOfPlant = equations.ofPlant(lowArguments).clone();
    plant.encloseSharpParts(from, to, lowOfPlant, equations.ofPlant(highArguments), low, high);
  }
}
