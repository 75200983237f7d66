package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.dsl.ide.Typed.PLANT;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.dsl.ide.editing.Help;

class HoverTest {
  private static String hover(String marked) {
    Typed typed = Typed.at(marked);
    return typed.spec().help(typed.cursor()).map(Help::plain).orElse("");
  }

  @Test
  void showsAParametersDefinitionValueAndComment() {
    assertEquals("K = 0.5\n\nthe gain", hover(PLANT + "line f { gain = |K delay = 1 }"));
    assertEquals("tau = 2 * K = 1", hover(PLANT + "line f { delay = tau| }"));
    assertEquals("a = -2", hover(PLANT + "param |a = -2"));
    assertEquals("φ = pi / 4 = 0.7853981634", hover(PLANT + "param |φ = pi / 4"));
    assertEquals(
        "C = K * identity(2)\n2×2 matrix:\n[0.5, 0]\n[0, 0.5]",
        hover(PLANT + "param |C = K * identity(2)"));
  }

  @Test
  void showsAValueBesideErrors() {
    assertEquals("tau = 2 * K = 1", hover(PLANT + "line f { gain = unknown delay = |tau }"));
    assertEquals("tau = 2 * K = 1", hover(PLANT + "line f { delay = |tau gain = }"));
  }

  @Test
  void showsAPlugInKernelsFormulaAndArguments() {
    assertEquals(
        """
        window(low, high = 3)
        ρ(θ) = const for low < θ < high

        An average over a <window>.
        low: Where it opens.
        high: Where it closes.""",
        hover(PLANT + "line f { delay = win|dow(1) }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '"',
      textBlock =
          """
          param w = sine line f { delay = |w(1, 0.5) }           : amplitude · sin(frequency · t)
          param gamma = 3 line f { delay = |gamma(1, gamma) }    : gamma(mean, shape)
          param gamma = 3 line f { delay = gamma(1, |gamma) }    : gamma = 3
          waveform w(u) = sin(u)^3 line f { delay = |w(1, 0.5) } : w(u) = sin(u)^3
          density d(s) = s from 0 to 1 line f { delay = |d }     : d(s) = s from 0 to 1
          line f { delay = window(|high = 1) }                   : Where it closes.
          line f { |lowpass = 1 }                                : corner rate
          line f { coupling = |rotation(1) }                     : rotation(phi)
          |survey s { }                                          : effort
          survey s { |effort = 1 }                               : How hard to look.
          map m { sweep K from 0 |to 1 }                         : ends included
          roots r { solver = |roots }                            : solver = roots
          param a = |π                                           : 3.14159
          """)
  void explains(String text, String expected) {
    String shown = hover(PLANT + text);
    assertTrue(shown.contains(expected), shown);
  }

  @Test
  void showsAStatesEquation() {
    assertEquals("v' = -x\n\nspeed", hover("system { x' = |v\n v' = -x % speed\n}"));
  }

  @Test
  void saysNothingOfCommentsAndUnknownNames() {
    assertEquals("", hover(PLANT + "// ta|u"));
    assertEquals("", hover(PLANT + "param a = ot|her"));
  }
}
