package org.tauscope.core.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Switching;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.BoundFormula;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Recorder;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * Equations that are expressions on a tape. All derivatives are exact to rounding, and each kind is
 * worked out when it is first asked for.
 */
class TapeEquations implements Equations {
  private final Tape tape;
  private final EquationSlots slots;
  private final ProgramValues at;
  private final List<Delay> delays;
  private final int[] inputs;
  private final Map<Object, TapeFunction> functions = new HashMap<>();
  private final TapeFunction rates;
  private final TapeFunction outputs;
  private final @Nullable TapeFunction[] lags;
  private @Nullable TapeSwitching switching;
  private List<Pattern> patterns = List.of();

  /** Where the entries of one Jacobian stand. */
  private record Pattern(int[] rows, int[] columns) {}

  TapeEquations(Tape tape, EquationSlots slots, ProgramValues at) {
    this.tape = tape;
    this.slots = slots;
    this.at = at;
    delays =
        slots.lags().stream()
            .map(lag -> lag.delay() == null ? Delay.fixed(0) : at.frame().get(lag.delay()))
            .toList();
    inputs = Tape.join(new int[] {at.time()}, slots.argumentSlots());
    int values = slots.values().length;
    int observed = values + slots.observed().length;
    rates = function((recorder, results) -> Arrays.copyOf(results, values));
    outputs = function((recorder, results) -> Arrays.copyOfRange(results, values, observed));
    lags = new TapeFunction[delays.size()];
    for (int k = 0, next = observed; k < lags.length; k++) {
      if (slots.lags().get(k).delay() == null) {
        int place = next++;
        lags[k] = function((recorder, results) -> new int[] {results[place]});
      }
    }
  }

  private TapeFunction function(BiFunction<Recorder, int[], int[]> writer) {
    return new TapeFunction(
        tape,
        inputs,
        slots.results(),
        at.frame().numbers(),
        0,
        (recorder, results, more) -> writer.apply(recorder, results));
  }

  @Override
  public List<String> states() {
    return slots.states();
  }

  @Override
  public List<String> algebraicSignals() {
    return slots.algebraic();
  }

  @Override
  public List<String> inputs() {
    return slots.inputs();
  }

  @Override
  public List<String> outputs() {
    return slots.outputs();
  }

  @Override
  public double period() {
    return at.period(
        Arrays.stream(Tape.join(slots.values(), slots.variableLags()))
            .anyMatch(slot -> tape.varies(slot, Varies.TIME)));
  }

  @Override
  public List<Delay> delays() {
    return delays;
  }

  @Override
  public String delayName(int delay) {
    return slots.lags().get(delay).text();
  }

  @Override
  public boolean isVariable(int delay) {
    return lags[delay] != null;
  }

  @Override
  public double lag(int delay, double time, double[] arguments) {
    TapeFunction lag = lags[delay];
    return lag == null
        ? Equations.super.lag(delay, time, arguments)
        : lag.run(switching, time, arguments).output(0);
  }

  @Override
  public double[] lagGradient(int delay, double time, double[] arguments) {
    double[] gradient = new double[arguments()];
    functions
        .computeIfAbsent(
            List.of(delay),
            key -> function((recorder, results) -> writeLagGradient(recorder, results, delay)))
        .run(switching, time, arguments)
        .copyTo(gradient);
    return gradient;
  }

  private int[] writeLagGradient(Recorder recorder, int[] results, int delay) {
    int later = (int) IntStream.range(delay, lags.length).filter(this::isVariable).count();
    Map<Integer, Integer> slopes =
        new Derivatives(recorder).gradient(results[results.length - later]);
    return Arrays.stream(slots.argumentSlots())
        .map(slot -> slopes.getOrDefault(slot, recorder.constant(0)))
        .toArray();
  }

  @Override
  public int arguments() {
    return slots.arguments().size();
  }

  @Override
  public int signalOf(int argument) {
    return slots.arguments().get(argument).signal();
  }

  @Override
  public int delayOf(int argument) {
    return slots.arguments().get(argument).delay();
  }

  @Override
  public void evaluate(double time, double[] arguments, double[] values) {
    rates.run(switching, time, arguments).copyTo(values);
  }

  @Override
  public void roundoff(double time, double[] arguments, double[] errors) {
    rates.run(switching, time, arguments).roundoff(errors);
  }

  @Override
  public void observe(double time, double[] arguments, double[] values) {
    outputs.run(switching, time, arguments).copyTo(values);
  }

  @Override
  public List<Matrix> jacobians(double time, double[] arguments) {
    int rows = slots.values().length + slots.observed().length;
    BoundFormula entries =
        functions
            .computeIfAbsent(Pattern.class, key -> function(this::writeJacobians))
            .run(switching, time, arguments);
    List<Matrix> jacobians = new ArrayList<>();
    int next = 0;
    for (Pattern pattern : patterns) {
      double[] values = new double[pattern.rows().length];
      for (int k = 0; k < values.length; k++) {
        values[k] = entries.output(next++);
      }
      jacobians.add(
          Matrix.sparse(rows, slots.signals(), pattern.rows(), pattern.columns(), values));
    }
    return jacobians;
  }

  @Override
  public Optional<Coefficient> periodicJacobian(int delay, double[] arguments) {
    Recorder recorder = Recorder.extending(tape, Double.POSITIVE_INFINITY);
    int n = states().size();
    SlotMatrix free = slots.jacobians(recorder, Arrays.copyOf(slots.values(), n)).get(delay + 1);
    Map<Integer, Integer> constants = new HashMap<>();
    for (int a = 0; a < arguments(); a++) {
      constants.put(slots.arguments().get(a).slot(), recorder.constant(arguments[a]));
    }
    int[] entries = new Derivatives(recorder).substitute(free.slots(), constants);
    int[] rows = free.rowIndices();
    int[] columns = free.columnIndices();
    SlotMatrix block = new SlotMatrix(n, n);
    IntStream.range(0, entries.length)
        .filter(k -> columns[k] < n)
        .forEach(k -> block.add(recorder, rows[k], columns[k], entries[k]));
    return Optional.of(
        new PeriodicMatrix(recorder.tape(), block, at.time()).at(at.frame().numbers(), period()));
  }

  /** Holding branches can only empty an entry, so the free equations' pattern serves both. */
  private int[] writeJacobians(Recorder recorder, int[] results) {
    int rows = slots.values().length + slots.observed().length;
    if (patterns.isEmpty()) {
      patterns =
          slots.jacobians(Recorder.extending(tape), Arrays.copyOf(slots.results(), rows)).stream()
              .map(matrix -> new Pattern(matrix.rowIndices(), matrix.columnIndices()))
              .toList();
    }
    List<SlotMatrix> jacobians = slots.jacobians(recorder, Arrays.copyOf(results, rows));
    IntStream.Builder entries = IntStream.builder();
    for (int k = 0; k < patterns.size(); k++) {
      Pattern pattern = patterns.get(k);
      for (int e = 0; e < pattern.rows().length; e++) {
        entries.add(jacobians.get(k).get(recorder, pattern.rows()[e], pattern.columns()[e]));
      }
    }
    return entries.build().toArray();
  }

  @Override
  public void derivative(
      double time, double[] arguments, List<double[]> directions, double[] values) {
    int order = directions.size();
    int count = arguments();
    double[] all = Arrays.copyOf(arguments, (1 + order) * count);
    for (int k = 0; k < order; k++) {
      System.arraycopy(directions.get(k), 0, all, (1 + k) * count, count);
    }
    functions
        .computeIfAbsent(
            order,
            key ->
                new TapeFunction(
                    tape,
                    inputs,
                    slots.results(),
                    at.frame().numbers(),
                    order * count,
                    this::writeAlong))
        .run(switching, time, all)
        .copyTo(values);
  }

  private int[] writeAlong(Recorder recorder, int[] results, int[] directions) {
    int[] derivative = Arrays.copyOf(results, slots.values().length);
    for (int first = 0; first < directions.length; first += arguments()) {
      Map<Integer, Integer> tangents = new HashMap<>();
      for (int a = 0; a < arguments(); a++) {
        tangents.put(slots.arguments().get(a).slot(), directions[first + a]);
      }
      derivative = new Derivatives(recorder).along(derivative, tangents);
    }
    return derivative;
  }

  @Override
  public void parameterDerivative(
      String parameter, double time, double[] arguments, double[] values) {
    int count = slots.values().length;
    functions
        .computeIfAbsent(
            parameter,
            key ->
                function(
                    (recorder, results) ->
                        at.byParameter(recorder, parameter, Arrays.copyOf(results, count))))
        .run(switching, time, arguments)
        .copyTo(values);
  }

  @Override
  public Optional<Switching> switching() {
    if (switching == null) {
      switching = new TapeSwitching(tape, inputs, slots, at.frame().numbers());
    }
    return Optional.of(switching);
  }
}
