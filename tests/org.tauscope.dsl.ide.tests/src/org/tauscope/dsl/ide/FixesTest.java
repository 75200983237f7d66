package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tauscope.dsl.ide.Typed.PLANT;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.dsl.ide.editing.EditorDiagnostic;
import org.tauscope.dsl.ide.editing.QuickFix;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.TextEdits;

class FixesTest {
  private static String mend(String text, String label) {
    List<QuickFix> fixes =
        Typed.SERVICES.open(text).problems().stream()
            .flatMap(problem -> problem.fixes().stream())
            .toList();
    QuickFix fix =
        fixes.stream()
            .filter(f -> f.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError(fixes.stream().map(QuickFix::label).toList()));
    String mended = TextEdits.apply(text, List.of(fix.edit()));
    assertEquals(List.of(), Typed.errors(mended), mended);
    return mended;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '"',
      textBlock =
          """
          line f { delay = sawtoth(1, 1) }       : Change to 'sawtooth'            : line f { delay = sawtooth(1, 1) }
          line f { delay = windw(1) }            : Change to 'window'              : line f { delay = window(1) }
          line f { delay = Tau }                 : Change to 'tau'                 : line f { delay = tau }
          line f { dealy = 1 }                   : Change to 'delay'               : line f { delay = 1 }
          rots r { }                             : Change to 'roots'               : roots r { }
          line f { delay = sine(1) }             : Add 'amplitude = 0.5'           : line f { delay = sine(1, amplitude = 0.5) }
          line f { delay = sine(amplitude = 1) } : Add 'mean = 1'                  : line f { delay = sine(amplitude = 1, mean = 1) }
          line f { delay = sine() }              : Add 'mean = 1, amplitude = 0.5' : line f { delay = sine(mean = 1, amplitude = 0.5) }
          """)
  void mends(String slip, String label, String mended) {
    assertEquals(PLANT + mended, mend(PLANT + slip, label));
  }

  @Test
  void declaresAMissingParameterBesideTheOthers() {
    assertEquals(
        "param K = 1 // gain\r\nparam eps = 1\r\nsystem { A = K * eps }\r\n",
        mend("param K = 1 // gain\r\nsystem { A = K * eps }\r\n", "Declare the parameter 'eps'"));
    assertEquals(
        "// A plant.\nparam λ = 1\n\nsystem { A = λ }",
        mend("// A plant.\nsystem { A = λ }", "Declare the parameter 'λ'"));
  }

  @Test
  void addsWhatABlockLacks() {
    assertEquals(
        PLANT + "line f {\n    delay = 1\n}", mend(PLANT + "line f {}", "Add 'delay = 1'"));
    String controlled = PLANT + "line f { delay = tau }\n";
    assertEquals(
        controlled + "map m {\n    sweep tau from 0 to 2 points 200\n}",
        mend(controlled + "map m {\n}", "Add 'sweep tau from 0 to 2 points 200'"));
  }

  @Test
  void underlinesSomethingWhereTheTextEndsTooEarly() {
    SpecDocument spec = Typed.SERVICES.open("param a =\n\n");
    EditorDiagnostic problem = spec.problems().get(0);
    assertEquals("=", spec.text(problem.region()));
  }
}
