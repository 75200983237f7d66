package org.tauscope.dsl.ide;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.SolverEntry;

/** The product's contributions, and a kernel and an analysis that only a plug-in knows. */
record WithPlugIn(Contributions product) implements Contributions {
  private record Renamed<T>(String name, String description, Contribution<T> model)
      implements Contribution<T> {
    @Override
    public String origin() {
      return "example.plugin";
    }

    @Override
    public T get() {
      return model.get();
    }
  }

  @Override
  public List<KernelEntry> kernels() {
    KernelEntry window =
        new KernelEntry(
            new Renamed<>(
                "window",
                "An average over a <window>.",
                product.kernel("uniform").orElseThrow().contribution()),
            "ρ(θ) = const for low < θ < high",
            List.of(
                new KernelEntry.Parameter("low", "Where it opens.", OptionalDouble.empty(), 0.25),
                new KernelEntry.Parameter("high", "Where it closes.", OptionalDouble.of(3), 2)));
    return Stream.concat(product.kernels().stream(), Stream.of(window)).toList();
  }

  @Override
  public List<AnalysisEntry> analyses() {
    AnalysisEntry survey =
        new AnalysisEntry(
            new Renamed<>(
                "survey", "Looks around.", product.analysis("map").orElseThrow().contribution()),
            "Survey",
            new AnalysisEntry.Count(1, 1),
            7,
            new AnalysisEntry.Count(1, 2),
            List.of(
                new AnalysisEntry.Setting(
                    "effort", AnalysisEntry.Type.COUNT, "How hard to look.", 9)));
    return Stream.concat(product.analyses().stream(), Stream.of(survey)).toList();
  }

  @Override
  public List<SolverEntry> solvers() {
    return product.solvers();
  }

  @Override
  public List<String> problems() {
    return List.of();
  }
}
