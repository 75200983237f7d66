package org.tauscope.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.ide.editing.EditRefusedException;
import org.tauscope.dsl.ide.editing.Occurrence;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.TextEdits;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.Trees;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.Clause;
import org.tauscope.model.Declaration;
import org.tauscope.model.SystemStatement;

class SpecProperties {
  private static final SpecReader READER = new SpecReader(Registry.installed());

  private static Reading valid(String text) {
    Reading reading = READER.read(text);
    assertTrue(
        reading.study().isPresent(),
        () -> reading.diagnostics().stream().map(d -> d.render("spec")).toList() + "\n" + text);
    return reading;
  }

  private static List<String> comments(SpecDocument spec) {
    return spec.words().stream()
        .filter(word -> word.role() == Role.COMMENT)
        .map(word -> word.token().text())
        .toList();
  }

  @Property(seed = "1", shrinking = ShrinkingMode.OFF)
  void formattingKeepsMeaningCommentsAndLineEndsAndSettles(@ForAll long seed)
      throws EditRefusedException {
    String text = RandomSpec.of(seed);
    SpecDocument before = Typed.SERVICES.open(text);
    Reading old = valid(text);
    SpecDocument after = Typed.SERVICES.open(TextEdits.apply(text, before.format()));
    Reading fresh = valid(after.text());

    assertTrue(EcoreUtil.equals(old.spec(), fresh.spec()), after.text());
    assertEquals(
        old.study().orElseThrow().model().parameters(),
        fresh.study().orElseThrow().model().parameters());
    assertEquals(comments(before), comments(after));
    assertEquals(text.contains("\r"), after.text().contains("\r"));
    assertEquals(text.contains("\n"), after.text().contains("\n"));
    assertEquals(after.text(), TextEdits.apply(after.text(), after.format()));
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void tokensAloneFindTheStatementsThatTheParserFinds(@ForAll long seed) {
    String text = RandomSpec.of(seed);
    assertEquals(
        Trees.all(valid(text).spec()).stream()
            .filter(
                element ->
                    element instanceof Declaration
                        || element instanceof Clause
                        || element instanceof SystemStatement)
            .map(element -> NodeModelUtils.getNode(element).getOffset())
            .toList(),
        Typed.SERVICES.open(text).words().stream()
            .filter(word -> word.starts() && !word.token().is("}"))
            .map(word -> word.token().offset())
            .toList(),
        text);
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void renamingThereAndBackChangesNothing(@ForAll long seed) throws EditRefusedException {
    SpecDocument spec = Typed.SERVICES.open(RandomSpec.of(seed));
    List<Occurrence> names =
        spec.words().stream()
            .filter(word -> word.token().isWord())
            .flatMap(word -> spec.nameAt(word.token().offset()).stream())
            .toList();
    Occurrence name = names.get(new Random(seed).nextInt(names.size()));
    SpecDocument renamed =
        Typed.SERVICES.open(
            TextEdits.apply(spec.text(), spec.rename(name.region().getOffset(), "fresh")));
    valid(renamed.text());
    assertEquals(
        spec.text(),
        TextEdits.apply(
            renamed.text(),
            renamed.rename(renamed.text().indexOf("fresh"), spec.text(name.region()))));
  }

  @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
  void everyServiceAnswersWithinAMangledText(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(RandomSpec.of(seed));
    int cursor = 0;
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      cursor = random.nextInt(text.length() + 1);
      int cut = random.nextInt(8) == 0 ? text.length() : random.nextInt(12);
      text.replace(
          cursor,
          cursor + cut,
          List.of("", "", "{", "}", "(", "]", "=", " param ", "'", "/*", "?")
              .get(random.nextInt(11)));
    }
    SpecDocument spec = Typed.SERVICES.open(text.toString());

    int reached = 0;
    for (Word word : spec.words()) {
      assertTrue(
          word.token().offset() >= reached
              && spec.text().startsWith(word.token().text(), word.token().offset()));
      reached = word.token().end();
    }
    spec.problems()
        .forEach(
            problem ->
                problem
                    .fixes()
                    .forEach(fix -> assertTrue(fix.edit().getEndOffset() <= text.length())));
    for (int offset : List.of(cursor, random.nextInt(text.length() + 1), text.length())) {
      spec.proposals(offset)
          .forEach(proposal -> assertTrue(proposal.replaced().contains(new TextRegion(offset, 0))));
      spec.help(offset).ifPresent(help -> assertTrue(!help.plain().isBlank()));
      spec.occurrences(offset).forEach(name -> assertTrue(!spec.text(name.region()).isBlank()));
    }
    spec.outline().forEach(symbol -> assertTrue(!symbol.getName().isBlank()));
    spec.folds().forEach(fold -> assertTrue(fold.getStartLine() < fold.getEndLine()));
    String formatted = TextEdits.apply(spec.text(), spec.layout());
    assertTrue(
        EcoreUtil.equals(READER.read(spec.text()).spec(), READER.read(formatted).spec()),
        formatted);
  }
}
