package org.tauscope.ui.internal.files;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A list of shipped specs, with the text of the selected one beside it. */
final class SpecChooser {
  private static final int PREVIEW_WIDTH = 760;

  private final List<Example> specs;
  private final Table table;
  private final Text preview;

  SpecChooser(Composite parent, List<Example> specs, Function<Example, String> label) {
    this.specs = specs;
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);

    table = new Table(sash, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    preview = new Text(sash, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    specs.forEach(spec -> new TableItem(table, SWT.NONE).setText(label.apply(spec)));
    int listWidth = table.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 30;
    sash.setWeights(listWidth, PREVIEW_WIDTH);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(listWidth + PREVIEW_WIDTH, 420)
        .applyTo(sash);

    table.addListener(SWT.Selection, event -> showSelected());
    table.select(0);
    showSelected();
  }

  Optional<Example> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(specs.get(index));
  }

  /** Calls back on a double click or Enter. */
  void onChosen(Runnable action) {
    table.addListener(SWT.DefaultSelection, event -> action.run());
  }

  private void showSelected() {
    preview.setText(selected().map(Example::text).orElse(""));
  }
}
