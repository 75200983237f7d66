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
import org.tauscope.dsl.language.StatementForm;
import org.tauscope.model.SpecPackage;
import org.tauscope.ui.internal.session.Ranges;
import org.tauscope.ui.internal.session.Spec;

/** One {@code sweep} or {@code vary} clause in the dialog for a new analysis. */
final class RangeRow {
  static final int COLUMNS = 8;
  private static final String UNUSED = "(none)";

  private final StatementForm form;
  private final Spec spec;
  private final Combo parameter;
  private final List<Text> fields = new ArrayList<>();
  private final List<String> keywords = new ArrayList<>();

  /**
   * Adds the row to a grid.
   *
   * @param points the number of points to offer; 0 if the clause takes none
   * @param initial the parameter to offer, or null for none
   */
  RangeRow(
      Composite grid,
      String label,
      StatementForm form,
      Spec spec,
      int points,
      @Nullable String initial) {
    this.form = form;
    this.spec = spec;
    new Label(grid, SWT.NONE).setText(label);
    parameter = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(parameter);
    spec.numbers().forEach(parameter::add);
    parameter.add(UNUSED);
    parameter.setText(initial == null ? UNUSED : initial);
    addField(grid, form.keywordOf(SpecPackage.Literals.RANGE_CLAUSE__FROM));
    addField(grid, form.keywordOf(SpecPackage.Literals.RANGE_CLAUSE__TO));
    if (points > 0) {
      addField(grid, form.keywordOf(SpecPackage.Literals.SWEEP_CLAUSE__POINTS));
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
    StringBuilder values = new StringBuilder();
    for (int i = 0; i < fields.size(); i++) {
      if (i < 2 || !text(i).isEmpty()) {
        values.append(' ').append(keywords.get(i)).append(' ').append(text(i));
      }
    }
    return parameter().map(name -> form.keyword() + " " + name + values);
  }

  private String text(int field) {
    return Spec.withDecimalPoint(fields.get(field).getText());
  }

  private void addField(Composite grid, String label) {
    new Label(grid, SWT.NONE).setText(label);
    Text field = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(field);
    fields.add(field);
    keywords.add(label);
  }

  private void offerRange() {
    fields.forEach(field -> field.setEnabled(parameter().isPresent()));
    Optional<Sweep> range = parameter().map(name -> Ranges.of(spec, name));
    fields.get(0).setText(range.map(r -> Ranges.literal(r.from())).orElse(""));
    fields.get(1).setText(range.map(r -> Ranges.literal(r.to())).orElse(""));
  }
}
