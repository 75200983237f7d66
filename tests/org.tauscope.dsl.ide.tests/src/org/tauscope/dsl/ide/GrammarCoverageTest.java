package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.util.ReplaceRegion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.TextEdits;
import org.tauscope.dsl.internal.parser.TauGrammar;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.SpecPackage;

/** Each statement that the grammar can make is known to each editor service and to the messages. */
class GrammarCoverageTest {
  private static final SpecReader READER = new SpecReader(Registry.installed());

  /** Finds the statements by their types in the model, which is not how the table finds them. */
  static List<StatementForm> statements() {
    List<StatementForm> forms = new ArrayList<>();
    for (var rule : GrammarUtil.allParserRules(TauGrammar.RULES.getGrammar())) {
      if (rule.getType().getClassifier() instanceof EClass type
          && !type.isAbstract()
          && Stream.of(
                  SpecPackage.Literals.DECLARATION,
                  SpecPackage.Literals.SYSTEM_STATEMENT,
                  SpecPackage.Literals.CLAUSE)
              .anyMatch(kind -> kind.isSuperTypeOf(type))) {
        forms.add(
            Syntax.forms().stream()
                .filter(form -> form.toString().equals(rule.getName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the table lacks " + rule.getName())));
      }
    }
    assertEquals(Syntax.forms().size(), forms.size());
    return forms;
  }

  static List<StatementForm> statementsWithKeyword() {
    return statements().stream().filter(form -> !form.keyword().isEmpty()).toList();
  }

  private static String example(StatementForm form) {
    return form.examples().get(0).replace("{ ... }", "{ }");
  }

  private static StatementForm blockOf(StatementForm form) {
    return Syntax.forms().stream().filter(block -> block.holds(form)).findFirst().orElseThrow();
  }

  /** Returns a text with the blocks around it that a statement needs. */
  private static String placed(StatementForm form, String text) {
    if (form.isDeclaration()) {
      return text;
    }
    StatementForm block = blockOf(form);
    return placed(block, example(block).replace("{ }", "{ " + text + " }"));
  }

  private static int offset(StatementForm form) {
    return placed(form, "|").indexOf('|');
  }

  private static SpecDocument open(String text) {
    return Typed.SERVICES.open(text);
  }

  private static void assertIsA(StatementForm form, String text) {
    assertEquals(List.of(), open(text).syntaxErrors(), text);
    assertTrue(
        Trees.all(READER.read(text).spec()).stream().anyMatch(form.type()::isInstance), text);
  }

  private static String error(String text) {
    return open(text).syntaxErrors().get(0).message();
  }

  @ParameterizedTest
  @MethodSource("statements")
  void examplesAreRight(StatementForm form) {
    assertTrue(form.note("example").isPresent(), "Spec.ecore gives no example");
    for (String example : form.examples()) {
      assertIsA(form, placed(form, example.replace("{ ... }", "{ }")));
    }
  }

  @ParameterizedTest
  @MethodSource("statementsWithKeyword")
  void keywordsAreColouredAndExplained(StatementForm form) {
    SpecDocument spec = open(placed(form, example(form)));
    List<Word> keywords =
        spec.words().stream()
            .filter(
                word ->
                    word.token().offset() >= offset(form)
                        && word.token().isWord()
                        && form.has(word.token().text()))
            .toList();

    assertFalse(keywords.isEmpty());
    for (Word keyword : keywords) {
      assertEquals(Role.KEYWORD, keyword.role());
      Help help = spec.help(keyword.token().offset()).orElseThrow();
      assertTrue(help.code().startsWith(form.keyword() + " "), help.code());
      assertTrue(help.prose().endsWith("."), "Spec.ecore gives no documentation");
    }
  }

  @ParameterizedTest
  @MethodSource("statementsWithKeyword")
  void completionWritesIt(StatementForm form) {
    int written = 0;
    // Some statements suit only one kind of system or of analysis.
    for (String marked : List.of(placed(form, "|"), "system { x' = -x\n| }", "survey s { | }")) {
      Typed typed = Typed.at(marked);
      for (Proposal proposal : typed.spec().proposals(typed.cursor())) {
        if (proposal.name().equals(form.keyword()) && proposal.role() != Role.SETTING) {
          ReplaceRegion edit = new ReplaceRegion(proposal.replaced(), proposal.snippet().text());
          assertIsA(form, TextEdits.apply(typed.spec().text(), List.of(edit)));
          assertFalse(proposal.snippet().fields().isEmpty());
          written++;
        }
      }
    }
    assertTrue(written > 0);
  }

  private static Stream<DocumentSymbol> flat(List<DocumentSymbol> symbols) {
    return symbols.stream()
        .flatMap(symbol -> Stream.concat(Stream.of(symbol), flat(symbol.getChildren())));
  }

  @ParameterizedTest
  @MethodSource("statements")
  void outlineListsIt(StatementForm form) {
    SpecDocument spec = open(placed(form, example(form)));
    Lines lines = new Lines(spec.text());

    assertTrue(
        flat(spec.outline())
            .anyMatch(symbol -> spec.text(lines.region(symbol.getRange())).equals(example(form))));
  }

  @ParameterizedTest
  @MethodSource("statements")
  void foldsIfItIsABlockOrADeclaration(StatementForm form) {
    String text = placed(form, "\n" + example(form).replaceFirst(" (?=\\S+$)", "\n") + "\n");

    assertEquals(
        form.isBlock() || form.isDeclaration(),
        open(text).folds().stream()
            .anyMatch(fold -> fold.getStartLine() == 1 && fold.getEndLine() == 2));
  }

  @ParameterizedTest
  @MethodSource("statements")
  void formattingGivesEachItsLine(StatementForm form) {
    String text = placed(form, example(form).replace(" ", "  ") + " " + example(form));
    String line =
        "    ".repeat(placed(form, "").replaceAll("[^{]", "").length())
            + example(form).replace("{ }", "{}");

    String formatted = TextEdits.apply(text, open(text).layout());

    assertEquals(2, formatted.lines().filter(line::equals).count(), formatted);
  }

  @ParameterizedTest
  @MethodSource("statementsWithKeyword")
  void aBrokenOneIsShownItsForm(StatementForm form) {
    String message = error(placed(form, form.keyword() + " 1"));

    assertTrue(message.contains(form.examples().get(0)), message);
  }

  @ParameterizedTest
  @MethodSource("statementsWithKeyword")
  void aMisspeltOneIsRecognised(StatementForm form) {
    String text = "param first = 1\n" + placed(form, form.keyword().charAt(0) + example(form));

    assertTrue(
        Typed.errors(text).stream()
            .anyMatch(message -> message.contains("did you mean '" + form.keyword() + "'")),
        Typed.errors(text).toString());
  }

  @ParameterizedTest
  @MethodSource("statementsWithKeyword")
  void aMisplacedOneIsToldItsPlace(StatementForm form) {
    String message = error("line a {\n  delay = 1\n  " + example(form) + "\n}");

    if (form.isDeclaration()) {
      assertTrue(
          message.contains(
              form.isBlock() ? "add '}' before '" + form.keyword() : "outside all blocks"),
          message);
    } else {
      assertTrue(
          message.endsWith("belongs in " + blockOf(form).note("place").orElseThrow()), message);
      assertEquals(message, error(example(form)));
    }
  }
}
