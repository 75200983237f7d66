package org.tauscope.dsl.ide.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.dsl.language.Word;

/** Renames, after reading the outcome to make sure that each name still means what it did. */
final class Renaming {
  private Renaming() {}

  static List<ReplaceRegion> of(SpecServices services, SpecDocument before, int offset, String name)
      throws EditRefusedException {
    before.renamable(offset);
    List<Word> words = services.open(name).words();
    if (words.size() != 1 || !words.get(0).token().isWord() || !words.get(0).token().is(name)) {
      throw new EditRefusedException(
          "A name starts with a letter and goes on with letters, digits and _.");
    }
    List<ReplaceRegion> edits =
        before.occurrences(offset).stream()
            .map(old -> new ReplaceRegion(old.region(), name))
            .toList();
    SpecDocument after = services.open(TextEdits.apply(before.text(), edits));
    if (!after.syntaxErrors().isEmpty()) {
      throw new EditRefusedException("'" + name + "' is a word of the language.");
    }
    if (!meanings(before).equals(meanings(after))) {
      throw new EditRefusedException("'" + name + "' already means something else in this spec.");
    }
    List<EditorDiagnostic> errors =
        after.problems().stream().filter(EditorDiagnostic::isError).toList();
    if (!errors.isEmpty() && before.problems().stream().noneMatch(EditorDiagnostic::isError)) {
      throw new EditRefusedException("That would be an error: " + errors.get(0).message() + ".");
    }
    return edits;
  }

  /** Returns for each name the position of its definition among them, which renaming must keep. */
  private static List<Integer> meanings(SpecDocument spec) {
    List<Occurrence> names = spec.names();
    Map<ITextRegion, Integer> positions = new HashMap<>();
    names.forEach(name -> positions.put(name.region(), positions.size()));
    return names.stream().map(name -> positions.getOrDefault(name.definition(), -1)).toList();
  }
}
