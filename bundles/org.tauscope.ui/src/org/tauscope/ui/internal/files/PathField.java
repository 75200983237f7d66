package org.tauscope.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A row for the name of a file, typed or chosen with the system's dialog. */
public final class PathField {
  private final Text text;

  /** The pattern of the files to read; empty for a file to write. */
  private final String pattern;

  /** Creates the row for a file to write, in a parent with a grid layout of one column. */
  public PathField(Composite parent, String initial) {
    this(parent, "F&ile:", initial, "");
  }

  private PathField(Composite parent, String label, String initial, String pattern) {
    this.pattern = pattern;
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    WidgetFactory.label(SWT.NONE).text(label).create(row);
    text = new Text(row, SWT.BORDER);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(380, SWT.DEFAULT)
        .applyTo(text);
    text.setText(initial);
    WidgetFactory.button(SWT.PUSH)
        .text(pattern.isEmpty() ? "&Browse…" : "Ch&oose…")
        .onSelect(event -> browse())
        .create(row);
  }

  /** Creates the row for a file to read, whose name fits a pattern such as {@code *.ode}. */
  static PathField toRead(Composite parent, String label, String initial, String pattern) {
    return new PathField(parent, label, initial, pattern);
  }

  /** Resolves a typed name; {@code ~} is the home folder, and a bare name lies in the last one. */
  public static Path resolve(String name) {
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : RecentFiles.folder().resolve(name);
  }

  /** Says what is wrong with a typed name, or returns null. */
  public static @Nullable String fault(String name) {
    try {
      return name.isBlank() || name.endsWith("/") || Files.isDirectory(resolve(name))
          ? "Enter the name of a file."
          : null;
    } catch (InvalidPathException e) {
      return "This is no valid file name: " + e.getReason() + ".";
    }
  }

  /** Returns the name as typed. */
  public String get() {
    return text.getText().strip();
  }

  /** Replaces the name. */
  public void set(String name) {
    text.setText(name);
  }

  /** Calls back with each new name. */
  public void onChange(Consumer<String> listener) {
    text.addModifyListener(event -> listener.accept(get()));
  }

  private void browse() {
    FileDialog dialog = new FileDialog(text.getShell(), pattern.isEmpty() ? SWT.SAVE : SWT.OPEN);
    if (!pattern.isEmpty()) {
      dialog.setFilterExtensions(new String[] {pattern, "*"});
      dialog.setFilterPath(RecentFiles.folder().toString());
    }
    if (fault(get()) == null) {
      Path path = resolve(get());
      dialog.setFilterPath(String.valueOf(path.getParent()));
      dialog.setFileName(String.valueOf(path.getFileName()));
    }
    String chosen = dialog.open();
    if (chosen != null) {
      set(chosen);
    }
  }
}
