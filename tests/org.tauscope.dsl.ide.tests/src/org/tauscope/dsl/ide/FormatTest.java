package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.core.registry.Registry;

class FormatTest {
  private static final SpecFormatter FORMATTER = new SpecFormatter(Registry.installed());

  private static String format(String text) {
    SpecFormatter.Outcome outcome = FORMATTER.format(text.getBytes(StandardCharsets.UTF_8));
    assertTrue(outcome.errors().isEmpty(), outcome.errors().toString());
    return new String(outcome.bytes(), StandardCharsets.UTF_8);
  }

  @Test
  void givesEachStatementALineAndSetsBlocksApart() {
    assertEquals(
        """
        // Head

        param K = -2^-1 * (1 + pi) / sin(2);
        param b = 1

        // About the plant
        system {
            x' = -x(t - 1) +
                K * x
            equilibrium near x = 0
        }

        line f { # why
            delay = sine(mean = 1, amplitude = 0.5)

            /* off */
        }

        roots r {}

        map m {
            sweep K from -1 to (1 + b) points 3
            each (b) in (1), (-2)
        }
        """,
        format(
            """


              // Head\s\s



            param K=- 2 ^ - 1*( 1+pi )/sin (2) ; param b=1
                  // About the plant
            system
            {

            x '=-x( t-1 )+
            K*x equilibrium near x=0}line f{# why
            \tdelay=sine( mean=1 ,amplitude=0.5 )


            /* off */

            } roots r{
            }map m{sweep K from-1 to(1+b)points 3 each(b)in(1),(-2)}"""));
  }

  @Test
  void keepsColumnsOfCommentsAndMatrices() {
    assertEquals(
        """
        param a = 1         // first
        param long = 2 * a  // second
        param M = [ 1,  20;
                   -3,   4]
        param N = [
             1  2
            -3  4
        ]
        """,
        format(
            """
            param a=1           // first
            param long=2*a      // second
            param M=[ 1,  20;
                     -3,   4]
            param N=[
              1  2
             -3  4
               ]
            """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param M = [1 -2; 3 4]",
        "param M = [[1 2] [3 4]]",
        "param M = [1 - 2, 3]",
        "param a = 2 .^ 2",
        "param a = 1 + ...\n    2",
        "param a = 1 + \\\n    2",
        "param a = np.sqrt(2)²",
        "param a = 1\nparam M = [a -a]",
        "line f {\n    delay = sine(1, 0,5)\n}"
      })
  void keepsSpacesThatMeanSomethingOrShowASlip(String text) {
    assertEquals(text + "\n", format(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked) {
    for (String end : new String[] {"\n", "\r\n", "\r"}) {
      String head = (marked ? "\ufeff" : "") + "// café – 5 €" + end;
      byte[] tidy = (head + "system {" + end + "    A = 2 × 3" + end + "}" + end).getBytes(charset);
      SpecFormatter.Outcome outcome = FORMATTER.format((head + "system{A=2×3}").getBytes(charset));
      assertArrayEquals(tidy, outcome.bytes());
      assertTrue(outcome.changed());
      assertFalse(FORMATTER.format(tidy).changed());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param a=1\nsystem{A=",
        "param a=1\nparam b=0,5",
        "param a=1\n/* open",
        "param a=1\n)",
        "param a=1\nparam b=?"
      })
  void leavesASpecWithASyntaxErrorAlone(String text) {
    byte[] file = text.getBytes(StandardCharsets.UTF_8);
    SpecFormatter.Outcome outcome = FORMATTER.format(file);
    assertArrayEquals(file, outcome.bytes());
    assertFalse(outcome.changed());
    assertEquals(2, outcome.errors().get(0).span().line());
  }

  @Test
  void leavesASpecPastALimitAlone() {
    byte[] file =
        ("param a=" + "(".repeat(5000) + "1" + ")".repeat(5000)).getBytes(StandardCharsets.UTF_8);
    assertEquals(1, FORMATTER.format(file).errors().size());
  }

  @Test
  void leavesBytesAloneThatItCouldNotWriteBack() {
    byte[] whole = "\ufeffparam a=1 // x".getBytes(StandardCharsets.UTF_16LE);
    byte[] cut = Arrays.copyOf(whole, whole.length - 1);
    SpecFormatter.Outcome outcome = FORMATTER.format(cut);
    assertArrayEquals(cut, outcome.bytes());
    assertEquals(1, outcome.errors().size());
  }

  @Test
  void formatsBesideErrorsOfMeaning() {
    assertEquals("param a = unknown\n", format("param a=unknown"));
    assertEquals("", format(""));
    assertEquals("// only\n", format(" // only"));
  }
}
