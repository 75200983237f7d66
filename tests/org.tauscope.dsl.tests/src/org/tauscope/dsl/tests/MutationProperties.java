package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Reading;

/** Damaged specs give a study or a placed error, and never a crash. -Dmutations=N runs more. */
class MutationProperties {
  static final String SPEC =
      """
      param K = 2 * half  param half = 0.4 // gain
      param wave = trap   param B = [[0, 1], [K, -1]]'  param C = [1 -2; 3 4]
      waveform trap(u) = max(-1, min(1, 2 * sin(u)))
      density bump(s) = s^2 from 0 to half
      line feedback { gain = K; coupling = rotation(pi) * B^2 + C delay = wave(1, amplitude = 0.5) }
      map domain { sweep K from -1 to 1 points 5 each (half, wave) in (1, sine), (2, square) }
      optimize best { vary K from 0 to 1 with half = 1 solver = roots }
      simulate response { until = 10 history = [1, 0] }
      """;
  static final List<String> SYSTEMS =
      List.of(
          "system { A = diagonal(1, cos(t)) delayed identity(2) by bump period = 2 * pi }",
          "system { x' = K - x² + y(t - gamma(1, 2)) y' = -y * abs(x) equilibrium near x = 1, y = 0 }",
          """
          function g(u, s) = if(u > 0 and not s == 1, u^2, -s) param c = g(K, 2) * exp(0.5i)
          system { u = g(x, K) * [1 - y(t - 1)] s(t) = u(t - bump) + u(t - 1 - x^2)
            x'' = -x'(t - 1) - x + s(t - 2) + real(c) y' = -y trivial = 0 }
          """,
          """
          param c = [1, i] * diagonal(2j, K) * conj([1; i])
          system { x' = (1 + i - abs(x)^2) * x + 0.1 * x(t - half) u = x * conj(x)
            y' = u - y + imag(c) s = arg(x) rotating near x = 1, y = 1, frequency = 1 }
          """);

  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|.");
  private static final List<String> ODD =
      List.of(
          "", "0", "1e308", "inf", "-", "/*", "\"", "...", "2e", "\uD835", "\u0000", "t", "[", "\r",
          ".", "broken");
  private static final Pattern JARGON = Pattern.compile("Exception|viable|RULE_|EOF|\\bnull\\b");

  /** The last two systems have three real states, and the last takes no kernel in its line. */
  private static String spec(int system) {
    String others =
        system < 2
            ? SPEC
            : SPEC.replace("rotation(pi) * B^2 + C", "identity(3)")
                .replace("[1, 0]", "[1, sin(t), K]");
    return (system < 3 ? others : others.replace("wave(1, amplitude = 0.5)", "0.1"))
        + SYSTEMS.get(system);
  }

  static String mutate(Random random) {
    String text = spec(random.nextInt(SYSTEMS.size()));
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(m -> m.group()).toList());
    for (int edits = 1 + random.nextInt(3); edits > 0 && !pieces.isEmpty(); edits--) {
      int at = random.nextInt(pieces.size());
      String other = pieces.get(random.nextInt(pieces.size()));
      switch (random.nextInt(8)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, other);
        case 2 -> pieces.set(at, ODD.get(random.nextInt(ODD.size())));
        case 3 -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(60))).clear();
        default -> {
          // Swapping words or numbers mostly keeps the syntax, and so reaches the compiler.
          List<Integer> words =
              IntStream.range(0, pieces.size())
                  .filter(
                      i -> pieces.get(i).matches("\\d+|[KBCxytsucgi]|half|wave|trap|bump|pi|sine?"))
                  .boxed()
                  .toList();
          String word = pieces.get(words.get(random.nextInt(words.size())));
          pieces.set(words.get(random.nextInt(words.size())), word);
        }
      }
    }
    return String.join("", pieces);
  }

  @Test
  void theUndamagedSpecsAreRight() {
    for (int system = 0; system < SYSTEMS.size(); system++) {
      assertTrue(
          Specs.READER.read(spec(system)).study().isPresent(),
          Specs.messages(Specs.READER.read(spec(system))));
    }
  }

  @Test
  void noMutationCrashesTheReader() {
    Random random = new Random(6);
    for (int i = Integer.getInteger("mutations", 800); i > 0; i--) {
      String text = mutate(random);
      try {
        check(text);
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError(text, fault);
      }
    }
  }

  private static void check(String text) {
    Reading reading = Specs.READER.read(text);
    assertEquals(
        reading.study().isEmpty(), reading.diagnostics().stream().anyMatch(Diagnostic::isError));
    for (Diagnostic diagnostic : reading.diagnostics()) {
      assertTrue(diagnostic.span().length() >= 0 && diagnostic.span().end() <= text.length());
      assertFalse(JARGON.matcher(diagnostic.message()).find(), diagnostic.message());
    }
    List.of("K", "B", "C", "wave", "c").forEach(reading::value);
    reading
        .study()
        .ifPresent(
            study ->
                assertEquals(
                    study.model().states(), study.model().closedLoop().equations().states()));
  }
}
