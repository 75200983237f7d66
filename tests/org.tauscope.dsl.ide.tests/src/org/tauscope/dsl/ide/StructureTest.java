package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.TextEdits;
import org.tauscope.dsl.language.Role;

/** Colours, outline, folds and comments. */
class StructureTest {
  private static final String SPEC =
      """
      // Two lines
      // of comment.
      param K=1 // not folded with the next
      // one line
      waveform w(u) = sin(u)
      system {
          A = [0, 1;
               -1, 0]
      }
      line f { gain = K delay = w(1, 1) }
      map m {
          sweep K from 0 to 1
      }
      """;

  private static Stream<String> rows(DocumentSymbol symbol, String indent) {
    return Stream.concat(
        Stream.of((indent + symbol.getName() + " " + symbol.getDetail()).stripTrailing()),
        symbol.getChildren().stream().flatMap(child -> rows(child, "  ")));
  }

  @Test
  void outlinesDeclarationsAndTheirEntries() {
    assertEquals(
        List.of(
            "K =1",
            "w (u) = sin(u)",
            "system",
            "  A = [0, 1; -1, 0]",
            "f line",
            "  gain = K",
            "  delay = w(1, 1)",
            "m map",
            "  sweep K from 0 to 1"),
        Typed.SERVICES.open(SPEC).outline().stream().flatMap(symbol -> rows(symbol, "")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void findsFoldsAndNamesWithAnyLineEnd(String end) {
    SpecDocument spec = Typed.SERVICES.open(SPEC.replace("\n", end));
    assertEquals(
        List.of("0-1", "5-8", "6-7", "10-12"),
        spec.folds().stream().map(fold -> fold.getStartLine() + "-" + fold.getEndLine()).toList());
    Lines lines = new Lines(spec.text());
    assertEquals(
        List.of("K", "w", "system", "f", "m"),
        spec.outline().stream()
            .map(symbol -> spec.text(lines.region(symbol.getSelectionRange())))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system {\r A = 1\r}",
        "system {\r\n A = 1\r\n}",
        "system {\r A = (1\r",
        "system {\r A = 1 /*\r"
      })
  void outlinesAndFoldsUpToTheVeryEnd(String text) {
    SpecDocument spec = Typed.SERVICES.open(text);
    assertEquals("system", spec.outline().get(0).getName());
    assertEquals(0, spec.folds().get(0).getStartLine());
  }

  @Test
  void anEntryOfTheOutlineLeadsToItsFirstWord() {
    SpecDocument spec = Typed.SERVICES.open(SPEC);
    Lines lines = new Lines(SPEC);
    assertEquals(
        List.of("A", "gain", "delay", "sweep"),
        spec.outline().stream()
            .flatMap(symbol -> symbol.getChildren().stream())
            .map(entry -> spec.text(lines.region(entry.getSelectionRange())))
            .toList());
  }

  @Test
  void tellsRolesApartWhereWordsAreTheSame() {
    String text =
        "param gamma = 1 param points = 3 line delay { delay = gamma(mean = gamma, 2) # c\n} map map { sweep gamma from 0 to points points points }";
    assertEquals(
        "KEYWORD PARAMETER NUMBER KEYWORD PARAMETER NUMBER KEYWORD BLOCK SETTING KERNEL ARGUMENT PARAMETER NUMBER COMMENT ANALYSIS BLOCK KEYWORD PARAMETER KEYWORD NUMBER KEYWORD PARAMETER KEYWORD PARAMETER",
        Typed.SERVICES.open(text).words().stream()
            .filter(word -> word.role() != Role.OTHER)
            .map(word -> word.role().name())
            .collect(Collectors.joining(" ")));
  }

  private static String toggle(String marked) {
    String text = marked.replace("|", "");
    int start = marked.indexOf('|');
    return TextEdits.apply(
        text,
        Typed.SERVICES
            .open(text)
            .toggleComment(start, Math.max(start, marked.lastIndexOf('|') - 1)));
  }

  @Test
  void togglesComments() {
    assertEquals("a\n  // b\r\n\r\n  //   c\nd", toggle("a\n  |b\r\n\r\n    c\n|d"));
    assertEquals("  b\n\n    c\nd", toggle("|  // b\n\n  %   c\n#d|"));
    assertEquals("// // a\n// b", toggle("|// a\nb|"));
    assertEquals("a\n// b", toggle("a\n|b"));
    assertEquals("a\n", toggle("a\n|"));
  }
}
