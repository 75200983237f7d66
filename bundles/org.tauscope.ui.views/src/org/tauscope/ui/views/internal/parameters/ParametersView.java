package org.tauscope.ui.views.internal.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Value;
import org.tauscope.ui.LinkedViews;
import org.tauscope.ui.OpenSpec;

/** A slider and a field for each number of the active spec. */
public final class ParametersView extends ViewPart {
  private @Nullable Sliders sliders;

  @Override
  public void createPartControl(Composite parent) {
    sliders = new Sliders(parent, getViewSite().getActionBars().getStatusLineManager());
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(sliders).grid.setFocus();
  }

  private static final class Sliders {
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Label note;
    private final Button write;
    private final Button reset;
    private final Map<String, ParameterRow> rows = new LinkedHashMap<>();
    private final IStatusLineManager status;
    private @Nullable OpenSpec spec;

    Sliders(Composite parent, IStatusLineManager status) {
      this.status = status;
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
      scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
      scroller.setExpandHorizontal(true);
      scroller.setExpandVertical(true);
      scroller.setShowFocusedControl(true);
      grid = new Composite(scroller, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(ParameterRow.COLUMNS).spacing(4, 2).applyTo(grid);
      scroller.setContent(grid);

      Composite foot = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(foot);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
      note = new Label(foot, SWT.WRAP);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(50, SWT.DEFAULT)
          .applyTo(note);
      reset = button(foot, "Reset", active -> active.reset(name -> true));
      write = button(foot, "Write to Spec", OpenSpec::writeToSpec);
      LinkedViews.addListener(parent, this::update);
    }

    private static Button button(Composite parent, String label, Consumer<OpenSpec> action) {
      return WidgetFactory.button(SWT.PUSH)
          .text(label)
          .onSelect(event -> LinkedViews.activeSpec().ifPresent(action))
          .create(parent);
    }

    private void update() {
      OpenSpec active = LinkedViews.activeSpec().orElse(null);
      Map<String, Double> numbers = new LinkedHashMap<>();
      for (Binding binding : active == null ? List.<Binding>of() : active.point()) {
        if (binding.value() instanceof Value.Scalar scalar) {
          numbers.put(binding.name(), scalar.value());
        }
      }
      List<String> names = List.copyOf(numbers.keySet());
      if (active != spec || !names.equals(List.copyOf(rows.keySet()))) {
        rebuild(active, names);
      }
      Map<String, String> changes = active == null ? Map.of() : active.changes();
      boolean faulty = active != null && active.hasError();
      boolean changed = !changes.isEmpty();
      rows.forEach(
          (name, row) ->
              row.update(numbers.getOrDefault(name, Double.NaN), changes.containsKey(name)));
      if (grid.getEnabled() == faulty) {
        grid.setEnabled(!faulty);
      }
      write.setEnabled(changed && !faulty);
      reset.setEnabled(changed);
      String text = faulty ? "Mend the error in the spec first." : note(changes);
      if (!text.equals(note.getText())) {
        note.setText(text);
        note.requestLayout();
      }
    }

    private String note(Map<String, String> changes) {
      if (spec == null) {
        return "No spec is open.";
      }
      if (rows.isEmpty() && changes.isEmpty()) {
        return "Each \"param\" gets a slider.";
      }
      // A click on a panel of a map may also have chosen a kernel, which has no slider.
      return changes.entrySet().stream()
          .filter(entry -> !rows.containsKey(entry.getKey()))
          .map(entry -> entry.getKey() + " = " + entry.getValue())
          .collect(Collectors.joining(", "));
    }

    private void rebuild(@Nullable OpenSpec active, List<String> names) {
      rows.clear();
      Stream.of(grid.getChildren()).forEach(Control::dispose);
      spec = active;
      if (active != null) {
        names.forEach(name -> rows.put(name, new ParameterRow(grid, active, name, status)));
      }
      grid.layout();
      scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
  }
}
