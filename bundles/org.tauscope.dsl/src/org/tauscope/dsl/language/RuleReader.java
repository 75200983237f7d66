package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.parser.TauGrammar;
import org.tauscope.model.SpecPackage;

/** Turns the grammar rule of one statement into slots, with the rules that it calls written out. */
final class RuleReader {
  final Slot start = new Slot(Slot.Kind.KEYWORD, "");
  final List<Slot> slots = new ArrayList<>();

  /** The statements that may stand between its braces. */
  final List<ParserRule> body = new ArrayList<>();

  RuleReader(ParserRule rule) {
    for (Slot last : link(rule.getAlternatives(), null, List.of(start))) {
      last.last = true;
    }
  }

  /** Returns the statements that a part of a rule lists, through rules that only give a choice. */
  static List<ParserRule> statementsIn(AbstractElement list) {
    List<ParserRule> rules = new ArrayList<>();
    for (RuleCall call : EcoreUtil2.eAllOfType(list, RuleCall.class)) {
      ParserRule rule = (ParserRule) call.getRule();
      boolean choice =
          rule.getAlternatives() instanceof Alternatives choices
              && choices.getElements().stream().allMatch(RuleCall.class::isInstance);
      rules.addAll(choice ? statementsIn(rule.getAlternatives()) : List.of(rule));
    }
    return rules;
  }

  /** Puts an element behind some slots, and returns those with which the text may then end. */
  private List<Slot> link(AbstractElement element, @Nullable Assignment into, List<Slot> before) {
    Slot entry = new Slot(Slot.Kind.KEYWORD, "");
    List<Slot> ends = new ArrayList<>(linkOnce(element, into, entry));
    boolean skippable = ends.remove(entry) || GrammarUtil.isOptionalCardinality(element);
    before.forEach(slot -> slot.next.addAll(entry.next));
    if (GrammarUtil.isMultipleCardinality(element)) {
      ends.forEach(slot -> slot.next.addAll(entry.next));
    }
    if (skippable) {
      ends.addAll(before);
    }
    return ends.stream().distinct().toList();
  }

  private List<Slot> linkOnce(AbstractElement element, @Nullable Assignment into, Slot entry) {
    List<Slot> ends = List.of(entry);
    if (element instanceof Keyword keyword) {
      Slot slot = add(Slot.Kind.KEYWORD, keyword.getValue(), entry);
      slot.role = slot.isWord() ? Role.KEYWORD : Role.OTHER;
      return List.of(slot);
    } else if (element instanceof Assignment assignment) {
      return link(assignment.getTerminal(), assignment, ends);
    } else if (element instanceof CrossReference reference) {
      List<Slot> name = link(reference.getTerminal(), into, ends);
      name.get(0).mentions = Role.of((EClass) reference.getType().getClassifier());
      return name;
    } else if (element instanceof RuleCall call) {
      return call(call.getRule(), into, entry);
    } else if (element instanceof Alternatives choices) {
      return choices.getElements().stream()
          .flatMap(choice -> link(choice, into, List.of(entry)).stream())
          .distinct()
          .toList();
    } else if (element instanceof CompoundElement group) {
      for (AbstractElement part : group.getElements()) {
        if (ends.get(0).is("{")) {
          body.addAll(statementsIn(part));
        } else {
          ends = link(part, into, ends);
        }
      }
    }
    return ends;
  }

  private List<Slot> call(AbstractRule rule, @Nullable Assignment into, Slot entry) {
    Slot slot;
    if (rule.getType().getClassifier() instanceof EClass type) {
      if (!SpecPackage.Literals.EXPRESSION.isSuperTypeOf(type)) {
        return link(rule.getAlternatives(), null, List.of(entry));
      }
      slot = add(Slot.Kind.VALUE, label(into), entry);
    } else if (rule instanceof TerminalRule
        && TokenKind.ofTerminal(rule.getName()) != TokenKind.NAME) {
      slot = add(Slot.Kind.TERMINAL, rule.getName(), entry);
    } else if (rule instanceof EnumRule) {
      return EcoreUtil2.eAllOfType(rule, Keyword.class).stream()
          .flatMap(literal -> link(literal, into, List.of(entry)).stream())
          .toList();
    } else {
      slot = add(Slot.Kind.NAME, label(into), entry);
      slot.keywords = rule instanceof TerminalRule ? Set.of() : TauGrammar.keywords(rule);
      slot.anyName =
          rule instanceof TerminalRule || !GrammarUtil.containedRuleCalls(rule).isEmpty();
    }
    if (into != null) {
      EClass owner = (EClass) GrammarUtil.containingRule(into).getType().getClassifier();
      slot.feature = owner.getEStructuralFeature(into.getFeature());
      if (slot.kind == Slot.Kind.NAME && !(slot.feature instanceof EReference)) {
        slot.role =
            SpecPackage.Literals.ANALYSIS_BLOCK__KIND.equals(slot.feature)
                ? Role.ANALYSIS
                : Role.of(owner);
      }
    }
    return List.of(slot);
  }

  private static String label(@Nullable Assignment into) {
    return into == null || into.getOperator().equals("+=") ? "value" : into.getFeature();
  }

  private Slot add(Slot.Kind kind, String text, Slot before) {
    Slot slot = new Slot(kind, text);
    slots.add(slot);
    before.next.add(slot);
    return slot;
  }
}
