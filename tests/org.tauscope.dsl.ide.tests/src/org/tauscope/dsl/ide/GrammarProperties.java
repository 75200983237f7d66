package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.tauscope.dsl.internal.parser.SpecParser;
import org.tauscope.dsl.internal.parser.TauGrammar;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Trees;

/**
 * Texts drawn from the grammar itself, in which most names are keywords and lines break anywhere.
 */
class GrammarProperties {
  private static final SpecParser PARSER = new SpecParser();

  /** Rules this deep inside each other get no further optional parts. */
  private static final int DEEPEST = 16;

  private static void write(AbstractElement element, int depth, Random random, StringBuilder text) {
    int times = GrammarUtil.isOptionalCardinality(element) ? 0 : 1;
    int most = GrammarUtil.isMultipleCardinality(element) ? 4 : 1;
    boolean statements = element instanceof Alternatives && GrammarUtil.isAnyCardinality(element);
    while (times < most && depth < DEEPEST && random.nextInt(10) < (statements ? 9 : 2)) {
      times++;
    }
    for (int i = 0; i < times; i++) {
      writeOnce(element, depth, random, text);
    }
  }

  private static void writeOnce(
      AbstractElement element, int depth, Random random, StringBuilder text) {
    if (element instanceof Keyword keyword) {
      text.append(keyword.getValue()).append(random.nextInt(4) == 0 ? "\n" : " ");
    } else if (element instanceof EnumLiteralDeclaration literal) {
      write(literal.getLiteral(), depth, random, text);
    } else if (element instanceof Assignment assignment) {
      write(assignment.getTerminal(), depth, random, text);
    } else if (element instanceof CrossReference reference) {
      write(reference.getTerminal(), depth, random, text);
    } else if (element instanceof RuleCall call
        && call.getRule() instanceof TerminalRule terminal) {
      text.append(sample(terminal)).append(random.nextInt(4) == 0 ? "\n" : " ");
    } else if (element instanceof RuleCall call) {
      write(call.getRule().getAlternatives(), depth + 1, random, text);
    } else if (element instanceof Alternatives choices) {
      write(
          choices.getElements().get(random.nextInt(choices.getElements().size())),
          depth,
          random,
          text);
    } else if (element instanceof CompoundElement group) {
      group.getElements().forEach(part -> write(part, depth, random, text));
    }
  }

  private static String sample(TerminalRule terminal) {
    return switch (terminal.getName()) {
      case "ID" -> "a";
      case "NUMBER" -> "1";
      case "IMAGINARY" -> "2i";
      case "PRIME" -> "'";
      case "SUPERSCRIPT" -> "²";
      case "ENTRY_GAP" -> ",";
      case "ROW_GAP" -> ";";
      default -> throw new AssertionError("give a sample of " + terminal.getName());
    };
  }

  @Property(tries = 400, maxDiscardRatio = 1, seed = "5", shrinking = ShrinkingMode.OFF)
  void theScannerFindsTheStatementsThatTheParserFinds(@ForAll long seed) {
    StringBuilder drawn = new StringBuilder("param a = 1 ");
    write(TauGrammar.RULES.getSpecRule().getAlternatives(), 0, new Random(seed), drawn);
    String text = drawn.toString();
    IParseResult parsed = PARSER.parse(text);
    Assume.that(!parsed.hasSyntaxErrors());

    assertEquals(
        Trees.all(parsed.getRootASTElement()).stream()
            .flatMap(
                element ->
                    Syntax.formOf(element).stream()
                        .map(
                            form ->
                                List.of(
                                    NodeModelUtils.getNode(element).getOffset(),
                                    form.type().getName())))
            .toList(),
        Typed.SERVICES.open(text).words().stream()
            .filter(word -> word.starts() && !word.token().is("}"))
            .map(
                word ->
                    List.of(
                        word.token().offset(),
                        word.token().form() == null
                            ? "none"
                            : word.token().form().type().getName()))
            .toList(),
        text);
  }
}
