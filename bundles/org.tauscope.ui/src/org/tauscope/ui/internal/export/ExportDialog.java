package org.tauscope.ui.internal.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.ExportSize;
import org.tauscope.plot.ImageFormat;
import org.tauscope.plot.Plots;
import org.tauscope.plot.files.AtomicFiles;
import org.tauscope.plot.files.Csv;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.files.PathField;
import org.tauscope.ui.internal.files.RecentFiles;
import org.tauscope.ui.internal.session.Session;
import org.tauscope.ui.internal.session.Sessions;

/** Asks for the format, the size and the file of an export. */
public final class ExportDialog extends TitleAreaDialog {
  private static final String AUTOMATIC = "automatic";
  private static final String[] SIZES = {
    AUTOMATIC, "85x65mm", "170x120mm", "7x5in@600", "1920x1080"
  };

  private final ExportContent content;
  private final List<Choice> choices = new ArrayList<>();
  private @Nullable Fields fields;

  /** One thing that can be written: a picture in a format, or a table. */
  private record Choice(
      String label,
      String ending,
      @Nullable ImageFormat format,
      org.tauscope.core.analysis.@Nullable Table table) {}

  private record Fields(Combo format, Combo size, PathField file) {}

  private ExportDialog(ExportContent content) {
    super(Ui.shell());
    this.content = content;
    setHelpAvailable(false);
    for (ImageFormat format : ImageFormat.values()) {
      choices.add(
          new Choice(
              format + " picture", ending(content.suffix(), format.extension()), format, null));
    }
    for (var table : content.result().tables()) {
      String label = table.suffix().isEmpty() ? "CSV data" : "CSV of the " + table.suffix();
      choices.add(new Choice(label, ending(table.suffix(), "csv"), null, table));
    }
  }

  /** Opens the dialog. */
  public static void ask(ExportContent content) {
    new ExportDialog(content).open();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Export");
    setTitle("Export " + content.result().request().name());
    setMessage("Give a size in pixels, such as 1600x1200, or on paper, such as 85x60mm.");
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    new Label(row, SWT.NONE).setText("&Format:");
    Combo format = new Combo(row, SWT.READ_ONLY);
    choices.forEach(choice -> format.add(choice.label()));
    format.select(0);
    new Label(row, SWT.NONE).setText("&Size:");
    Combo size = new Combo(row, SWT.DROP_DOWN);
    size.setItems(SIZES);
    size.select(0);
    String name = content.result().request().name() + choices.get(0).ending();
    PathField file = new PathField(body, folder().resolve(name).toString());
    fields = new Fields(format, size, file);
    format.addListener(SWT.Selection, event -> formatChosen());
    size.addModifyListener(event -> validate());
    file.onChange(this::fileTyped);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "&Export", true);
  }

  @Override
  protected void okPressed() {
    Choice choice = choice();
    String name = fields().file().get();
    String extension = extension(choice.ending());
    Path path = PathField.resolve(extension(name).equals(extension) ? name : name + extension);
    if (Files.exists(path)
        && !MessageDialog.openQuestion(getShell(), "Replace File", path + " exists. Replace it?")) {
      return;
    }
    Optional<ExportSize> size = size();
    ExportJob.inBackground("Cannot write " + path + ".", () -> write(choice, size, path));
    super.okPressed();
  }

  private String write(Choice choice, Optional<ExportSize> size, Path path) throws IOException {
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    ImageFormat format = choice.format();
    if (format == null) {
      AtomicFiles.write(path, out -> Csv.write(Objects.requireNonNull(choice.table()), out));
    } else {
      Figure figure = content.figure().get();
      ExportSize chosen = size.orElseGet(() -> ExportSize.suiting(figure));
      AtomicFiles.write(path, out -> Plots.export(figure, format, chosen, out));
    }
    return "Exported " + path;
  }

  private void formatChosen() {
    String name = fields().file().get();
    int cut =
        choices.stream()
            .map(Choice::ending)
            .filter(name::endsWith)
            .mapToInt(String::length)
            .max()
            .orElse(0);
    fields().file().set(name.substring(0, name.length() - cut) + choice().ending());
  }

  /** A name that ends in another format chooses that format. */
  private void fileTyped(String name) {
    if (!extension(name).equals(extension(choice().ending()))) {
      IntStream.range(0, choices.size())
          .filter(index -> extension(choices.get(index).ending()).equals(extension(name)))
          .findFirst()
          .ifPresent(fields().format()::select);
    }
    validate();
  }

  private void validate() {
    fields().size().setEnabled(choice().format() != null);
    String fault = PathField.fault(fields().file().get());
    try {
      size();
    } catch (IllegalArgumentException e) {
      fault = Ui.reason(e);
    }
    setErrorMessage(fault);
    getButton(IDialogConstants.OK_ID).setEnabled(fault == null);
  }

  private Optional<ExportSize> size() {
    return Optional.of(fields().size().getText().strip())
        .filter(text -> choice().format() != null && !text.equals(AUTOMATIC))
        .map(ExportSize::parse);
  }

  private Path folder() {
    return Sessions.get()
        .active()
        .flatMap(Session::location)
        .flatMap(RecentFiles::ownFolder)
        .orElseGet(RecentFiles::folder);
  }

  private Choice choice() {
    return choices.get(fields().format().getSelectionIndex());
  }

  private Fields fields() {
    return Objects.requireNonNull(fields);
  }

  private static String ending(String suffix, String extension) {
    return (suffix.isEmpty() ? "" : "." + suffix) + "." + extension;
  }

  private static String extension(String name) {
    return name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }
}
