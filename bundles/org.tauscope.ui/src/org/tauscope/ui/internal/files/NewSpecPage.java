package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.internal.Ui;

/** Asks for a template and for the file to create. */
final class NewSpecPage extends WizardPage {
  private @Nullable SpecChooser chooser;
  private String name = unusedName();

  NewSpecPage() {
    super("template", "New Spec", null);
    setDescription("Start from the template that is closest to your system.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(area);
    chooser = new SpecChooser(area, Example.in("templates"), Example::heading);
    PathField field = new PathField(area, name);
    field.onChange(
        text -> {
          name = text;
          validate();
        });
    setControl(area);
  }

  Path path() {
    return PathField.resolve(name.endsWith(".tau") ? name : name + ".tau");
  }

  /** Writes the file, or says why not and returns false. */
  boolean create() {
    String text = Objects.requireNonNull(chooser).selected().map(Example::text).orElse("");
    try {
      Files.createDirectories(Objects.requireNonNull(path().getParent()));
      Files.writeString(path(), text, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (IOException e) {
      setErrorMessage(Ui.reason(e));
      return false;
    }
  }

  private void validate() {
    String fault = PathField.fault(name);
    if (fault == null && Files.exists(path())) {
      fault = path() + " exists already. Choose another name.";
    }
    setErrorMessage(fault);
    setPageComplete(fault == null);
  }

  private static String unusedName() {
    Path folder = RecentFiles.folder();
    Path path = folder.resolve("controller.tau");
    for (int i = 2; Files.exists(path); i++) {
      path = folder.resolve("controller-" + i + ".tau");
    }
    return path.toString();
  }
}
