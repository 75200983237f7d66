package org.tauscope.core.internal.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Conformance;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.registry.Registry.Dropin;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.Solver;

/**
 * The usable contributions among the declared ones. The product's own are loaded on first use.
 * Those of other plug-ins are loaded at once, so that their faults are known, and run behind a
 * guard.
 */
public final class Catalog implements Contributions {
  static final String KERNELS = "org.tauscope.core.kernels";
  static final String SOLVERS = "org.tauscope.core.solvers";
  static final String ANALYSES = "org.tauscope.core.analyses";
  static final List<String> POINTS = List.of(KERNELS, SOLVERS, ANALYSES);

  private final List<Declaration> declarations;
  private final List<Dropin> dropins;
  private final PluginProblems problems;
  private final List<KernelEntry> kernels;
  private final List<SolverEntry> solvers;
  private final List<AnalysisEntry> analyses;
  private final Map<String, Linking> linkings;

  Catalog(List<Declaration> declared, List<Dropin> dropins, PluginProblems problems) {
    this.dropins = List.copyOf(dropins);
    this.problems = problems;
    declarations =
        declared.stream()
            .sorted(Comparator.comparing(this::isForeign).thenComparing(Declaration::plugin))
            .toList();
    kernels = read(KERNELS, "kernel", DelayKernel.class, GuardedKernel::new, Entries::kernel);
    solvers = read(SOLVERS, "solver", Solver.class, GuardedSolver::of, Entries::solver);
    List<Entries.LinkedAnalysis> linked =
        read(ANALYSES, "analysis", Analysis.class, Catalog::guarded, Entries::linkedAnalysis);
    analyses = linked.stream().map(Entries.LinkedAnalysis::entry).toList();
    linkings =
        linked.stream()
            .collect(
                Collectors.toMap(
                    each -> each.entry().contribution().name(),
                    Entries.LinkedAnalysis::linking,
                    (first, second) -> first));
  }

  private <T, E> List<E> read(
      String point,
      String tag,
      Class<T> type,
      BiFunction<T, Guard, T> guarded,
      BiFunction<XmlElement, Contribution<T>, E> reader) {
    List<E> entries = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (!declaration.point().equals(point)) {
        continue;
      }
      try {
        if (!declaration.element().tag().equals(tag)) {
          throw new XmlElement.Malformed(point + " takes only <" + tag + "> elements");
        }
        boolean foreign = isForeign(declaration);
        Guard guard = new Guard(declaration, problems);
        LazyContribution<T> contribution =
            new LazyContribution<>(
                declaration, type, it -> foreign ? guarded.apply(it, guard) : it);
        E entry = reader.apply(declaration.element(), contribution);
        if (foreign) {
          requireOwnName(declaration);
          contribution.load();
        }
        entries.add(entry);
      } catch (XmlElement.Malformed e) {
        problems.leftOut(declaration.title(), String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(entries);
  }

  /** Two foreign contributions of one name are both refused: a spec might get the wrong one. */
  private void requireOwnName(Declaration declaration) {
    for (Declaration other : declarations) {
      if (other != declaration
          && other.point().equals(declaration.point())
          && other.element().text("name", "").equals(declaration.element().name())) {
        throw new XmlElement.Malformed("the plug-in " + other.plugin() + " uses the same name");
      }
    }
  }

  private boolean isForeign(Declaration declaration) {
    return !declaration.plugin().startsWith("org.tauscope.")
        || dropins.stream().anyMatch(dropin -> dropin.name().equals(declaration.plugin()));
  }

  private static Analysis guarded(Analysis analysis, Guard guard) {
    return (request, context) -> guard.call(() -> analysis.run(request, context));
  }

  /** Checks a kernel without its guard, which would stop at the first fault. */
  public Conformance conformance(KernelEntry kernel) {
    return kernel.contribution().get() instanceof GuardedKernel foreign
        ? foreign.conformance()
        : Conformance.of(kernel);
  }

  /** Returns the drop-ins in use. */
  public List<Dropin> dropins() {
    return dropins;
  }

  @Override
  public List<KernelEntry> kernels() {
    return kernels;
  }

  @Override
  public List<SolverEntry> solvers() {
    return solvers;
  }

  @Override
  public List<AnalysisEntry> analyses() {
    return analyses;
  }

  @Override
  public List<String> problems() {
    return problems.list();
  }

  @Override
  public Linking linking(String analysis) {
    return linkings.getOrDefault(analysis, Linking.NONE);
  }
}
