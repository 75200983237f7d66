package org.tauscope.ui.internal.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.language.Syntax;
import org.tauscope.model.SweepClause;
import org.tauscope.model.VaryClause;
import org.tauscope.ui.AnalysisRun;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.session.AnalysisKinds;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Source;
import org.tauscope.ui.internal.session.Spec;

/** Asks for the clauses of a new analysis of any kind, as its contribution describes them. */
final class AnalysisDialog extends TitleAreaDialog {
  private static final int SIDE_OF_POINTS = 40;

  private final Session session;
  private final Spec spec;
  private final AnalysisEntry entry;
  private final List<RangeRow> ranges = new ArrayList<>();
  private final Map<String, Text> settings = new LinkedHashMap<>();
  private final int sweeps;
  private boolean write;

  private AnalysisDialog(Session session, Spec spec, AnalysisEntry entry, int sweeps) {
    super(Ui.shell());
    this.sweeps = Math.min(sweeps, spec.numbers().size());
    this.session = session;
    this.spec = spec;
    this.entry = entry;
    setHelpAvailable(false);
  }

  /** Opens the dialog for the first kind on which a point can be picked. */
  static void askForGrid(Session session, Spec spec) {
    AnalysisKinds.inRole(Linking.Role.GRID).stream()
        .findFirst()
        .ifPresent(kind -> ask(session, spec, kind, 2));
  }

  /** Returns the numbers of sweeps for which a kind has a dialog, each under a name of its own. */
  static List<Integer> sweepCounts(AnalysisEntry entry) {
    int most = entry.sweeps().most();
    return Registry.installed().linking(entry.contribution().name()).sweptLabels().isEmpty()
        ? List.of(most)
        : IntStream.rangeClosed(0, most).boxed().toList();
  }

  /** Opens the dialog, and runs what the user asks for. */
  static void ask(Session session, Spec spec, String kind, int sweeps) {
    AnalysisEntry entry = Registry.installed().analysis(kind).orElseThrow();
    int needed = sweepCounts(entry).size() > 1 ? sweeps : entry.sweeps().least();
    if (spec.numbers().isEmpty() && needed + entry.varied().least() > 0) {
      MessageDialog.openInformation(
          Ui.shell(),
          AnalysisKinds.label(kind, sweeps),
          "This analysis changes a parameter, and the spec has none. Declare one, such as"
              + " \"param K = 1\", and use it in the system or in a line.");
    } else {
      new AnalysisDialog(session, spec, entry, Math.min(sweeps, entry.sweeps().most())).open();
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    String title = AnalysisKinds.label(entry.contribution().name(), sweeps);
    getShell().setText(title);
    setTitle(title);
    setMessage(entry.contribution().description());
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(RangeRow.COLUMNS).margins(12, 12).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    addRanges(grid);
    entry.settings().forEach(setting -> addSetting(grid, setting));
    WidgetFactory.button(SWT.CHECK)
        .text("&Write this analysis into the spec")
        .layoutData(GridDataFactory.swtDefaults().span(RangeRow.COLUMNS, 1).indent(0, 8).create())
        .onSelect(event -> write = ((Button) event.widget).getSelection())
        .create(grid);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "&Run", true);
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(convertHorizontalDLUsToPixels(380), SWT.DEFAULT, true);
  }

  /** Has the language check the block, so that the dialog says just what the editor would. */
  @Override
  protected void okPressed() {
    Source.Draft draft = draft();
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    ICoreRunnable check =
        monitor -> {
          Optional<Spec.Fault> fault = draft.appendedTo(spec).fault();
          Ui.later(() -> checked(draft, fault));
        };
    Job.createSystem("Checking the analysis", check).schedule();
  }

  private void checked(Source.Draft draft, Optional<Spec.Fault> fault) {
    if (getShell() == null || getShell().isDisposed()) {
      return;
    }
    if (fault.isPresent()) {
      setErrorMessage(fault.get().message());
      getButton(IDialogConstants.OK_ID).setEnabled(true);
      return;
    }
    close();
    if (write) {
      session.write(draft);
    } else {
      session.run(spec, draft);
    }
  }

  private void addRanges(Composite grid) {
    Iterator<String> offers = spec.controllerNumbersFirst().iterator();
    // A kind of one point sizes its default for one sweep; squared, that would take minutes.
    boolean squared = sweeps == 2 && sweepCounts(entry).size() > 1;
    int points = squared ? Math.min(SIDE_OF_POINTS, entry.defaultPoints()) : entry.defaultPoints();
    for (int i = 0; i < sweeps; i++) {
      String label = sweeps == 2 ? (i == 0 ? "Horizontal:" : "Vertical:") : "Sweep:";
      ranges.add(
          new RangeRow(grid, label, Syntax.form(SweepClause.class), spec, points, offers.next()));
    }
    for (int i = 0; i < Math.min(entry.varied().most(), spec.numbers().size()); i++) {
      String offer = i < entry.varied().least() && offers.hasNext() ? offers.next() : null;
      ranges.add(
          new RangeRow(
              grid, i == 0 ? "Vary:" : "and:", Syntax.form(VaryClause.class), spec, 0, offer));
    }
  }

  private void addSetting(Composite grid, AnalysisEntry.Setting setting) {
    new Label(grid, SWT.NONE).setText(setting.name() + ":");
    Text field = new Text(grid, SWT.BORDER);
    field.setMessage("default");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).applyTo(field);
    Label meaning = new Label(grid, SWT.WRAP);
    meaning.setText(setting.description());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(RangeRow.COLUMNS - 2, 1)
        .hint(380, SWT.DEFAULT)
        .applyTo(meaning);
    settings.put(setting.name(), field);
  }

  private Source.Draft draft() {
    String kind = entry.contribution().name();
    String name = unusedName(kind);
    StringBuilder block = new StringBuilder(kind + " " + name + " {\n");
    Stream.concat(
            ranges.stream().flatMap(row -> row.clause().stream()),
            settings.entrySet().stream()
                .filter(setting -> !setting.getValue().getText().isBlank())
                .map(s -> s.getKey() + " = " + Spec.withDecimalPoint(s.getValue().getText())))
        .forEach(clause -> block.append("    ").append(clause).append('\n'));
    Set<String> swept =
        ranges.stream().flatMap(row -> row.parameter().stream()).collect(Collectors.toSet());
    int axes =
        (int) ranges.stream().limit(sweeps).filter(row -> row.parameter().isPresent()).count();
    return new Source.Draft(kind, name, axes, block.append("}\n").toString(), swept);
  }

  private String unusedName(String kind) {
    Set<String> taken = session.runs().stream().map(AnalysisRun::name).collect(Collectors.toSet());
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> kind + i)
        .filter(name -> !taken.contains(name) && !spec.text().contains(name))
        .findFirst()
        .orElseThrow();
  }
}
