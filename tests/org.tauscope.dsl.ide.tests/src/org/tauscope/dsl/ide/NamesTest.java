package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.Occurrence;
import org.tauscope.dsl.ide.editing.TextEdits;

/** Go to definition, and rename. */
class NamesTest {
  /** Each word in capitals stands for one name. */
  private static final String SPEC =
      """
      // gain and u
      param PARAMETER = 1
      param u = 0.5
      waveform WAVE(VARIABLE) = sin(VARIABLE) * PARAMETER
      system { STATE' = -STATE(t - u) equilibrium near STATE = 0 }
      line LINE { gain = PARAMETER delay = WAVE(mean = PARAMETER, amplitude = u) }
      map a { sweep PARAMETER from 1 to 2 }
      roots b { each (u, PARAMETER) in (0, 1) }
      roots c { with PARAMETER = 2 }
      """;

  private static String rename(String marked, String name) throws EditRefusedException {
    Typed typed = Typed.at(marked);
    return TextEdits.apply(typed.spec().text(), typed.spec().rename(typed.cursor(), name));
  }

  @ParameterizedTest
  @CsvSource({
    "PARAMETER, gain, κ₁",
    "PARAMETER, mean, gamma",
    "WAVE, w, points",
    "VARIABLE, u, phase",
    "STATE, x, delay",
    "LINE, u, sweep"
  })
  void renamesEveryUseAndNothingElse(String place, String old, String fresh)
      throws EditRefusedException {
    int last = SPEC.lastIndexOf(place);
    String marked = (SPEC.substring(0, last) + "|" + SPEC.substring(last)).replace(place, old);
    assertEquals(SPEC.replace(place, fresh), rename(marked, fresh));
  }

  @Test
  void renamesAllSpellingsOfAName() throws EditRefusedException {
    assertEquals(
        "param m = 1 system { A = -m }", rename("param \u00b5| = 1 system { A = -\u03bc }", "m"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          param |a = 1 param b = 2 system { A = a }           : b     : already defined
          param |a = 1 system { A = a * pi }                  : pi    : already means
          param |a = 1 waveform w(u) = a * u system { A = 1 } : u     : already means
          param |a = 1 system { A = a }                       : sweep : word of the language
          param |a = 1 system { A = a }                       : 2a    : starts with a letter
          param |a = 1 system { A = a }                       : a b   : starts with a letter
          system { A = |pi }                                  : p     : that this spec defines
          param |a = 1 system { A = a * }                     : b     : error in line 1
          """)
  void refusesWhatWouldChangeTheMeaning(String marked, String name, String reason) {
    String message =
        assertThrows(EditRefusedException.class, () -> rename(marked, name)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static Optional<Integer> definition(String marked) {
    Typed typed = Typed.at(marked);
    return typed
        .spec()
        .nameAt(typed.cursor())
        .map(Occurrence::definition)
        .map(region -> region.getOffset());
  }

  @Test
  void findsDefinitionsBelowAndInBrokenText() {
    assertEquals(Optional.of(23), definition("system { A = |a } param a = 1"));
    assertEquals(Optional.of(6), definition("param a = 1 system { A = a| * }"));
    assertEquals(Optional.of(6), definition("param a = 1 system { A = ) } line f { gain = |a }"));
    assertEquals(Optional.empty(), definition("param gamma = 1 line f { delay = |gamma(1, 2) }"));
  }
}
