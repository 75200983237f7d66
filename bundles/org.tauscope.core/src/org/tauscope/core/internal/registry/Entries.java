package org.tauscope.core.internal.registry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.study.Value;

/** Reads the elements that the schemas in {@code schema/} describe. */
final class Entries {
  private Entries() {}

  static KernelEntry kernel(XmlElement element, Contribution<DelayKernel> contribution) {
    return new KernelEntry(contribution, element.text("formula", ""), parameters(element));
  }

  static List<KernelEntry.Parameter> parameters(XmlElement kernel) {
    return distinct(kernel, "parameter").stream().map(Entries::parameter).toList();
  }

  private static KernelEntry.Parameter parameter(XmlElement element) {
    boolean optional = element.has("default");
    return new KernelEntry.Parameter(
        element.name(),
        element.description(),
        optional ? OptionalDouble.of(element.number("default")) : OptionalDouble.empty(),
        element.number(optional && !element.has("example") ? "default" : "example"));
  }

  static SolverEntry solver(XmlElement element, Contribution<Solver> contribution) {
    return new SolverEntry(contribution, element.count("priority", 0));
  }

  /** All that one {@code analysis} element declares. */
  record LinkedAnalysis(AnalysisEntry entry, Linking linking) {}

  static LinkedAnalysis linkedAnalysis(XmlElement element, Contribution<Analysis> contribution) {
    AnalysisEntry entry = analysis(element, contribution);
    Map<String, Value> previewSettings = new HashMap<>();
    for (XmlElement setting : element.children("setting")) {
      if (setting.has("preview")) {
        previewSettings.put(setting.name(), new Value.Scalar(setting.number("preview")));
      }
    }
    Linking.Role role = role(element, entry);
    if (!element.has("sweptLabels")) {
      return new LinkedAnalysis(entry, Linking.of(role, previewSettings));
    }
    List<String> labels = List.of(element.text("sweptLabels", "").strip().split("\\s*,\\s*", -1));
    if (role != Linking.Role.POINT
        || labels.size() != entry.sweeps().most()
        || labels.size() > 2
        || labels.contains("")
        || entry.defaultPoints() < 2) {
      throw new XmlElement.Malformed(
          "sweptLabels needs link=\"point\", one label for each of up to two sweeps, and"
              + " defaultPoints of at least 2");
    }
    return new LinkedAnalysis(entry, Linking.pointOrGrid(previewSettings, labels));
  }

  private static Linking.Role role(XmlElement element, AnalysisEntry entry) {
    AnalysisEntry.Count sweeps = entry.sweeps();
    return switch (element.text("link", "none")) {
      case "none" -> Linking.Role.NONE;
      case "point" -> {
        if (sweeps.least() + entry.varied().least() > 0) {
          throw new XmlElement.Malformed("link=\"point\" needs minSweeps and minVaried of 0");
        }
        yield Linking.Role.POINT;
      }
      case "grid" -> {
        if (sweeps.least() < 1 || sweeps.most() > 2 || entry.defaultPoints() < 2) {
          throw new XmlElement.Malformed(
              "link=\"grid\" needs one or two sweeps, and defaultPoints of at least 2");
        }
        yield Linking.Role.GRID;
      }
      default -> throw element.invalid("link", "none, point or grid");
    };
  }

  private static AnalysisEntry analysis(XmlElement element, Contribution<Analysis> contribution) {
    return new AnalysisEntry(
        contribution,
        element.text("label", element.name()),
        count(element, "minSweeps", "maxSweeps"),
        element.count("defaultPoints", 0),
        count(element, "minVaried", "maxVaried"),
        distinct(element, "setting").stream().map(Entries::setting).toList());
  }

  private static AnalysisEntry.Count count(XmlElement element, String least, String most) {
    int from = element.count(least, 0);
    int to = element.count(most, from);
    if (to < from) {
      throw element.invalid(most, "at least " + from);
    }
    return new AnalysisEntry.Count(from, to);
  }

  private static AnalysisEntry.Setting setting(XmlElement element) {
    for (AnalysisEntry.Type type : AnalysisEntry.Type.values()) {
      if (type.name().equalsIgnoreCase(element.text("type"))) {
        double maximum =
            element.has("maximum") ? element.number("maximum") : Double.POSITIVE_INFINITY;
        return new AnalysisEntry.Setting(element.name(), type, element.description(), maximum);
      }
    }
    throw element.invalid(
        "type", "number, positive, count, state, history, input, output, cut or measure");
  }

  private static List<XmlElement> distinct(XmlElement parent, String tag) {
    Set<String> names = new HashSet<>();
    for (XmlElement child : parent.children(tag)) {
      if (!names.add(child.name())) {
        throw new XmlElement.Malformed("it declares the " + tag + " '" + child.name() + "' twice");
      }
    }
    return parent.children(tag);
  }
}
