package org.tauscope.xppaut;

import java.util.List;
import org.tauscope.dsl.Diagnostic;

/**
 * The spec that a model became.
 *
 * @param text the formatted spec, which holds each note as a comment
 * @param notes in the order of the model's lines
 * @param errors what keeps the spec from running; their places are in {@code text}
 */
public record ImportedSpec(String text, List<ImportNote> notes, List<Diagnostic> errors) {
  /** Returns whether all was carried over, and the spec can run. */
  public boolean isWhole() {
    return errors.isEmpty() && notes.stream().noneMatch(ImportNote::isLoss);
  }

  /** Returns a sentence or two on how much was carried over. */
  public String summary() {
    long lost = notes.stream().filter(ImportNote::isLoss).map(ImportNote::line).distinct().count();
    String carried =
        lost == 0
            ? "The whole model was carried over."
            : (lost == 1 ? "1 line was" : lost + " lines were") + " not carried over.";
    if (!errors.isEmpty()) {
      return carried + " The spec has errors to mend before it can run.";
    }
    return lost == 0 ? carried : carried + " The spec runs, but may differ from the model.";
  }
}
