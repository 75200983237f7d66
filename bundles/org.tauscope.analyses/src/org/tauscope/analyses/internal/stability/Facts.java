package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.result.Grid;
import org.tauscope.core.result.Interval;
import org.tauscope.core.result.Remark;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Regime;

/** Builds entries of the JSON summary, in the order in which they are put. */
public final class Facts {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Returns the entry {@code panels}: the facts of each, after its {@code each} parameters. */
  public static Facts ofPanels(AnalysisRequest request, IntFunction<Facts> own) {
    List<Map<String, Object>> panels = new ArrayList<>();
    for (Panel panel : request.panels()) {
      Facts labels = new Facts();
      panel.labels().forEach(labels::binding);
      Facts facts = panel.labels().isEmpty() ? labels : new Facts().put("each", labels.toMap());
      panels.add(facts.and(own.apply(panels.size())).toMap());
    }
    return new Facts().put("panels", panels);
  }

  /** Returns values under their names. */
  public static Map<String, Object> named(List<String> names, List<Double> values) {
    Facts facts = new Facts();
    for (int i = 0; i < names.size(); i++) {
      facts.number(names.get(i), values.get(i));
    }
    return facts.toMap();
  }

  /** Returns the ends of an interval, each with its cause. */
  public static Map<String, Object> interval(Interval interval) {
    return new Facts().end("from", interval.from()).end("to", interval.to()).toMap();
  }

  private Facts end(String name, Interval.End end) {
    return number(name, end.value())
        .put("cause_" + name, word(end.cause()))
        .number("omega_" + name, end.omega());
  }

  /** Returns a constant's name as the summary writes it. */
  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Adds a string, a whole number, a list or a map. */
  public Facts put(String name, Object value) {
    entries.put(name, value);
    return this;
  }

  /** Adds a number, unless JSON has no way to write it. */
  public Facts number(String name, double value) {
    return Double.isFinite(value) ? put(name, value) : this;
  }

  /** Adds all entries of others. */
  public Facts and(Facts more) {
    entries.putAll(more.entries);
    return this;
  }

  /** Adds what the roots are. */
  public Facts regime(Regime regime) {
    return put("regime", word(regime));
  }

  /** Adds the verdict, the leading root and the solver's note. */
  public Facts leading(Spectrum spectrum) {
    put("status", spectrum.status().label())
        .number("re", spectrum.re())
        .number("im", spectrum.im());
    if (!spectrum.roots().isEmpty() || spectrum.isLedByStrongBound()) {
      number("error", spectrum.error());
    }
    number("strong_bound", spectrum.strongBound());
    return spectrum.note().isEmpty()
        ? this
        : put("note", spectrum.note()).put("reason", spectrum.reason().label());
  }

  /** Adds the equilibrium at a model's own values, if it has one. */
  public Facts equilibrium(Model model) {
    return EquilibriumTable.pointAt(model).map(point -> operatingPoint(model, point)).orElse(this);
  }

  /** Adds a solution's states, its frequency and its trivial roots, as far as it has them. */
  public Facts operatingPoint(Model model, OperatingPoint point) {
    PeriodicOrbit orbit = point.periodicOrbit().orElse(null);
    if (orbit != null) {
      Facts own =
          new Facts()
              .put("period", orbit.period())
              .put("force", orbit.largestForce())
              .put("error", orbit.error());
      return put("orbit", own.put("state", named(model.states(), point.state())).toMap());
    }
    if (!point.state().isEmpty()) {
      put("equilibrium", named(model.states(), point.state()));
    }
    if (point.kind() == OperatingPoint.Kind.ROTATING) {
      number("frequency", point.frequency());
    }
    return point.trivialModes() == 0 ? this : put("trivial", point.trivialModes());
  }

  /** Adds how many points of all these grids have each of the five verdicts. */
  public Facts counts(List<Grid> grids) {
    Facts counts = new Facts();
    for (Status status : Status.values()) {
      counts.put(status.label(), grids.stream().mapToInt(grid -> grid.count(status)).sum());
    }
    return put("counts", counts.toMap());
  }

  /** Adds all that is known of the points of a panel's sweeps. */
  public Facts sweeps(Panel panel, Regime regime, Grid grid) {
    return counts(List.of(grid))
        .regime(regime)
        .equilibrium(panel.model())
        .remarks(grid.remarks(), panel.sweeps());
  }

  /** Adds reasons and notes, if there are any. */
  public Facts remarks(List<Remark> remarks, List<Sweep> ranges) {
    List<Map<String, Object>> list = new ArrayList<>();
    for (Remark remark : remarks) {
      list.add(
          new Facts()
              .put("status", remark.status().label())
              .put("text", remark.text())
              .put("points", remark.points())
              .put("first", named(Sweep.names(ranges), remark.place()))
              .toMap());
    }
    return list.isEmpty() ? this : put("remarks", list);
  }

  /** Returns the entries. */
  public Map<String, Object> toMap() {
    return Collections.unmodifiableMap(entries);
  }

  private void binding(Binding binding) {
    Value value = binding.value();
    if (value instanceof Value.Scalar scalar) {
      double number = scalar.value();
      put(binding.name(), Double.isFinite(number) ? number : Numbers.brief(number));
    } else if (value instanceof Value.Name name) {
      put(binding.name(), name.value());
    } else if (value instanceof Value.Array array) {
      put(binding.name(), array.value().toString());
    }
  }
}
