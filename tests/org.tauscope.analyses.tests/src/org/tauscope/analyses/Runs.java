package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.SolverChoice;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.LinearSystem;

/** Runs analyses on the installed solvers, or on a solver whose answers a test tampers with. */
final class Runs {
  static final Contributions INSTALLED = Registry.installed();
  static final RunContext CONTEXT = context(INSTALLED, 1);

  private Runs() {}

  static RunContext context(Contributions contributions, int threads) {
    return new RunContext(contributions, threads, Progress.NONE, Cancellation.NEVER);
  }

  /** Returns a context whose only solver passes the root solver's answers through a function. */
  static RunContext tampered(BiFunction<LinearSystem, Spectrum, Spectrum> change) {
    SolverChoice honest = CONTEXT.solvers(request("roots", null, Map.of()));
    return context(
        new OneSolver(
            new Tampered(
                () -> {
                  SolverSession session = honest.open();
                  return (system, count) -> change.apply(system, session.rightmost(system, count));
                })),
        1);
  }

  /** Returns a context whose only solver declares these features, and must not be asked. */
  static RunContext handling(Set<Feature> features) {
    return context(new OneSolver(new Limited(features)), 1);
  }

  /** Returns the JSON entries of the first panel. */
  static Map<?, ?> panelFacts(Result result) {
    return (Map<?, ?>) ((List<?>) result.facts().get("panels")).get(0);
  }

  /** The range of the parameter with this index. */
  static Sweep range(int parameter, double from, double to, int points) {
    return new Sweep("p" + parameter, from, to, points);
  }

  static AnalysisRequest request(
      String kind, Model model, Map<String, Value> settings, Sweep... ranges) {
    boolean varied = kind.equals("optimize");
    Panel panel =
        new Panel(
            List.of(),
            model,
            varied ? List.of() : List.of(ranges),
            varied ? List.of(ranges) : List.of(),
            new Settings(settings));
    return new AnalysisRequest(kind, "test", null, List.of(panel));
  }

  static Result run(RunContext context, String kind, Model model, Sweep... ranges) {
    return context.run(request(kind, model, Map.of(), ranges));
  }

  /** Returns a table as its file would hold it, the header first. */
  static List<List<Object>> rows(Table table) {
    List<List<Object>> rows = new ArrayList<>(List.of(List.copyOf(table.columns())));
    for (int row = 0; row < table.rowCount(); row++) {
      List<Object> cells = new ArrayList<>();
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(Objects.requireNonNullElse(table.cell(row, column), Double.NaN));
      }
      rows.add(cells);
    }
    return rows;
  }

  static void assertSays(String expected, Result result) {
    String summary = String.join("\n", result.summary());
    assertTrue(summary.contains(expected), summary);
  }

  private record OneSolver(Solver solver) implements Contributions {
    @Override
    public List<KernelEntry> kernels() {
      return INSTALLED.kernels();
    }

    @Override
    public List<SolverEntry> solvers() {
      return List.of(new SolverEntry(new Contributed("tampered", "", "tests", solver), 1));
    }

    @Override
    public List<AnalysisEntry> analyses() {
      return INSTALLED.analyses();
    }

    @Override
    public List<String> problems() {
      return List.of();
    }
  }

  private record Contributed(String name, String description, String origin, Solver get)
      implements Contribution<Solver> {}

  private record Limited(Set<Feature> handles) implements LoopSolver {
    @Override
    public LoopSession open(Cancellation cancellation) {
      throw new AssertionError("it does not handle the loop");
    }
  }

  private record Tampered(Supplier<SolverSession> sessions) implements Solver {

    @Override
    public boolean supports(LinearSystem system) {
      return true;
    }

    @Override
    public SolverSession open(Cancellation cancellation) {
      return sessions.get();
    }
  }

  /** Shifts all roots by up to half of an error, erratically, as a discretising solver would. */
  static Spectrum blurred(LinearSystem system, Spectrum exact, double error) {
    double shift = error * (new Random(system.hashCode()).nextDouble() - 0.5);
    List<Root> roots =
        exact.roots().stream()
            .map(r -> new Root(r.re() + shift, r.im(), r.multiplicity(), error))
            .toList();
    return Spectrum.of(roots, exact.bound() + shift, "");
  }
}
