package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.tauscope.dsl.internal.parser.TauGrammar;
import org.tauscope.dsl.language.Role;

/** Only the grammar spells the keywords, and it takes no name away from a spec. */
class KeywordsTest {
  private static final List<String> KEYWORDS =
      GrammarUtil.getAllKeywords(TauGrammar.RULES.getGrammar()).stream()
          .filter(TauGrammar::isWord)
          .sorted()
          .toList();

  /** As docs/language.md of release 0.1.0 lists them. */
  private static final Set<String> RESERVED =
      Set.of(
          "param", "system", "line", "delayed", "by", "sweep", "vary", "with", "each", "in", "from",
          "to");

  /** The other keywords of that release, which name no setting and no kind of analysis. */
  private static final Set<String> CONTEXTUAL =
      Set.of("density", "waveform", "equilibrium", "near", "points");

  /** Comments and characters are matched too, so that their quotes start no string. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?s)//[^\\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'\\\\])++'|\"((?:\\\\.|[^\"\\\\])*+)\"");

  private static List<String> keywordsIn(String source) {
    return LITERAL
        .matcher(source)
        .results()
        .filter(match -> match.group(1) != null)
        .map(match -> match.group(1).strip())
        .filter(KEYWORDS::contains)
        .toList();
  }

  @Test
  void findsAKeywordThatIsSpeltOut() {
    assertEquals(
        List.of("sweep", "to"),
        keywordsIn("f('\"', \"sweep\", \"a sweep\", \" to \"); // \"vary\""));
  }

  @Test
  void noJavaThatReadsOrEditsSpecsSpellsAKeyword() throws IOException {
    List<String> found = new ArrayList<>();
    int read = 0;
    for (String bundle : List.of("dsl", "dsl.ide", "ui.editor", "ui")) {
      try (Stream<Path> files =
          Files.walk(Path.of("../../bundles/org.tauscope." + bundle, "src"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          read++;
          keywordsIn(Files.readString(file)).stream()
              // Messages join their lists with these.
              .filter(word -> !List.of("and", "or").contains(word))
              // The keys of the system's settings are told from named terms by the grammar.
              .filter(word -> !file.endsWith("BlockSettings.java"))
              .forEach(word -> found.add(file.getFileName() + ": " + word));
        }
      }
    }
    assertTrue(read > 100);
    assertEquals(List.of(), found);
  }

  private static boolean parses(String text) {
    return Typed.SERVICES.open(text).syntaxErrors().isEmpty();
  }

  @Test
  void noFurtherWordIsReserved() {
    for (String word : KEYWORDS) {
      String asName =
          "param # = 1 param a = # - #(1) waveform #(#) = # system { #' = #\n #' = 1 equilibrium near # = 1 } roots # { with # = 1 }"
              .replace("#", word);
      String asKey =
          "# a { # = 1 # = f(# = 2) } system { # = 1 } param a = np.#".replace("#", word);

      assertEquals(!RESERVED.contains(word), parses(asName), word);
      assertEquals(!RESERVED.contains(word) && !CONTEXTUAL.contains(word), parses(asKey), word);
      if (!RESERVED.contains(word)) {
        String text = "param # = 1 param a = 2 * # + #".replace("#", word);
        assertEquals(
            Role.PARAMETER,
            Typed.SERVICES.open(text).wordAt(text.indexOf("* ") + 2).orElseThrow().role(),
            word);
      }
    }
  }
}
