package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.program.EquationSlots;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.LineBlock;
import org.tauscope.model.SystemBlock;
import org.tauscope.numerics.expression.Derivatives;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.linear.StrongComponents;

/**
 * Takes the unknowns out of the equations. Present values are solved for, and past ones are written
 * out. What is left becomes an algebraic signal: an unknown that comes back to itself through a
 * delay, one behind a kernel, and the past of a state's rate.
 */
final class SignalResolution {
  private final Compilation compilation;
  private final SignalTable signals;
  private final Readings readings;
  private final Derivatives derivatives;
  private final Map<Integer, Integer> replacements = new HashMap<>();
  private final List<SignalTable.Signal> ordered = new ArrayList<>();

  SignalResolution(Compilation compilation) {
    this.compilation = compilation;
    signals = compilation.states.signals;
    readings = compilation.states.readings;
    derivatives = new Derivatives(compilation.recorder);
  }

  /** Returns the equations, once each state and each term has its definition. */
  EquationSlots resolve(NamedTerms.NamedSlots outputs) {
    defineDerivatives();
    solvePresent();
    writeOutPast();
    List<SignalTable.Signal> states = ofKind(SignalTable.Kind.STATE);
    int[] rates = replaced(definitions(states));
    int[] observed = replaced(outputs.slots());
    Set<Integer> read = new HashSet<>();
    List<EquationSlots.Reading> live = live(Tape.join(rates, observed));
    live.forEach(reading -> read.add(reading.signal()));
    List<SignalTable.Signal> algebraic =
        ordered.stream().filter(signal -> read.contains(signal.index)).toList();
    signals.recurs |= algebraic.stream().anyMatch(SignalTable.Signal::isRate);
    List<SignalTable.Signal> inputs =
        ofKind(SignalTable.Kind.INPUT).stream()
            .filter(input -> input.primitive == null || read.contains(input.index))
            .toList();
    Map<Integer, Integer> places = new HashMap<>();
    Stream.of(states, algebraic, inputs)
        .flatMap(List::stream)
        .forEach(signal -> places.put(signal.index, places.size()));

    List<Integer> lags = lags(live);
    Set<EquationSlots.Reading> arguments = new HashSet<>(live);
    states.forEach(
        state ->
            arguments.add(
                new EquationSlots.Reading(state.index, Equations.PRESENT, signals.present(state))));
    return new EquationSlots(
        names(states),
        names(algebraic),
        names(inputs),
        outputs.names,
        lags.stream().map(this::resolvedLag).toList(),
        arguments.stream()
            .map(
                old ->
                    new EquationSlots.Reading(
                        Objects.requireNonNull(places.get(old.signal())),
                        lags.indexOf(old.delay()),
                        old.slot()))
            .sorted(
                Comparator.comparingInt(EquationSlots.Reading::delay)
                    .thenComparingInt(EquationSlots.Reading::signal))
            .toList(),
        Tape.join(rates, definitions(algebraic)),
        observed);
  }

  /** An improper loop would ask for ever higher derivatives. */
  private void defineDerivatives() {
    for (int k = 0; k < signals.all.size(); k++) {
      SignalTable.Signal signal = signals.all.get(k);
      SignalTable.Signal primitive = signal.primitive;
      if (primitive == null || signal.kind == SignalTable.Kind.INPUT) {
        continue;
      }
      for (SignalTable.Signal input : signals.differentiated) {
        if (input.derivatives() > signals.excess) {
          throw refuse(
              input,
              "the loop is improper: this block differentiates more often than the rest of the loop integrates");
        }
      }
      signal.definition =
          signal.isRate()
              ? primitive.definition
              : signals.derivative(primitive.definition, Objects.requireNonNull(signal.place));
    }
  }

  private void solvePresent() {
    boolean lines = !compilation.context.all(LineBlock.class).isEmpty();
    for (List<SignalTable.Signal> group : groups(true)) {
      group.forEach(signal -> signal.definition = replaced(signal.definition)[0]);
      if (isCycle(group, true)) {
        AlgebraicLoop.solve(compilation, signals, group);
      }
      for (SignalTable.Signal signal : group) {
        SignalTable.Signal state = signal.primitive;
        for (EquationSlots.Reading reading : readings.of(signal.index)) {
          if (reading.delay() != Equations.PRESENT) {
            continue;
          }
          if (lines && signal.isRate() && state != null && state.place == null) {
            throw refuse(
                signal,
                "this block differentiates the state "
                    + Words.quote(state.name)
                    + ", on which a line may act");
          }
          replacements.put(reading.slot(), signal.definition);
        }
      }
    }
  }

  private void writeOutPast() {
    Set<SignalTable.Signal> cyclic = new HashSet<>();
    for (List<SignalTable.Signal> group : groups(false)) {
      group.forEach(signal -> signal.definition = replaced(signal.definition)[0]);
      ordered.addAll(group);
      SignalTable.Signal signal = group.get(0);
      if (isCycle(group, false)) {
        cyclic.addAll(group);
        signals.recurs = true;
      } else if (!signal.isRate()
          && readings.within(signal.definition).stream()
              .allMatch(own -> readings.isFixed(own.delay()))) {
        for (EquationSlots.Reading reading : readings.of(signal.index)) {
          EquationSlots.Lag lag =
              reading.delay() == Equations.PRESENT ? null : readings.lag(reading.delay());
          if (lag != null && lag.slot() >= 0) {
            replacements.put(
                reading.slot(),
                signals.shifted(
                    signal.definition,
                    lag.slot(),
                    lag.text(),
                    Objects.requireNonNull(signal.place)));
          }
        }
      }
    }
    // Such a derivative would follow a difference equation of its own, and double the roots.
    for (SignalTable.Signal signal : ordered) {
      for (SignalTable.Signal lower = signal.primitive; lower != null; lower = lower.primitive) {
        if (cyclic.contains(signal) && cyclic.contains(lower)) {
          throw refuse(
              signal, "this block differentiates a signal that follows a difference equation");
        }
      }
    }
  }

  /** Returns the unknowns that read each other, now or earlier, each set behind those it reads. */
  private List<List<SignalTable.Signal>> groups(boolean present) {
    return StrongComponents.inOrder(
            signals.all.size(),
            edges ->
                ofKind(SignalTable.Kind.UNKNOWN)
                    .forEach(
                        signal ->
                            reads(signal, present)
                                .forEach(other -> edges.accept(signal.index, other))))
        .stream()
        .map(group -> group.stream().map(signals.all::get).toList())
        .filter(group -> group.get(0).kind == SignalTable.Kind.UNKNOWN)
        .toList();
  }

  private IntStream reads(SignalTable.Signal signal, boolean present) {
    return readings.within(signal.definition).stream()
        .filter(reading -> (reading.delay() == Equations.PRESENT) == present)
        .mapToInt(EquationSlots.Reading::signal);
  }

  private boolean isCycle(List<SignalTable.Signal> group, boolean present) {
    return group.size() > 1
        || reads(group.get(0), present).anyMatch(other -> other == group.get(0).index);
  }

  /** A replacement of a present value may hold a past one that was replaced later. */
  private int[] replaced(int... slots) {
    return replacements.isEmpty()
        ? slots
        : derivatives.substitute(derivatives.substitute(slots, replacements), replacements);
  }

  /** Returns what some slots read, also by way of algebraic signals and variable delays. */
  private List<EquationSlots.Reading> live(int[] results) {
    int[] needed = results;
    List<EquationSlots.Reading> live = List.of();
    for (int known = -1; known < live.size(); ) {
      known = live.size();
      live = readings.within(needed);
      IntStream.Builder more = IntStream.builder();
      for (EquationSlots.Reading reading : live) {
        SignalTable.Signal signal = signals.all.get(reading.signal());
        if (signal.kind == SignalTable.Kind.UNKNOWN) {
          more.add(signal.definition);
        }
        if (readings.isVariable(reading.delay())) {
          more.add(resolvedLag(reading.delay()).slot());
        }
      }
      needed = Tape.join(results, more.build().distinct().toArray());
    }
    return live;
  }

  /** Returns the delays that are read, a variable one behind those through which it reads. */
  private List<Integer> lags(List<EquationSlots.Reading> live) {
    List<Integer> read =
        live.stream()
            .map(EquationSlots.Reading::delay)
            .filter(lag -> lag >= 0)
            .distinct()
            .sorted()
            .toList();
    List<Integer> lags = new ArrayList<>();
    for (int round = 0; round < read.size(); round++) {
      for (int lag : read) {
        boolean ready =
            !lags.contains(lag)
                && (!readings.isVariable(lag)
                    || readings.within(resolvedLag(lag).slot()).stream()
                        .allMatch(own -> own.delay() < 0 || lags.contains(own.delay())));
        if (ready) {
          lags.add(lag);
        }
      }
    }
    for (int lag : read) {
      if (!lags.contains(lag)) {
        throw compilation.context.refuse(
            IssueCode.CYCLE,
            Place.ofHead(compilation.context.all(SystemBlock.class).get(0)),
            "the delay of "
                + Words.quote(readings.lag(lag).text())
                + " depends on what is read through it");
      }
    }
    return lags;
  }

  private EquationSlots.Lag resolvedLag(int index) {
    EquationSlots.Lag lag = readings.lag(index);
    return lag.delay() != null
        ? lag
        : new EquationSlots.Lag(lag.text(), null, replaced(lag.slot())[0]);
  }

  private List<SignalTable.Signal> ofKind(SignalTable.Kind kind) {
    return signals.all.stream().filter(signal -> signal.kind == kind).toList();
  }

  private static int[] definitions(List<SignalTable.Signal> some) {
    return some.stream().mapToInt(signal -> signal.definition).toArray();
  }

  private static List<String> names(List<SignalTable.Signal> some) {
    return some.stream().map(signal -> signal.name).toList();
  }

  private CompileAbort refuse(SignalTable.Signal signal, String cause) {
    return compilation.refuse(
        IssueCode.UNSUPPORTED,
        Objects.requireNonNull(signal.place),
        cause + "; " + SignalTable.filterAdvice());
  }
}
