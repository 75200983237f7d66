package org.tauscope.dsl.language;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.ParserRule;
import org.jspecify.annotations.Nullable;
import org.tauscope.model.Declaration;

/**
 * One kind of statement: a declaration, the head of a block, or an entry in a block. Its shape
 * comes from its rule in Tau.xtext, and all prose about it from its class in Spec.ecore.
 */
public final class StatementForm {
  private static final String NOTES = "urn:tauscope:syntax";
  private static final String TEMPLATE = "template";

  private final ParserRule rule;
  private final RuleReader shape;

  /**
   * How far the tokens at some place follow a form.
   *
   * @param length how many tokens do
   * @param complete whether they reach its first value, its brace or its end
   * @param certain whether they cannot be part of an expression instead
   */
  record Match(StatementForm form, int length, boolean complete, boolean certain) {}

  StatementForm(ParserRule rule) {
    this.rule = rule;
    shape = new RuleReader(rule);
  }

  /** Returns its class in the model. */
  public EClass type() {
    return (EClass) rule.getType().getClassifier();
  }

  /** Returns whether its elements have a type of the model. */
  public boolean is(Class<? extends EObject> type) {
    return type.isAssignableFrom(type().getInstanceClass());
  }

  /** Returns the word that it starts with; empty if it starts with a name. */
  public String keyword() {
    return first().isWord() ? first().text : "";
  }

  /**
   * Returns the word that stands before one of its values, such as that before a sweep's points.
   */
  public String keywordOf(EStructuralFeature value) {
    return shape.slots.stream()
        .filter(
            slot ->
                slot.isWord() && slot.next.stream().anyMatch(next -> value.equals(next.feature)))
        .findFirst()
        .orElseThrow()
        .text;
  }

  /** Returns the word or sign that must follow its first token; empty if there is no such. */
  public String secondKeyword() {
    List<Slot> second = first().next;
    return second.size() == 1 && second.get(0).kind == Slot.Kind.KEYWORD ? second.get(0).text : "";
  }

  /** Returns whether a word or sign is a fixed part of it. */
  public boolean has(String keyword) {
    return !slots(keyword).isEmpty();
  }

  /** Returns whether it goes on with a name and this sign behind its first token. */
  public boolean hasNameBefore(String sign) {
    return first().next.stream()
        .anyMatch(
            name ->
                name.kind == Slot.Kind.NAME && name.next.stream().anyMatch(next -> next.is(sign)));
  }

  /** Returns whether it stands outside all blocks. */
  public boolean isDeclaration() {
    return is(Declaration.class);
  }

  /** Returns whether it has statements of its own between braces. */
  public boolean isBlock() {
    return !shape.body.isEmpty();
  }

  /** Returns whether a statement may stand between its braces. */
  public boolean holds(StatementForm entry) {
    return shape.body.contains(entry.rule);
  }

  /** Returns how it is written, such as {@code vary PARAMETER from A to B}. */
  public String signature() {
    StringBuilder text = new StringBuilder();
    Set<Slot> seen = new HashSet<>();
    char letter = 'A';
    Slot previous = shape.start;
    for (Slot slot = first(); slot != null; ) {
      boolean tight =
          text.isEmpty()
              || slot.kind == Slot.Kind.TERMINAL
              || previous.is("(")
              || previous.is("[")
              || slot.is(")")
              || slot.is("]")
              || (previous.kind == Slot.Kind.NAME && (slot.is("(") || slot.is("[")));
      text.append(tight ? "" : " ")
          .append(
              switch (slot.kind) {
                case KEYWORD -> slot.is("{") ? "{ ... }" : slot.text;
                case TERMINAL ->
                    TokenKind.ofTerminal(slot.text) == TokenKind.PRIME ? "'" : slot.text;
                case NAME ->
                    (slot.role == Role.VARIABLE ? slot.role.name() : slot.text)
                        .toUpperCase(Locale.ROOT);
                case VALUE ->
                    previous.is(slot.text)
                        ? String.valueOf(letter++)
                        : slot.text.toUpperCase(Locale.ROOT);
              });
      text.append(slot.next.stream().anyMatch(next -> next.is(",")) ? ", ..." : "");
      seen.add(slot);
      previous = slot;
      slot =
          slot.next.stream()
              .filter(next -> !next.is(",") && !seen.contains(next))
              .findFirst()
              .orElse(null);
    }
    return text.toString();
  }

  /** Returns what it means: the documentation of its class. */
  public String description() {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(type()), "");
  }

  /** Returns one example for each way to write it. That of a block leaves its entries out. */
  public List<String> examples() {
    return List.of(note("example").orElseGet(this::signature).split(" \\| ", -1));
  }

  /** Returns what completion inserts. Where there is a choice, the keys tell the texts apart. */
  public Map<String, String> templates() {
    Map<String, String> templates = new LinkedHashMap<>();
    EAnnotation notes = type().getEAnnotation(NOTES);
    if (notes != null) {
      for (Map.Entry<String, String> note : notes.getDetails()) {
        if (note.getKey().startsWith(TEMPLATE)) {
          templates.put(note.getKey().substring(TEMPLATE.length()).strip(), note.getValue());
        }
      }
    }
    return templates.isEmpty()
        ? Map.of("", examples().get(0).replace("{ ... }", "{ }"))
        : templates;
  }

  /** Returns one of the notes on its class; the head of Spec.ecore lists their keys. */
  public Optional<String> note(String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(type(), NOTES, key));
  }

  @Override
  public String toString() {
    return rule.getName();
  }

  List<ParserRule> body() {
    return shape.body;
  }

  Slot start() {
    return shape.start;
  }

  List<Slot> slots() {
    return shape.slots;
  }

  List<Slot> slots(String keyword) {
    return shape.slots.stream().filter(slot -> slot.is(keyword)).toList();
  }

  private Slot first() {
    return shape.start.next.get(0);
  }

  /** Compares the tokens from one on with its head; null if not even the first fits. */
  @Nullable Match match(Token first) {
    List<Slot> at = Slot.filledBy(List.of(shape.start), first);
    if (at.isEmpty()) {
      return null;
    }
    boolean reserved = first.kind() == TokenKind.KEYWORD;
    int length = 0;
    for (Token token = first; !at.isEmpty(); at = Slot.filledBy(at, token)) {
      length++;
      boolean value = !Slot.values(at).isEmpty();
      Token closer = token.closer;
      if (value && closer != null) {
        // An index, which is still part of the head.
        for (; token != closer; token = token.next()) {
          length++;
        }
        at = slots(closer.text());
      } else if (value && token.is("(") && keyword().isEmpty()) {
        // A call that is not closed yet.
        return null;
      } else if (value || at.stream().anyMatch(slot -> slot.last)) {
        return new Match(this, length, true, reserved || length > 2 || token.is("=", "{"));
      }
      token = token.next();
    }
    return keyword().isEmpty() ? null : new Match(this, length, false, reserved);
  }
}
