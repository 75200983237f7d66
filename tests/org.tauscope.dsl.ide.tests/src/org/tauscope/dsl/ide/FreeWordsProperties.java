package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** A spec of release 0.1.0 means the same when its names are words that the language has since. */
class FreeWordsProperties {
  private static final SpecReader READER = new SpecReader(Registry.installed());

  private static final List<String> WORDS =
      List.of(
          "i",
          "j",
          "function",
          "if",
          "and",
          "or",
          "not",
          "rotating",
          "trivial",
          "frequency",
          "period",
          "A",
          "heaviside",
          "conj",
          "real",
          "imag",
          "arg",
          "Re",
          "Im",
          "angle",
          "then",
          "else");

  /**
   * Each #n is a name, and each ~ a space or a line break. Statements follow one another closely.
   */
  private static final String SPEC =
      """
      param #0 = 0.5~param #1 = #0~roots #7 {~with #0 = #0~each #1 in #0, 2~}
      param #2 = sine~waveform #3(#0) = sin(#0) * #1~density #4(#5) = #5 from #0 to #0 + #1
      system {~#5' = 1 - #5(t - #4) - #0~#6' = -#6 + #5~#7' = -#7 + #6(t - #2(2, #1)) * #1~#8' = #0 -
        #8(t - #3(1, #0))~#9' = #7 - #9 - 2 * #8~equilibrium near #5 = #0, #8 = #1~}
      line #6 {~gain = #1~delay = #0~}~param a = #0 - #1~map #9 {~sweep #0 from #1 to 1 + #1 points 2~}
      simulate #8 {~until = #0~}
      """;

  private static String named(String spaced, List<String> names) {
    return Pattern.compile("#(\\d)")
        .matcher(spaced)
        .replaceAll(name -> names.get(Integer.parseInt(name.group(1))));
  }

  private static double[] rates(String text) {
    Reading reading = READER.read(text);
    assertEquals(List.of(), reading.diagnostics(), text);
    Equations f = reading.study().orElseThrow().model().closedLoop().equations();
    double[] rates = new double[f.states().size()];
    f.evaluate(0, IntStream.range(0, f.arguments()).mapToDouble(Math::cos).toArray(), rates);
    return rates;
  }

  private static List<List<Object>> roles(String text) {
    return Typed.SERVICES.open(text).words().stream()
        .map(word -> List.<Object>of(word.role(), word.starts()))
        .toList();
  }

  @Property(tries = 150, seed = "13", shrinking = ShrinkingMode.OFF)
  void anyOfThemMayNameAnything(@ForAll long seed) {
    Random random = new Random(seed);
    String spaced =
        Pattern.compile("~").matcher(SPEC).replaceAll(gap -> random.nextBoolean() ? " " : "\n");
    List<String> words = new ArrayList<>(WORDS);
    Collections.shuffle(words, random);
    String plain = named(spaced, IntStream.range(0, 10).mapToObj(k -> "name" + k).toList());
    String text = named(spaced, words);
    assertArrayEquals(rates(plain), rates(text), text);
    assertEquals(roles(plain), roles(text), text);
  }

  @Example
  void aStateMayFollowANumberWithoutASpace() {
    assertArrayEquals(
        new double[] {2, -Math.cos(1)}, rates("system { x' = 2i' = -i } simulate s { }"));
  }

  @Example
  void anOverrideMayUseThem() {
    for (String word : WORDS) {
      Reading reading =
          READER.read(
              "param # = 3 param K = 0 system { A = K }".replace("#", word),
              List.of("K=#-1+2*#".replace("#", word)));
      assertEquals(new Value.Scalar(8), reading.value("K").orElseThrow(), word);
    }
  }
}
