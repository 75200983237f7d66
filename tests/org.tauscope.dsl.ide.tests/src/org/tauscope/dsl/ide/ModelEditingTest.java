package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.TextEdits;
import org.tauscope.dsl.language.Role;

/** The editor's services on functions, named terms, derivatives, conditions and complex states. */
class ModelEditingTest {
  private static final String SPEC =
      """
      function hill(x, n) = 1 / (1 + x^n) // saturation

      system {
          flow(t) = hill(abs(z), 2) * (t > 1 and not (y >= -2 or y == 0)) // into y
          y'' = flow(t - 1) - y'(t - 2) - y
          z' = (2i - i) * z
      }

      simulate run {
          history = [sin(t), cos(t), 1]
      }
      """;
  private static final SpecDocument DOCUMENT = Typed.SERVICES.open(SPEC);

  private static List<String> proposals(String marked) {
    Typed typed = Typed.at(marked);
    return typed.spec().proposals(typed.cursor()).stream()
        .map(proposal -> proposal.snippet().text())
        .toList();
  }

  @Test
  void formattingRestoresTheLayout() {
    String cramped =
        SPEC.replaceAll(" ?([-+*/=,>]+) (?!sat|into)", "$1")
            .replace("'(", "' (")
            .replace("not (", "not(");
    assertEquals(SPEC, TextEdits.apply(cramped, Typed.SERVICES.open(cramped).layout()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hill(abs   | FUNCTION | saturation
          n) //      | VARIABLE | An argument
          flow(t - 1 | STATE    | into y
          and not    | KEYWORD  | A condition
          not (      | KEYWORD  | A condition
          i) * z     | CONSTANT | The imaginary unit
          """)
  void wordsAreColouredAndExplained(String place, Role role, String help) {
    int offset = SPEC.indexOf(place);
    assertEquals(role, DOCUMENT.wordAt(offset).orElseThrow().role());
    assertTrue(DOCUMENT.help(offset).orElseThrow().prose().startsWith(help));
  }

  @ParameterizedTest
  @CsvSource({"hill, hill", "flow, flow", "y'', y", "x^n, x"})
  void renamingReachesAllUses(String place, String name) throws EditRefusedException {
    String renamed = TextEdits.apply(SPEC, DOCUMENT.rename(SPEC.indexOf(place), "other"));
    assertEquals(SPEC.replaceAll("(?<!into )\\b" + name + "\\b", "other"), renamed);
  }

  @Test
  void theOutlineLeadsToEachName() {
    Lines lines = new Lines(SPEC);
    List<DocumentSymbol> outline = DOCUMENT.outline();
    List<DocumentSymbol> symbols = new ArrayList<>(List.of(outline.get(0)));
    symbols.addAll(outline.get(1).getChildren());
    symbols.addAll(outline.get(2).getChildren());
    assertEquals(
        List.of("hill", "flow", "y''", "z'", "history"),
        symbols.stream().map(DocumentSymbol::getName).toList());
    assertEquals(
        List.of("hill", "flow", "y", "z", "history"),
        symbols.stream()
            .map(symbol -> DOCUMENT.text(lines.region(symbol.getSelectionRange())))
            .toList());
  }

  @Test
  void completionKnowsWhatIsInSight() {
    assertEquals(List.of("hill(x, n)"), proposals("function hill(x, n) = x system { y' = hi| }"));
    assertEquals(List.of("speed"), proposals("function f(speed) = 2 * spe|"));
    assertEquals(List.of("flux"), proposals("system { flux = 1  y' = not flu| }"));
    assertEquals(List.of("flux"), proposals("system { flux = 1  A = flu| }"));
    assertEquals(List.of(), proposals("system { flux = 1  y' = 0 } line a { delay = flu| }"));
    assertEquals(List.of("and "), proposals("system { y' = (y > 0 an|) }"));
    assertEquals(
        List.of("z", "frequency"), proposals("system { a = z  z' = i * z  rotating near | }"));
    assertTrue(proposals("simulate s { history = sin(|) }").contains("t"));
    assertTrue(
        proposals("system { y'' = y'(t - |) }").stream()
            .anyMatch(text -> text.startsWith("uniform(")));
  }
}
