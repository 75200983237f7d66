package org.tauscope.core.program;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.Switching;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.expression.BoundFormula;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.FunctionBounds;
import org.tauscope.numerics.expression.PiecewiseFunction;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Surfaces;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/** The switching surfaces of equations on a tape. */
final class TapeSwitching implements Switching {
  final Tape tape;
  final Surfaces surfaces;
  private final int[] inputs;
  private final int[] sigmas;
  private final EquationSlots slots;
  private final double[] numbers;
  private final BoundFormula free;
  private final BoundFormula whileHeld;
  private final FunctionBounds inTime;
  private final Map<Boolean, Box> boxes = new HashMap<>();
  private final double[] branches;
  private final int sharpCount;
  private final Supplier<SharpParts> sharp;
  private boolean holding;

  private record Box(Formula formula, double[] low, double[] high) {}

  /** The inputs are the time and the arguments. */
  TapeSwitching(Tape source, int[] inputs, EquationSlots slots, double[] numbers) {
    Recorder recorder = Recorder.extending(source, Double.POSITIVE_INFINITY);
    this.inputs = inputs;
    this.slots = slots;
    this.numbers = numbers;
    tape = recorder.tape();
    surfaces = new Surfaces(recorder, inputs, slots.results());
    sigmas = surfaces.sigmas();
    branches = new double[sigmas.length];
    free = new BoundFormula(new Formula(tape, inputs, sigmas), numbers);
    whileHeld = new BoundFormula(new Formula(tape, withBranches(), surfaces.heldSigmas()), numbers);
    int[] parts = SharpParts.find(source, slots.results());
    sharpCount = parts.length;
    sharp =
        Suppliers.memoize(() -> new SharpParts(source, inputs, slots.results(), parts, numbers));
    inTime =
        resolved(
            () ->
                new PiecewiseFunction(source, inputs[0], source.partsInTime(slots.results()))
                    .at(numbers));
  }

  private int[] withBranches() {
    return Tape.join(inputs, surfaces.branchInputs());
  }

  /** Returns the branches that are held, or null. */
  double @Nullable [] held() {
    return holding && branches.length > 0 ? branches : null;
  }

  @Override
  public int surfaces() {
    return sigmas.length;
  }

  @Override
  public boolean isInTime(int surface) {
    return !tape.varies(sigmas[surface], Varies.STATE);
  }

  @Override
  public boolean isStaircase(int surface) {
    return surfaces.isStaircase(surface);
  }

  @Override
  public boolean jumps(int surface) {
    return surfaces.jumps(surface);
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] sigma) {
    if (holding) {
      whileHeld.load(inputs.length, branches, branches.length);
    }
    run(holding ? whileHeld : free, time, arguments, sigma);
  }

  @Override
  public void branches(double time, double[] arguments, double[] taken) {
    run(free, time, arguments, taken);
    for (int k = 0; k < sigmas.length; k++) {
      taken[k] = surfaces.branchAt(k, taken[k]);
    }
  }

  private void run(BoundFormula formula, double time, double[] arguments, double[] sigma) {
    formula.set(0, time);
    formula.load(1, arguments, inputs.length - 1);
    formula.run();
    formula.copyTo(sigma);
  }

  @Override
  public void hold(double @Nullable [] given) {
    holding = given != null;
    if (given != null) {
      System.arraycopy(given, 0, branches, 0, branches.length);
    }
  }

  @Override
  public double nextSwitch(double from, double to) {
    return resolved(() -> inTime.nextSwitch(from, to));
  }

  @Override
  public double resolvedUntil(double from, double to) {
    return inTime.resolvedUntil(from, to);
  }

  @Override
  public void enclose(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high) {
    Box box = boxes.computeIfAbsent(holding, this::box);
    fill(box.low(), from, lowArguments);
    fill(box.high(), to, highArguments);
    enclose(box.formula(), box.low(), box.high(), low, high);
  }

  /** Encloses the outputs of a formula, with infinite ends where no bound is known. */
  static void enclose(
      Formula formula, double[] lowRegisters, double[] highRegisters, double[] low, double[] high) {
    formula.enclose(lowRegisters, highRegisters);
    for (int i = 0; i < formula.outputs(); i++) {
      low[i] = formula.output(lowRegisters, i);
      high[i] = formula.output(highRegisters, i);
      if (!(low[i] <= high[i])) {
        low[i] = Double.NEGATIVE_INFINITY;
        high[i] = Double.POSITIVE_INFINITY;
      }
    }
  }

  @Override
  public int sharpParts() {
    return sharpCount;
  }

  @Override
  public void evaluateSharpParts(double time, double[] arguments, double[] values) {
    sharp.get().evaluate(time, arguments, branches, values);
  }

  @Override
  public void encloseSharpParts(
      double from,
      double to,
      double[] lowArguments,
      double[] highArguments,
      double[] low,
      double[] high) {
    sharp.get().enclose(from, to, lowArguments, highArguments, branches, low, high);
  }

  private Box box(boolean held) {
    int[] outputs =
        held
            ? Tape.join(
                Arrays.copyOf(surfaces.heldOutputs(), slots.values().length), surfaces.heldSigmas())
            : Tape.join(slots.values(), sigmas);
    Formula formula = new Formula(tape, withBranches(), outputs);
    return new Box(formula, formula.bind(numbers), formula.bind(numbers));
  }

  private void fill(double[] registers, double time, double[] arguments) {
    registers[0] = time;
    System.arraycopy(arguments, 0, registers, 1, inputs.length - 1);
    System.arraycopy(branches, 0, registers, inputs.length, branches.length);
  }

  /** Runs some work on the bounds of a function of time, and words its failure. */
  static <T> T resolved(Supplier<T> work) {
    try {
      return work.get();
    } catch (Budget.ExhaustedException tooMuch) {
      throw new InvalidSystemException(
          "an expression of t switches or varies too often, or stays within rounding of a switch");
    }
  }
}
