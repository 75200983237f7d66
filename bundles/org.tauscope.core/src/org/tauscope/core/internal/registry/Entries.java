package org.tauscope.core.internal.registry;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.Solver;

/** Reads the elements that the schemas in {@code schema/} describe. */
final class Entries {
  private Entries() {}

  static KernelEntry kernel(Element element, Contribution<DelayKernel> contribution) {
    return new KernelEntry(contribution, element.text("formula", ""), parameters(element));
  }

  static List<KernelEntry.Parameter> parameters(Element kernel) {
    return distinct(kernel, "parameter").stream().map(Entries::parameter).toList();
  }

  private static KernelEntry.Parameter parameter(Element element) {
    boolean optional = element.has("default");
    return new KernelEntry.Parameter(
        element.name(),
        element.description(),
        optional ? OptionalDouble.of(element.number("default")) : OptionalDouble.empty(),
        element.number(optional && !element.has("example") ? "default" : "example"));
  }

  static SolverEntry solver(Element element, Contribution<Solver> contribution) {
    return new SolverEntry(contribution, element.count("priority", 0));
  }

  static AnalysisEntry analysis(Element element, Contribution<Analysis> contribution) {
    return new AnalysisEntry(
        contribution,
        element.text("label", element.name()),
        count(element, "minSweeps", "maxSweeps"),
        element.count("defaultPoints", 0),
        count(element, "minVaried", "maxVaried"),
        distinct(element, "setting").stream().map(Entries::setting).toList());
  }

  private static AnalysisEntry.Count count(Element element, String least, String most) {
    int from = element.count(least, 0);
    int to = element.count(most, from);
    if (to < from) {
      throw element.invalid(most, "at least " + from);
    }
    return new AnalysisEntry.Count(from, to);
  }

  private static AnalysisEntry.Setting setting(Element element) {
    for (AnalysisEntry.Type type : AnalysisEntry.Type.values()) {
      if (type.name().equalsIgnoreCase(element.text("type"))) {
        double maximum =
            element.has("maximum") ? element.number("maximum") : Double.POSITIVE_INFINITY;
        return new AnalysisEntry.Setting(element.name(), type, element.description(), maximum);
      }
    }
    throw element.invalid("type", "number, positive, count or state");
  }

  private static List<Element> distinct(Element parent, String tag) {
    Set<String> names = new HashSet<>();
    for (Element child : parent.children(tag)) {
      if (!names.add(child.name())) {
        throw new Element.Malformed("it declares the " + tag + " '" + child.name() + "' twice");
      }
    }
    return parent.children(tag);
  }
}
