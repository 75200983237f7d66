package org.tauscope.core.figure;

import java.util.List;
import java.util.StringJoiner;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;

/** Names the panels of an analysis, the same in its figure and in its summary. */
public final class Titles {
  private static final int LETTERS = 26;
  private static final int MOST_ENTRIES = 6;

  private Titles() {}

  /** "(a) ε = 0.3": a letter if there are several panels, then the panel's {@code each} values. */
  public static Label of(AnalysisRequest request, int panel) {
    Label values = values(request.panels().get(panel).labels());
    if (request.panels().size() == 1) {
      return values;
    }
    return Label.text("(" + letters(panel) + (values.isEmpty() ? ")" : ") ")).then(values);
  }

  /** The title as plain text; empty for the only panel of an analysis without {@code each}. */
  public static String words(AnalysisRequest request, int panel) {
    return of(request, panel).plain();
  }

  /** "ε = 0.3, sine": a kernel's name speaks for itself unless there are several. */
  public static Label values(List<Binding> bindings) {
    long names = bindings.stream().filter(binding -> binding.value() instanceof Value.Name).count();
    Label text = Label.NONE;
    for (Binding binding : bindings) {
      text = text.then(text.isEmpty() ? "" : ", ");
      if (names > 1 || !(binding.value() instanceof Value.Name)) {
        text = text.then(Label.name(binding.name())).then(" = ");
      }
      text = text.then(value(binding.value()));
    }
    return text;
  }

  private static Label value(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return Label.number(scalar.value());
    }
    return Label.text(
        value instanceof Value.Name name ? name.value() : entries(((Value.Array) value).value()));
  }

  private static String entries(Matrix matrix) {
    if (matrix.rows() * matrix.columns() > MOST_ENTRIES) {
      return matrix.rows() + "×" + matrix.columns() + " matrix";
    }
    StringJoiner rows = new StringJoiner("; ", "[", "]");
    for (double[] row : matrix.toRows()) {
      StringJoiner entries = new StringJoiner(", ");
      for (double entry : row) {
        entries.add(Label.number(entry).plain());
      }
      rows.add(entries.toString());
    }
    return rows.toString();
  }

  /** a to z, then aa, ab and so on. */
  private static String letters(int index) {
    return (index < LETTERS ? "" : letters(index / LETTERS - 1)) + (char) ('a' + index % LETTERS);
  }
}
