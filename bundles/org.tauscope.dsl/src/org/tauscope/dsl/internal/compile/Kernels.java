package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.program.Part;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.model.Argument;
import org.tauscope.model.Builtin;
import org.tauscope.model.DensityDefinition;
import org.tauscope.model.Expression;
import org.tauscope.model.KernelDefinition;
import org.tauscope.model.Symbol;
import org.tauscope.model.Variable;
import org.tauscope.model.WaveformDefinition;
import org.tauscope.numerics.expression.Varies;

/** Compiles delays. Equal ones share a part, so that equations count them as one delayed term. */
final class Kernels {
  /** The kernel that a bare number stands for. */
  private static final String FIXED = "fixed";

  /** Deriving a declared shape takes as long as this much other work. */
  private static final int SHAPE_COST = 5000;

  private final Compilation compilation;
  private final Map<List<Object>, Term.Lag> known = new HashMap<>();
  private final Map<Variable, Integer> arguments = new HashMap<>();
  private final Map<Symbol, Part<Waveform>> waveforms = new HashMap<>();

  Kernels(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Returns a number, a delay or a kernel that needs no arguments as a delay. */
  Part<Delay> delay(Term term, EObject at) {
    if (term instanceof Term.Lag lag) {
      return lag.part();
    }
    if (term instanceof Term.Kernel kernel) {
      return call(kernel.symbol(), List.of(), at).part();
    }
    if (!(term instanceof Term.Num number)) {
      throw compilation.mismatch(at, "a delay is a number or a kernel such as sine(1, 0.5)", term);
    }
    KernelEntry fixed = compilation.context.builtins.contributions().kernel(FIXED).orElse(null);
    if (fixed == null) {
      throw compilation.refuse(IssueCode.UNKNOWN_NAME, at, "the kernel 'fixed' is not installed");
    }
    return contributed(fixed, new int[] {number.slot()}, at).part();
  }

  /** Returns a delay or a kernel made longer by the number in a slot. */
  Term.Lag shifted(Term term, int shift, EObject at) {
    Part<Delay> delay = delay(term, at);
    return shared(delay, new int[] {shift}, at, () -> compilation.delays.shifted(delay, shift));
  }

  Term.Lag call(Symbol kernel, List<Argument> given, EObject at) {
    if (kernel instanceof DensityDefinition density) {
      if (!given.isEmpty()) {
        throw compilation.refuse(
            IssueCode.MISPLACED,
            given.get(0),
            "a density takes no arguments; write only its name, " + density.getName());
      }
      return (Term.Lag) define(density);
    }
    if (kernel instanceof WaveformDefinition definition) {
      int[] slots = slots(kernel.getName(), BlockSettings.WAVEFORM, given, at);
      define(definition);
      Part<Waveform> f = Objects.requireNonNull(waveforms.get(definition));
      return shared(
          f, slots, at, () -> compilation.delays.modulated(f, slots[0], slots[1], slots[2]));
    }
    KernelEntry entry = compilation.context.builtins.kernel((Builtin) kernel);
    return contributed(entry, slots(kernel.getName(), entry.parameters(), given, at), at);
  }

  /** Compiles a waveform or a density once. */
  Term define(KernelDefinition definition) {
    return compilation.parameters.once(
        definition,
        () -> {
          compilation.context.charge(SHAPE_COST + compilation.tape.size() / 100);
          int variable = argument(definition.getVariable());
          int value = compilation.number(definition.getBody(), "the function's value");
          if (definition instanceof DensityDefinition density) {
            return density(density, variable, value);
          }
          waveforms.put(
              definition,
              compilation.checked(
                  compilation.delays.waveform(variable, value), definition.getBody()));
          return new Term.Kernel(definition);
        });
  }

  private Term density(DensityDefinition density, int variable, int value) {
    int from = compilation.number(density.getFrom(), "the start of the range");
    int to = compilation.number(density.getTo(), "the end of the range");
    if (compilation.recorder.isConstant(to, Double.POSITIVE_INFINITY)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          density.getTo(),
          "a density needs a finite range; end it where it is negligible, or use gamma(mean, shape)");
    }
    return new Term.Lag(
        compilation.checked(compilation.delays.density(variable, value, from, to), density));
  }

  /** Returns the slot of a waveform's or a density's variable. */
  int argument(Variable variable) {
    return arguments.computeIfAbsent(variable, key -> compilation.recorder.input(Varies.ARGUMENT));
  }

  private Term.Lag contributed(KernelEntry entry, int[] slots, EObject at) {
    try {
      return shared(
          entry.contribution().name(),
          slots,
          at,
          () -> compilation.delays.contributed(entry, slots));
    } catch (AnalysisException unloadable) {
      throw compilation.refuse(
          IssueCode.INVALID_VALUE, at, String.valueOf(unloadable.getMessage()));
    }
  }

  private Term.Lag shared(Object source, int[] slots, EObject at, Supplier<Part<Delay>> recipe) {
    for (int slot : slots) {
      requireSteady(slot, at);
    }
    return known.computeIfAbsent(
        List.of(source, Arrays.stream(slots).boxed().toList()),
        key -> new Term.Lag(compilation.checked(recipe.get(), at)));
  }

  private void requireSteady(int slot, EObject at) {
    if (compilation.tape.varies(slot, Varies.STATE | Varies.TIME)) {
      throw compilation.refuse(
          IssueCode.UNSUPPORTED,
          at,
          "a delay can depend on t or on the states only in equations, and without a kernel, as in"
              + " x(t - 1 - x^2); a periodic one is also written sine(mean, amplitude, frequency)");
    }
  }

  private int[] slots(
      String kernel, List<KernelEntry.Parameter> parameters, List<Argument> given, EObject at) {
    List<String> names = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (KernelEntry.Parameter parameter : parameters) {
      OptionalDouble fallback = parameter.fallback();
      names.add(parameter.name());
      shown.add(
          parameter.name()
              + (fallback.isEmpty() ? "" : " = " + Numbers.brief(fallback.getAsDouble())));
    }
    String form = kernel + "(" + String.join(", ", shown) + ")";
    List<@Nullable Expression> matched =
        CallArguments.match(compilation.context, given, names, false, form);
    int[] slots = new int[names.size()];
    for (int i = 0; i < slots.length; i++) {
      Expression value = matched.get(i);
      OptionalDouble fallback = parameters.get(i).fallback();
      if (value != null) {
        slots[i] = compilation.number(value, "the " + names.get(i));
      } else if (fallback.isPresent()) {
        slots[i] = compilation.recorder.constant(fallback.getAsDouble());
      } else {
        throw CallArguments.missing(compilation.context, at, names.get(i), form);
      }
    }
    return slots;
  }
}
