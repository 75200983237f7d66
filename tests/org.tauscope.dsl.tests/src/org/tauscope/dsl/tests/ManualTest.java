package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.language.BlockSettings;
import org.tauscope.dsl.language.BuiltinFunction;

/** Runs the specs that the manual shows, with the installed plug-ins. */
class ManualTest {
  private static final Path MANUAL = Path.of("../../docs/language.md");
  private static final SpecReader READER = new SpecReader(Registry.installed());

  private static String manual() throws IOException {
    return Files.readString(MANUAL).replace("\r\n", "\n");
  }

  private static List<String> blocks(String label) throws IOException {
    return matches("(?s)```" + label + "\n(.*?)```", MANUAL);
  }

  private static List<String> matches(String regex, Path page) throws IOException {
    String text = Files.readString(page).replace("\r\n", "\n");
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(MANUAL.getParent())) {
      Stream<Path> pages = files.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(Path.of("../../README.md")), pages).toList();
    }
  }

  static List<String> specs() throws IOException {
    List<String> specs = new ArrayList<>();
    for (Path page : pages()) {
      // That guide's spec needs its plug-in; releng/check-archive builds it and runs the spec.
      if (!page.endsWith("plugins.md")) {
        specs.addAll(matches("(?s)```tau\n(.*?)```", page));
      }
    }
    return specs;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsToItsFileAndHeading(Path page) throws IOException {
    // A number in the parentheses is code, as in x[1..2](0).
    for (String link : matches("\\]\\((?!\\d+\\))([^):\\s]+)\\)", page)) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertTrue(Files.exists(target), link);
      if (parts.length > 1) {
        Stream<String> anchors =
            matches("(?m)^#+ (.*)", target).stream()
                .map(h -> h.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
        assertTrue(anchors.anyMatch(parts[1]::equals), link);
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("specs")
  void eachSpecRunsWithoutWarningOrFailure(String spec) {
    Reading reading = READER.read(spec);
    assertEquals("", Specs.messages(reading));
    List<AnalysisRequest> analyses = reading.study().orElseThrow().analyses();
    assertFalse(analyses.isEmpty());
    for (AnalysisRequest request : analyses) {
      assertFalse(RunContext.of(Registry.installed()).run(request).hasFailures(), request.name());
    }
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      return files.filter(file -> file.toString().endsWith(".tau")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachExampleReadsWithoutWarning(Path example) throws IOException {
    assertEquals("", Specs.messages(READER.read(Files.readString(example))));
  }

  @Test
  void theMessageShownIsTheOneGiven() throws IOException {
    Diagnostic error = READER.read(blocks("tau refused").get(0)).diagnostics().get(0);
    assertEquals(blocks("text").get(0), error.render("focus.tau") + "\n");
  }

  @Test
  void allFunctionsAndSettingsAreNamed() throws IOException {
    List<String> words = new ArrayList<>();
    for (BuiltinFunction function : BuiltinFunction.values()) {
      words.add(function.word());
    }
    BlockSettings.LINE.forEach(setting -> words.add(setting.key()));
    words.removeAll(List.of(manual().split("\\W+")));
    assertEquals(List.of(), words);
  }
}
