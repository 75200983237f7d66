package org.tauscope.ui.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.Sweep;
import org.tauscope.ui.internal.session.Ranges;
import org.tauscope.ui.internal.session.Spec;

/** One {@code sweep} or {@code vary} clause in the dialog for a new analysis. */
final class RangeRow {
  static final int COLUMNS = 8;
  private static final String UNUSED = "(none)";

  private final String keyword;
  private final Spec spec;
  private final Combo parameter;
  private final List<Text> fields = new ArrayList<>();

  /**
   * Adds the row to a grid.
   *
   * @param points the number of points to offer; 0 if the clause takes none
   * @param initial the parameter to offer, or null for none
   */
  RangeRow(
      Composite grid,
      String label,
      String keyword,
      Spec spec,
      int points,
      @Nullable String initial) {
    this.keyword = keyword;
    this.spec = spec;
    new Label(grid, SWT.NONE).setText(label);
    parameter = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(parameter);
    spec.numbers().forEach(parameter::add);
    parameter.add(UNUSED);
    parameter.setText(initial == null ? UNUSED : initial);
    addField(grid, "from");
    addField(grid, "to");
    if (points > 0) {
      addField(grid, "points");
      fields.get(2).setText(Integer.toString(points));
    } else {
      GridDataFactory.swtDefaults().span(2, 1).applyTo(new Label(grid, SWT.NONE));
    }
    parameter.addListener(SWT.Selection, event -> offerRange());
    offerRange();
  }

  Optional<String> parameter() {
    return Optional.of(parameter.getText()).filter(name -> !name.equals(UNUSED));
  }

  /** Returns the clause as the language writes it. */
  Optional<String> clause() {
    String points = fields.size() > 2 && !text(2).isEmpty() ? " points " + text(2) : "";
    return parameter()
        .map(name -> keyword + " " + name + " from " + text(0) + " to " + text(1) + points);
  }

  private String text(int field) {
    return Spec.withDecimalPoint(fields.get(field).getText());
  }

  private void addField(Composite grid, String label) {
    new Label(grid, SWT.NONE).setText(label);
    Text field = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(field);
    fields.add(field);
  }

  private void offerRange() {
    fields.forEach(field -> field.setEnabled(parameter().isPresent()));
    Optional<Sweep> range = parameter().map(name -> Ranges.of(spec, name));
    fields.get(0).setText(range.map(r -> Ranges.literal(r.from())).orElse(""));
    fields.get(1).setText(range.map(r -> Ranges.literal(r.to())).orElse(""));
  }
}
