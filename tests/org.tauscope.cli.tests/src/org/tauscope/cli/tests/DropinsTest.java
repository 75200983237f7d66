package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tauscope.cli.tests.Outcome.HAYES;
import static org.tauscope.cli.tests.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.registry.Registry;

class DropinsTest {
  private static final String ID = "org.example.stranger";

  @TempDir Path dropins;
  @TempDir Path out;

  private static PluginJar stranger() {
    return PluginJar.named(ID);
  }

  private Outcome run(String spec) throws IOException {
    Path file = Files.writeString(out.resolve("spec.tau"), spec);
    return Outcome.withDropins(dropins, "run", file, "--out", out, "--format", "csv");
  }

  private void assertHayesWasSolved() throws IOException {
    assertEquals(Math.PI / 2, number(out.resolve("leading.csv"), 1, "im"), 1e-9);
  }

  private void assertNoVerdict(String analysis) throws IOException {
    Path csv = out.resolve(analysis + ".csv");
    String rows = Files.exists(csv) ? Files.readString(csv) : "";
    assertFalse(rows.contains("stable") || rows.contains("marginal"), rows);
  }

  @Test
  void soundKernelIsListedWithItsOriginConformsAndSolves() throws IOException {
    Path jar = stranger().kernel("pair", Strangers.Pair.class).writeInto(dropins);

    Outcome listing = Outcome.withDropins(dropins, "plugins");
    assertEquals(0, listing.status());
    assertTrue(
        listing.out().lines().anyMatch(line -> line.matches(" *pair\\(width\\) +" + ID)),
        listing.out());
    assertTrue(listing.out().contains(jar.toString()));
    assertEquals(0, Outcome.of("conform", jar).status());

    // x' = (π/2) x - π (x + x(t - 1)) / 2 is Hayes's equation again.
    Outcome outcome = run("system { A = [pi / 2] delayed [-pi] by pair(1) } roots leading { }");
    assertEquals(0, outcome.status(), outcome.err());
    assertHayesWasSolved();
  }

  @Test
  void kernelGivenByItsWaveformServesEveryAnalysisLikeTheBuiltInOne() throws IOException {
    stranger()
        .extension(
            "kernels",
            "<kernel name='own' class='"
                + Strangers.OwnSine.class.getName()
                + "'><parameter name='frequency' default='inf'/></kernel>")
        .writeInto(dropins);
    String spec =
        """
        param K = 1
        param frequency = inf
        system { A = [0.1, pi; -pi, 0.1] }
        line feedback { gain = K delay = DELAY }
        roots limit { }
        roots periodic { count = 1 with frequency = 10 }
        map gains { sweep K from 0.5 to 1 points 2 }
        locus paths { sweep K from 0.5 to 1 points 3 }
        intervals stable { sweep K from 0 to 1 }
        optimize best { vary K from 0.1 to 0.2 }
        simulate response { until = 4 step = 4 history = [1, 0] with frequency = 10 }
        """;
    Map<String, String> columns =
        Map.of(
            "limit",
            "re",
            "periodic",
            "re",
            "gains",
            "re",
            "paths",
            "re",
            "stable",
            "from",
            "best",
            "re",
            "response",
            "x1");
    List<Map<String, Double>> found = new ArrayList<>();
    for (String delay : List.of("sine(1, 0.5, frequency)", "own(frequency)")) {
      Outcome outcome = run(spec.replace("DELAY", delay));
      assertEquals(0, outcome.status(), outcome.err());
      found.add(new HashMap<>());
      for (String name : columns.keySet()) {
        int row = name.equals("response") ? 2 : 1;
        found
            .get(found.size() - 1)
            .put(name, number(out.resolve(name + ".csv"), row, columns.get(name)));
      }
    }
    found.get(0).forEach((name, value) -> assertEquals(value, found.get(1).get(name), 1e-6, name));
  }

  static Stream<Arguments> unusable() {
    Class<?> pair = Strangers.Pair.class;
    return Stream.of(
        arguments(stranger().kernel("sine", pair), "org.tauscope.kernels uses the same name"),
        arguments(stranger().kernel("a-b", pair), "must be letters, digits and underscores"),
        arguments(stranger().kernel("k", String.class), "does not implement"),
        arguments(stranger().kernel("k", Strangers.ThrowingConstructor.class), "no licence server"),
        arguments(
            stranger().extension("kernels", "<kernel name='k'/>"), "lacks the attribute 'class'"),
        arguments(
            stranger().extension("kernels", "<kernel name='k'>"),
            "plugin.xml is malformed at line 1"),
        arguments(
            stranger().extension("kernel", "<kernel name='k'/>"),
            "no extension point org.tauscope.core.kernel"),
        arguments(
            stranger().extension("solvers", "<solver name='s' class='a.Gone' priority='999'/>"),
            "the class a.Gone is missing"),
        arguments(
            stranger().kernel("k", pair).header("Require-Bundle", "org.example.lapack"),
            "needs the bundle org.example.lapack"),
        arguments(
            stranger()
                .kernel("k", pair)
                .header("Require-Bundle", "org.tauscope.core;bundle-version=\"[7,8)\""),
            "needs org.tauscope.core in version [7,8)"),
        arguments(
            stranger().kernel("k", pair).header("Bundle-SymbolicName", ID), "singleton:=true"));
  }

  @ParameterizedTest
  @MethodSource("unusable")
  void unusablePluginIsNamedAndLeftOut(PluginJar jar, String cause) throws IOException {
    jar.writeInto(dropins);

    Outcome outcome = run(HAYES);

    assertTrue(outcome.err().contains(ID) && outcome.err().contains(cause), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertEquals(0, outcome.status());
    assertHayesWasSolved();
    assertEquals(1, Outcome.withDropins(dropins, "plugins").status());
  }

  @Test
  void fileThatIsNoJarIsNamed() throws IOException {
    Files.writeString(dropins.resolve("page.jar"), "<html>");

    assertTrue(run(HAYES).err().contains("page.jar was left out: it cannot be read as a jar"));
    assertHayesWasSolved();
  }

  @Test
  void nameThatTwoPluginsClaimGoesToNeither() throws IOException {
    stranger().kernel("pair", Strangers.Pair.class).writeInto(dropins);
    PluginJar.named("org.example.rival").kernel("pair", Strangers.Pair.class).writeInto(dropins);

    Registry registry = Registry.fromClassPath(List.of(dropins));

    assertTrue(registry.kernel("pair").isEmpty());
    assertEquals(2, registry.problems().size());
  }

  @Test
  void newestVersionOfAPluginIsTaken() throws IOException {
    stranger()
        .kernel("older", Strangers.Pair.class)
        .header("Bundle-Version", "1.9")
        .writeInto(dropins);
    stranger()
        .kernel("newer", Strangers.Pair.class)
        .header("Bundle-Version", "1.10")
        .header(
            "Require-Bundle",
            "org.tauscope.core;bundle-version=\"[0.1,99)\", a.b;resolution:=optional")
        .writeInto(dropins);

    Registry registry = Registry.fromClassPath(List.of(dropins));

    assertTrue(registry.kernel("newer").isPresent() && registry.kernel("older").isEmpty());
  }

  static Stream<Arguments> faultyKernels() {
    return Stream.of(
        arguments(Strangers.ThrowingKernel.class, "no parameter 'misspelt'"),
        arguments(Strangers.ThrowsOffTheRealAxis.class, "broken (Strangers.java:"),
        arguments(Strangers.NanOffTheRealAxis.class, "returned NaN"),
        arguments(Strangers.WeighsTwo.class, "total weight 2"),
        arguments(Strangers.WrongTransform.class, "conformance check 'transform'"));
  }

  @ParameterizedTest
  @MethodSource("faultyKernels")
  void faultyKernelIsNamedAndGivesNoVerdict(Class<?> kernel, String cause) throws IOException {
    stranger().kernel("odd", kernel).writeInto(dropins);

    Outcome outcome =
        run(
            "param w = 1 system { A = [0] delayed [-1] by odd(w) } map faulty { sweep w from 2 to 3 points 4 }");

    assertNotEquals(0, outcome.status());
    assertTrue(outcome.err().contains("the kernel 'odd' of the plug-in " + ID), outcome.err());
    assertTrue(outcome.err().contains(cause), outcome.err());
    assertNoVerdict("faulty");
    assertEquals(0, run(HAYES).status());
  }

  @Test
  void conformShowsWhichCheckFails() throws IOException {
    Path jar = stranger().kernel("odd", Strangers.WrongTransform.class).writeInto(dropins);

    Outcome outcome = Outcome.of("conform", jar);

    assertEquals(1, outcome.status());
    assertTrue(
        outcome.out().contains("FAILED transform") && outcome.out().contains("ok     causality"),
        outcome.out());
  }

  @Test
  void faultySolverAndAnalysisFailAlone() throws IOException {
    stranger()
        .solver("nan", Strangers.NanSolver.class, 0)
        .analysis("endless", Strangers.EndlessAnalysis.class)
        .writeInto(dropins);

    Outcome outcome =
        run("endless deep { } map faulty { solver = nan sweep k from 1 to 2 points 3 }\n" + HAYES);

    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().contains("the analysis 'endless' of the plug-in " + ID), outcome.err());
    assertTrue(outcome.err().contains("the solver 'nan' of the plug-in " + ID), outcome.err());
    assertNoVerdict("faulty");
    assertHayesWasSolved();
  }

  @ParameterizedTest
  @ValueSource(classes = {Strangers.UndecidedSolver.class, Strangers.UndecidedLoopSolver.class})
  void automaticSolverThatCannotDecideIsPassedOver(Class<?> solver) throws IOException {
    stranger().solver("eager", solver, 999).writeInto(dropins);

    Outcome outcome = run(HAYES);

    assertTrue(outcome.err().contains("the class org.example.Lapack is missing"), outcome.err());
    assertHayesWasSolved();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "link='map'                                  | must be none, point or grid, not 'map'",
        "link='point' minSweeps='1'                  | needs minSweeps and minVaried of 0",
        "link='grid' defaultPoints='9'               | needs one or two sweeps",
        "link='grid' minSweeps='3' defaultPoints='9' | needs one or two sweeps",
        "link='grid' minSweeps='1'                   | defaultPoints of at least 2"
      })
  void analysisWhoseClausesDoNotSuitItsLinkIsLeftOut(String attributes, String cause)
      throws IOException {
    stranger()
        .extension("analyses", "<analysis name='odd' class='Odd' " + attributes + "/>")
        .writeInto(dropins);

    Registry registry = Registry.fromClassPath(List.of(dropins));
    assertTrue(registry.analysis("odd").isEmpty());
    assertTrue(registry.problems().toString().contains(cause), registry.problems()::toString);
  }
}
