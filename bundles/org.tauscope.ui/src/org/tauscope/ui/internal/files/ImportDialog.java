package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Registry;
import org.tauscope.plot.files.FileFaults;
import org.tauscope.ui.internal.Ui;
import org.tauscope.xppaut.ImportNote;
import org.tauscope.xppaut.ImportedSpec;
import org.tauscope.xppaut.OdeImporter;

/** Asks for a model and a file, and shows the notes and the spec before anything is written. */
final class ImportDialog extends TitleAreaDialog {
  private static final String ADVICE = "Choose an XPPAUT model (*.ode). It is left as it is.";

  private final OdeImporter importer = new OdeImporter(Registry.installed());
  private @Nullable Controls controls;
  private String model;
  private String target = "";

  /** The name that was offered last; a name of the user's own stays when the model changes. */
  private String offered = "";

  private @Nullable ImportedSpec spec;

  private record Controls(PathField target, Text notes, Text preview) {}

  ImportDialog(String model) {
    super(Ui.shell());
    this.model = model;
    setHelpAvailable(false);
  }

  /** Returns the file that the spec is written to. */
  Path target() {
    return PathField.resolve(target.endsWith(".tau") ? target : target + ".tau");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import");
    setTitle("Import an XPPAUT Model");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    PathField.toRead(grid, "&Model:", model, "*.ode").onChange(this::read);
    PathField file = new PathField(grid, "");
    file.onChange(
        name -> {
          target = name;
          validate();
        });
    SashForm sash = new SashForm(grid, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(820, 480).applyTo(sash);
    Text notes = new Text(sash, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    Text preview =
        new Text(sash, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    sash.setWeights(1, 2);
    controls = new Controls(file, notes, preview);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "Im&port", true);
    read(model);
  }

  @Override
  protected void okPressed() {
    try {
      Files.createDirectories(Objects.requireNonNull(target().getParent()));
      Files.writeString(
          target(), Objects.requireNonNull(spec).text(), StandardOpenOption.CREATE_NEW);
      super.okPressed();
    } catch (IOException e) {
      setErrorMessage(Ui.reason(e));
    }
  }

  private void read(String name) {
    model = name;
    show(null);
    if (PathField.fault(name) != null) {
      return;
    }
    Path path = PathField.resolve(name);
    ICoreRunnable translate =
        monitor -> {
          try {
            ImportedSpec read = importer.read(path);
            whileCurrent(
                name,
                () -> {
                  offer(path);
                  show(read);
                });
          } catch (IOException e) {
            String fault = FileFaults.of("Cannot import", path, e).getMessage() + ".";
            whileCurrent(name, () -> setErrorMessage(fault));
          }
        };
    Job.createSystem("Translating the model", translate).schedule();
  }

  private void whileCurrent(String name, Runnable action) {
    Ui.later(
        () -> {
          if (getShell() != null && !getShell().isDisposed() && name.equals(model)) {
            action.run();
          }
        });
  }

  private void offer(Path path) {
    if (target.equals(offered)) {
      Path beside = path.resolveSibling(OdeImporter.specName(path));
      boolean writable = Files.isWritable(Objects.requireNonNull(beside.getParent()));
      offered =
          (writable ? beside : Path.of(System.getProperty("user.home"), OdeImporter.specName(path)))
              .toString();
      Objects.requireNonNull(controls).target().set(offered);
    }
  }

  private void show(@Nullable ImportedSpec read) {
    spec = read;
    Controls shown = Objects.requireNonNull(controls);
    shown.preview().setText(read == null ? "" : read.text());
    shown.notes().setText(read == null ? "" : describe(read));
    setMessage(
        read == null ? ADVICE : read.summary(),
        read == null || read.isWhole() ? IMessageProvider.NONE : IMessageProvider.WARNING);
    validate();
  }

  /** The losses come first, since they decide whether the spec can be trusted. */
  private static String describe(ImportedSpec read) {
    String all =
        Stream.of(
                read.notes().stream().filter(ImportNote::isLoss).map(ImportDialog::describe),
                read.errors().stream()
                    .map(
                        error ->
                            "Line "
                                + error.span().line()
                                + " of the spec, error: "
                                + error.message()
                                + "."),
                read.notes().stream().filter(note -> !note.isLoss()).map(ImportDialog::describe))
            .flatMap(lines -> lines)
            .collect(Collectors.joining("\n"));
    return all.isEmpty() ? "Nothing was changed or left out." : all;
  }

  private static String describe(ImportNote note) {
    return note.sentence() + (note.isLoss() ? "\n" + note.source().indent(8).stripTrailing() : "");
  }

  private void validate() {
    String fault = spec == null ? null : PathField.fault(target);
    if (spec != null && fault == null && Files.exists(target(), LinkOption.NOFOLLOW_LINKS)) {
      fault = target() + " exists already. Choose another name.";
    }
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(spec != null && fault == null);
  }
}
