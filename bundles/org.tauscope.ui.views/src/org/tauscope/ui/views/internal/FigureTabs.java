package org.tauscope.ui.views.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The choice among the figures of a result that has several. */
final class FigureTabs {
  private final Composite row;
  private final Consumer<String> onChoice;
  private List<String> suffixes = List.of("");

  FigureTabs(Composite parent, Consumer<String> onChoice) {
    this.onChoice = onChoice;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(6, 1).spacing(12).applyTo(row);
    GridDataFactory.fillDefaults().exclude(true).applyTo(row);
  }

  /** Offers the main figure and some others, each known by the suffix of its file. */
  void offer(Set<String> others, String chosen) {
    List<String> fresh = Stream.concat(Stream.of(""), others.stream().sorted()).toList();
    if (fresh.equals(suffixes)) {
      Control[] buttons = row.getChildren();
      for (int i = 0; i < buttons.length; i++) {
        ((Button) buttons[i]).setSelection(suffixes.get(i).equals(chosen));
      }
      return;
    }
    suffixes = fresh;
    Stream.of(row.getChildren()).forEach(Control::dispose);
    for (String suffix : suffixes) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(label(suffix));
      button.setSelection(suffix.equals(chosen));
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              onChoice.accept(suffix);
            }
          });
    }
    row.setVisible(!others.isEmpty());
    ((GridData) row.getLayoutData()).exclude = others.isEmpty();
    row.getParent().layout(true, true);
  }

  private static String label(String suffix) {
    return switch (suffix) {
      case "" -> "Main plot";
      case "phase" -> "Phase portrait";
      case "terms" -> "Named terms";
      default -> suffix.substring(0, 1).toUpperCase(Locale.ROOT) + suffix.substring(1);
    };
  }
}
