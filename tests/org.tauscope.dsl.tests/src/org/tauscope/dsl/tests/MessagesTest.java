package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Span;

/**
 * Pins the messages. A file in resources/messages holds cases: a line {@code === title}, a spec, a
 * line {@code ---} with any overrides behind it, and the expected output. A spec without the word
 * system gets one behind it. With -Dmessages.update=true the outputs are written, to be reviewed.
 */
class MessagesTest {
  private static final Pattern CASE =
      Pattern.compile("(?ms)^=== (.*?)\n(.*?)^---(.*?)\n(.*?)(?=^=== |\\z)");

  record Case(String title, String spec, String overrides, String expected) {
    String text() {
      return spec.matches("(?si).*\\bsystem\\b.*") ? spec : spec + Specs.PLANT;
    }

    String actual() {
      List<String> sets = Pattern.compile(" --set ").splitAsStream(overrides).skip(1).toList();
      return Specs.messages(Specs.READER.read(text(), sets)) + "\n";
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("resources/messages"))) {
      for (Path file : files.sorted().toList()) {
        all.addAll(cases(file));
      }
    }
    return all;
  }

  private static List<Case> cases(Path file) throws IOException {
    List<Case> cases =
        CASE.matcher(Files.readString(file).replace("\r\n", "\n"))
            .results()
            .map(match -> new Case(match.group(1), match.group(2), match.group(3), match.group(4)))
            .toList();
    if (Boolean.getBoolean("messages.update")) {
      Files.writeString(
          file,
          cases.stream()
              .map(c -> "=== %s\n%s---%s\n%s".formatted(c.title, c.spec, c.overrides, c.actual()))
              .collect(Collectors.joining()));
    }
    return cases;
  }

  @TestFactory
  Stream<DynamicTest> eachSlipGetsItsMessage() throws IOException {
    List<Case> cases = cases();
    assertTrue(cases.size() > 100);
    return cases.stream()
        .map(
            c ->
                DynamicTest.dynamicTest(
                    c.title(),
                    () -> {
                      assertFalse(c.expected().isBlank());
                      assertEquals(c.expected().strip(), c.actual().strip());
                    }));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param K = 0,8",
        "K = 1",
        "parm K = 1",
        "param K = 2 pi",
        "param K = 1 param L = k",
        "param K = 1 line a { gian = K delay = 1 }",
        "line a { delay = sine(1, amplitud = 0.5) }",
        "line a { gain = 1, delay = 1 }",
        "line { delay = 1 }",
        "param K = 1 param B = [K -K]",
        "param K = 1 line a { delay = K } roots r { each K in [1, 2] }",
        "rots r { }",
        "par a = 1",
        "system { 2 * x'' + x' + x = sin(x(t - 1)) }",
        "system { z' = (i - |z|^2) * z }",
        "f(x) = x^2",
        "param a = 1 ~= 2",
        "param a = 1&&0",
        "param a = 1 || 0",
        "param a = !(1 > 2)",
        "param a = pow(1 + 1, 2)",
        "param a = 2im",
        "param a = if(1 < 2)then(3)else(4)",
        "param a = H(1)",
        "system { x' = -delay(x, 1 + 0.5) }",
        "system { x' = -x[t - 1] }",
        "system { dx/dt = -x }",
        "system { d2x/dt2 = -x }",
        "system { y\" = -y }",
        "system { y'' = -y(t - 1)' }",
        "system { z' = i * z  n' = z.re - n }"
      })
  void theFirstReplacementMendsTheSpec(String slip) {
    String text = new Case("", slip + "\n", "", "").text();
    Diagnostic error = Specs.onlyError(text);
    String mended =
        text.substring(0, error.span().offset())
            + error.replacements().get(0)
            + text.substring(error.span().end());
    assertEquals("", Specs.messages(Specs.READER.read(mended)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void positionsCountLinesOfAnyEndAndLettersOfAnyWidth(String end) {
    Span span =
        Specs.onlyError("// a" + end + end + "param 𝜆 = nothing" + end + Specs.PLANT).span();
    assertEquals(List.of(3, 11), List.of(span.line(), span.column()));
  }
}
