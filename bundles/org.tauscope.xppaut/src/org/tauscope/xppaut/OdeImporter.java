package org.tauscope.xppaut;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.SpecText;
import org.tauscope.dsl.ide.SpecFormatter;

/** Turns the text of an XPPAUT model into that of a spec. Thread-safe; keep one. */
public final class OdeImporter {
  private static final Pattern SYSTEM_BLOCK = Pattern.compile("(?m)^[^#\"\\r\\n]*\\bsystem\\s*\\{");

  private final SpecReader reader;
  private final SpecFormatter formatter;

  /** Creates an importer that checks its specs against the contributed analyses. */
  public OdeImporter(Contributions contributions) {
    reader = new SpecReader(contributions);
    formatter = new SpecFormatter(contributions);
  }

  /** Returns whether a file is named as XPPAUT's models are, and holds no spec. */
  public static boolean isModel(Path file) {
    try {
      return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".ode")
          && !isSpec(SpecText.read(file).text());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static boolean isSpec(String text) {
    return SYSTEM_BLOCK.matcher(text).find();
  }

  /** Returns the name that suits the spec of a model: {@code a.tau} for {@code a.ode}. */
  public static String specName(Path model) {
    return String.valueOf(model.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + ".tau";
  }

  /**
   * Reads and translates a model. It writes nothing.
   *
   * @throws IOException with a message for users, also if the file holds no model
   */
  public ImportedSpec read(Path model) throws IOException {
    String text = SpecText.read(model).text();
    if (isSpec(text)) {
      throw new IOException("it is a spec already");
    }
    ImportNotes notes = new ImportNotes();
    List<OdeStatement> statements = OdeStatements.read(OdeLines.read(text, notes), notes);
    if (statements.stream().noneMatch(OdeStatement::isEquation)) {
      throw new IOException("it has no equation such as x'=-x, so it is no XPPAUT model");
    }

    OdeModel declared = new OdeModel(statements, notes);
    Translation translation = new Translation(declared, notes);
    List<OdeRun> runs = OdeRun.all(declared, translation, notes);
    String rough =
        new SpecWriter(declared, translation, notes)
            .write(String.valueOf(model.getFileName()), runs);
    byte[] formatted = formatter.format(rough.getBytes(StandardCharsets.UTF_8)).bytes();
    String spec = new String(formatted, StandardCharsets.UTF_8);
    List<Diagnostic> errors =
        reader.read(spec).diagnostics().stream().filter(Diagnostic::isError).toList();
    return new ImportedSpec(spec, notes.all(), errors);
  }
}
