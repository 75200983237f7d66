package org.tauscope.ui.views.internal.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.ui.internal.session.Ranges;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;
import org.tauscope.ui.internal.session.Spec;
import org.tauscope.ui.internal.session.Tuning;

/** A slider and a field for each number of the active spec. */
public final class ParametersView extends ViewPart {
  private @Nullable Sliders sliders;

  @Override
  public void createPartControl(Composite parent) {
    sliders = new Sliders(parent);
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
    private @Nullable Session session;
    private @Nullable Spec spec;

    Sliders(Composite parent) {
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
      write = button(foot, "Write to Spec", Session::writeTuning);
      Sessions.get().addListener(parent, this::update);
    }

    private static Button button(Composite parent, String label, Consumer<Session> action) {
      return WidgetFactory.button(SWT.PUSH)
          .text(label)
          .onSelect(event -> Sessions.get().active().ifPresent(action))
          .create(parent);
    }

    private void update() {
      Session active = Sessions.get().active().orElse(null);
      Spec valid = active == null ? null : active.lastValid().orElse(null);
      if (active != session || valid != spec) {
        rebuild(active, valid);
      }
      boolean faulty = active != null && active.text().latest().flatMap(Spec::fault).isPresent();
      boolean tuned = active != null && !active.tuning().values().isEmpty();
      List<Binding> point = active == null ? List.of() : active.point();
      rows.values().forEach(row -> row.update(point));
      if (grid.getEnabled() == faulty) {
        grid.setEnabled(!faulty);
      }
      write.setEnabled(tuned && !faulty);
      reset.setEnabled(tuned);
      String text = faulty ? "Mend the error in the spec first." : note(active, valid);
      if (!text.equals(note.getText())) {
        note.setText(text);
        note.requestLayout();
      }
    }

    private static String note(@Nullable Session active, @Nullable Spec valid) {
      if (active == null) {
        return "No spec is open.";
      }
      if (valid != null && valid.numbers().isEmpty()) {
        return "Each \"param\" gets a slider.";
      }
      // A click on a panel of a map may also have chosen a kernel, which has no slider.
      return active.tuning().values().entrySet().stream()
          .filter(entry -> !(entry.getValue() instanceof Value.Scalar))
          .map(entry -> entry.getKey() + " = " + Tuning.literal(entry.getValue()))
          .collect(Collectors.joining(", "));
    }

    private void rebuild(@Nullable Session active, @Nullable Spec valid) {
      List<String> names = valid == null ? List.of() : valid.numbers();
      if (active != session || !names.equals(List.copyOf(rows.keySet()))) {
        rows.clear();
        Stream.of(grid.getChildren()).forEach(Control::dispose);
      }
      session = active;
      spec = valid;
      if (active != null && valid != null) {
        for (String name : names) {
          Sweep range = Ranges.of(valid, name);
          rows.computeIfAbsent(name, key -> new ParameterRow(grid, active, range))
              .describe(range, valid.comment(name));
        }
      }
      grid.layout();
      scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
  }
}
