package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.tauscope.dsl.internal.parser.TauGrammar;

/**
 * The table of the language's statements, derived from the grammar. Error messages and editor
 * services ask it, and spell no keyword themselves.
 */
public final class Syntax {
  private static final List<StatementForm> FORMS = readForms();
  private static final List<String> INNER = new ArrayList<>();
  private static final Set<String> BEFORE_VALUE = new HashSet<>();
  private static final Set<String> AFTER_VALUE = new LinkedHashSet<>();
  private static final Set<String> IN_EXPRESSION = new LinkedHashSet<>();
  private static final Set<String> PREFIX = new HashSet<>();

  static {
    for (StatementForm form : FORMS) {
      for (Slot slot : form.slots()) {
        if (slot.isWord() && !slot.is(form.keyword()) && !INNER.contains(slot.text)) {
          INNER.add(slot.text);
        }
        if (slot.isWord() && !Slot.values(List.of(slot)).isEmpty()) {
          BEFORE_VALUE.add(slot.text);
        }
        if (slot.isValue()) {
          slot.next.stream().filter(Slot::isWord).forEach(next -> AFTER_VALUE.add(next.text));
        }
      }
    }
    readExpression(TauGrammar.RULES.getExpressionRule().getAlternatives(), new HashSet<>());
    readPrefixes(TauGrammar.RULES.getExpressionRule().getAlternatives(), new HashSet<>());
    IN_EXPRESSION.stream().filter(word -> !INNER.contains(word)).forEach(INNER::add);
    BEFORE_VALUE.addAll(IN_EXPRESSION);
  }

  private Syntax() {}

  /** Returns all kinds of statement, the declarations first, in the order of the grammar. */
  public static List<StatementForm> forms() {
    return FORMS;
  }

  /** Returns the statement that makes elements of a type. */
  public static StatementForm form(Class<? extends EObject> type) {
    return FORMS.stream()
        .filter(form -> form.type().getInstanceClass() == type)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the statement that an element was read from, or nothing if it is only part of one. */
  public static Optional<StatementForm> formOf(EObject element) {
    return FORMS.stream().filter(form -> form.type().equals(element.eClass())).findFirst();
  }

  /** Returns the word that starts the statement that makes elements of a type. */
  public static String keyword(Class<? extends EObject> type) {
    return form(type).keyword();
  }

  /** Returns the words that start some of the statements. */
  public static List<String> keywords(Predicate<StatementForm> wanted) {
    return FORMS.stream()
        .filter(wanted)
        .map(StatementForm::keyword)
        .filter(word -> !word.isEmpty())
        .distinct()
        .toList();
  }

  /** Returns the word that negates a condition. */
  public static String negation() {
    return TauGrammar.RULES.getNegationAccess().getNotKeyword_0_1().getValue();
  }

  /** Returns the words that stand inside a statement or an expression. */
  public static List<String> innerKeywords() {
    return Collections.unmodifiableList(INNER);
  }

  /** Returns the words with which a statement goes on behind a value. */
  public static Set<String> keywordsAfterValue() {
    return Collections.unmodifiableSet(AFTER_VALUE);
  }

  /** Returns whether an expression may hold a keyword other than as a name. */
  public static boolean isInExpression(String keyword) {
    return IN_EXPRESSION.contains(keyword);
  }

  static boolean precedesValue(String keyword) {
    return BEFORE_VALUE.contains(keyword);
  }

  /** Returns whether an expression may start with a keyword. */
  public static boolean isPrefix(String keyword) {
    return PREFIX.contains(keyword);
  }

  private static List<StatementForm> readForms() {
    List<ParserRule> rules =
        RuleReader.statementsIn(TauGrammar.RULES.getSpecRule().getAlternatives());
    List<StatementForm> forms = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      forms.add(new StatementForm(rules.get(i)));
      forms.get(i).body().stream().filter(rule -> !rules.contains(rule)).forEach(rules::add);
    }
    return List.copyOf(forms);
  }

  private static void readExpression(AbstractElement element, Set<AbstractRule> seen) {
    for (AbstractElement part : EcoreUtil2.eAllOfType(element, AbstractElement.class)) {
      if (part instanceof Keyword keyword && TauGrammar.isWord(keyword.getValue())) {
        IN_EXPRESSION.add(keyword.getValue());
      } else if (part instanceof RuleCall call
          && isStructure(call.getRule())
          && seen.add(call.getRule())) {
        readExpression(call.getRule().getAlternatives(), seen);
      }
    }
  }

  /** Collects the words that an element can start with, and returns whether it can be empty. */
  private static boolean readPrefixes(EObject element, Set<AbstractRule> seen) {
    boolean empty =
        !(element instanceof Keyword
            || element instanceof RuleCall
            || element instanceof Alternatives);
    if (element instanceof Keyword keyword && TauGrammar.isWord(keyword.getValue())) {
      PREFIX.add(keyword.getValue());
    } else if (element instanceof RuleCall call
        && isStructure(call.getRule())
        && seen.add(call.getRule())) {
      readPrefixes(call.getRule().getAlternatives(), seen);
    }
    for (EObject part : element.eContents()) {
      if (element instanceof Alternatives) {
        empty |= readPrefixes(part, seen);
      } else {
        empty = empty && readPrefixes(part, seen);
      }
    }
    return empty
        || (element instanceof AbstractElement part && GrammarUtil.isOptionalCardinality(part));
  }

  /** The keywords of the other rules are names. */
  private static boolean isStructure(AbstractRule rule) {
    return rule instanceof EnumRule || rule.getType().getClassifier() instanceof EClass;
  }
}
