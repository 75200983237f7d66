package org.tauscope.ui.internal.app;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.Registry;
import org.tauscope.ui.internal.session.ResultViews;

/** Lists all contributions with their origin, and those that were left out with the reason. */
public final class PluginsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    new Page(HandlerUtil.getActiveShell(event)).open();
    return null;
  }

  private static final class Page extends Dialog {
    Page(Shell parent) {
      super(parent);
    }

    @Override
    protected boolean isResizable() {
      return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      getShell().setText("Plug-ins");
      Composite area = (Composite) super.createDialogArea(parent);
      Table table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
      GridDataFactory.fillDefaults().grab(true, true).hint(900, 420).applyTo(table);
      table.setHeaderVisible(true);
      Stream.of("Kind", "Name", "From", "Description")
          .forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
      Contributions installed = Registry.installed();
      installed.kernels().forEach(entry -> addRow(table, "kernel", entry.contribution()));
      installed.solvers().forEach(entry -> addRow(table, "solver", entry.contribution()));
      installed.analyses().forEach(entry -> addRow(table, "analysis", entry.contribution()));
      for (ResultViews.Entry view : ResultViews.get().entries()) {
        String others = view.link().isEmpty() ? "analyses" : "\"" + view.link() + "\" analyses";
        String kind = view.analysis().equals("*") ? others + " without a view" : view.analysis();
        addRow(
            table,
            "result view",
            view.label(),
            view.origin(),
            "Shows the results of " + kind + ".");
      }
      Stream.of(table.getColumns()).forEach(TableColumn::pack);

      String problems =
          Stream.concat(installed.problems().stream(), ResultViews.get().problems().stream())
              .collect(Collectors.joining("\n"));
      if (!problems.isEmpty()) {
        new Label(area, SWT.NONE).setText("Problems:");
        Text text = new Text(area, SWT.BORDER | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(900, 90).applyTo(text);
        text.setText(problems);
      }
      Label advice = new Label(area, SWT.WRAP);
      GridDataFactory.fillDefaults().hint(900, SWT.DEFAULT).applyTo(advice);
      advice.setText(
          "To add a plug-in, put its jar into one of these folders and start Tauscope again:"
              + Registry.dropinFolders().stream()
                  .map(folder -> "\n" + folder)
                  .collect(Collectors.joining()));
      return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
      createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    private static void addRow(Table table, String kind, Contribution<?> contribution) {
      addRow(table, kind, contribution.name(), contribution.origin(), contribution.description());
    }

    private static void addRow(Table table, String... cells) {
      new TableItem(table, SWT.NONE).setText(cells);
    }
  }
}
