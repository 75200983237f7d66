package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tauscope.dsl.ide.Typed.PLANT;

import java.util.List;
import org.eclipse.xtext.util.ReplaceRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.TextEdits;

class CompletionTest {
  private static List<Proposal> proposals(String marked) {
    Typed typed = Typed.at(marked);
    return typed.spec().proposals(typed.cursor());
  }

  private static List<String> names(String marked) {
    return proposals(marked).stream().map(Proposal::name).toList();
  }

  private static String accept(String marked, Proposal proposal) {
    return TextEdits.apply(
        marked.replace("|", ""),
        List.of(new ReplaceRegion(proposal.replaced(), proposal.snippet().text())));
  }

  private static String acceptFirst(String marked) {
    return accept(marked, proposals(marked).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          line f { | }                                : delay gain coupling latency memory lowpass
          line f { gain = K | delay = 1 }             : coupling latency memory lowpass
          line f { gain = K; l| }                     : latency lowpass
          line f { LAT|                               : latency
          line f { gain = ta| }                       : tau tan tanh
          line f { gain = 2 * (1 + k|) }              : K
          line f { gain = saw| }                      :
          line f { delay = s| }                       : sawtooth sine square sin sinh sqrt sign
          line f { delay = wi| }                      : window
          line f { delay = sine(1, am|) }             : amplitude
          line f { delay = sine(1, me|) }             :
          line f { delay = sine(fr|, frequency = 1) } :
          line f { delay = window(hi| }               : high
          map m { sweep | }                           : K tau
          map m { sweep K | }                         : from
          map m { sweep K from 0 t| }                 : to
          map m { sweep K from 0 to 1 p| }            : points
          map m { each (K, |) }                       : K tau
          map m { each K | }                          : in
          roots r { | }                               : count solver with each
          roots r { solver = ro| }                    : roots
          survey s { | }                              : effort solver sweep vary with each
          survey s { sweep K from 0 to 1; | }         : effort solver vary with each
          param w = tri|                              : triangle
          param w = sine line f { delay = w| }        : w window
          param |                                     :
          param later = 1 param x = la|               : later
          param x = la| param later = 1               : later
          waveform w(phase) = pha|                    : phase
          su|                                         : survey
          sys|                                        :
          param a = 1|                                :
          // li|                                      :
          /* li| */                                   :
          """)
  void offersWhatFits(String text, String expected) {
    assertEquals(expected == null ? "" : expected, String.join(" ", names(PLANT + text)));
  }

  @Test
  void knowsTheFormOfTheSystem() {
    assertEquals(List.of("A", "period", "trivial", "input", "delayed"), names("system { | }"));
    assertEquals(
        List.of("period", "trivial", "input", "equilibrium", "rotating", "orbit"),
        names("system { x' = -x\n | }"));
    assertEquals(List.of("x", "v"), names("system { x' = v  v' = -x  equilibrium near | }"));
    assertEquals(List.of("speed"), names("system { x' = spe|\n speed' = -x }"));
    assertEquals(List.of("uniform"), names("system { x' = -x(t - uni|) }"));
    assertEquals(List.of("uniform"), names("system { A = [0 1; 2 3] delayed [1 0; 0 1] by uni| }"));
    assertEquals(List.of("tau"), names("param tau = 1 system { A = [0, 1; tau| }"));
  }

  @Test
  void isNotPutOffBySlipsElsewhere() {
    String broken =
        "param a = (1 +\nparam late = 2\nsystem { A = [1, ]] }\nline f {\n gain = 1 2 )\n";
    assertEquals(List.of("coupling"), names(broken + " cou|\n}"));
    assertEquals(List.of("late"), names(broken + " latency = lat|\n"));
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void doesNotHangBelowAWallOfComments() {
    assertEquals(List.of("count"), names("// old\n".repeat(50_000) + "roots r { cou| }"));
  }

  @Test
  void writesAKernelWithItsArgumentsAsFields() {
    String marked = PLANT + "line f { delay = saw| }";
    Proposal sawtooth = proposals(marked).get(0);
    String text = sawtooth.snippet().text();
    assertEquals("sawtooth(mean = 1, amplitude = 0.5)", text);
    assertEquals("(mean, amplitude, frequency = inf)", sawtooth.detail());
    assertEquals(
        List.of("1", "0.5"),
        sawtooth.snippet().fields().stream()
            .map(f -> text.substring(f.getOffset(), f.getOffset() + f.getLength()))
            .toList());
    assertEquals(
        PLANT + "line f { delay = window(low = 0.25) }",
        acceptFirst(PLANT + "line f { delay = win| }"));
  }

  @Test
  void keepsArgumentsAndValuesThatAreThere() {
    assertEquals("line f { delay = square(1, 2) }", acceptFirst("line f { delay = squ|(1, 2) }"));
    assertEquals(
        "line f { delay = sawtooth(1, 2) }", acceptFirst("line f { delay = s|ine(1, 2) }"));
    assertEquals("line f { latency = 2 }", acceptFirst("line f { lat| = 2 }"));
  }

  @Test
  void writesAPlugInsBlockWithTheSpecsParametersAndLineEnds() {
    String start = (PLANT + "roots survey1 {}\n").replace("\n", "\r\n");
    assertEquals(
        start
            + "survey survey2 {\r\n    sweep K from 0 to 2 points 7\r\n    vary tau from 0 to 2\r\n}",
        acceptFirst(start + "sur|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"|", PLANT + "line feedback { gain = K delay = tau }\n|"})
  void everyBlockIsRightAsItIsInserted(String marked) {
    List<Proposal> blocks =
        proposals(marked).stream()
            .filter(p -> marked.length() > 1 || p.name().equals("system"))
            .toList();
    assertTrue(blocks.size() >= 2);
    for (Proposal block : blocks) {
      assertEquals(List.of(), Typed.errors(accept(marked, block)), block.snippet().text());
    }
  }

  @Test
  void everyKernelIsRightAsItIsInserted() {
    String marked =
        PLANT + "waveform w(u) = cos(u) density d(s) = s from 0 to 1 line f { delay = | }";
    List<Proposal> kernels =
        proposals(marked).stream().takeWhile(p -> !p.name().equals("K")).toList();
    assertFalse(kernels.size() < 10, kernels.toString());
    for (Proposal kernel : kernels) {
      assertEquals(List.of(), Typed.errors(accept(marked, kernel)), kernel.name());
    }
  }
}
