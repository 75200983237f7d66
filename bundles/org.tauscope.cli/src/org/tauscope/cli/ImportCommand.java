package org.tauscope.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tauscope.plot.files.AtomicFiles;
import org.tauscope.plot.files.FileFaults;
import org.tauscope.xppaut.ImportNote;
import org.tauscope.xppaut.ImportedSpec;
import org.tauscope.xppaut.OdeImporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Turn XPPAUT models into specs, and name each line that is not carried over.")
final class ImportCommand implements Callable<Integer> {
  private static final String STANDARD_OUTPUT = "-";
  private static final int MOST_ERRORS = 5;

  private final Console console;
  private final Installation installation;
  private final Set<Path> written = new HashSet<>();

  @Parameters(paramLabel = "MODEL", arity = "1..*", description = "An XPPAUT model (*.ode).")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "PLACE",
      description =
          "The file to write, a folder that exists, or - for standard output."
              + " By default, STEM.tau in the working folder.")
  @Nullable String out;

  @Option(names = "--force", description = "Replace a file that exists.")
  boolean force;

  ImportCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    List<Path> models = TypedArguments.files(files);
    if (models.size() > 1 && out != null && !Files.isDirectory(TypedArguments.path(out, "--out"))) {
      throw new UsageException("for several models, --out must name a folder that exists");
    }
    OdeImporter importer = new OdeImporter(installation.registry());
    int status = Exit.DONE;
    for (Path model : models) {
      try {
        status = Math.max(status, convert(model, importer));
      } catch (UsageException | IOException e) {
        console.error(Faults.describe(e));
        status = Math.max(status, Faults.status(e));
      }
    }
    return status;
  }

  private int convert(Path model, OdeImporter importer) throws IOException {
    ImportedSpec spec;
    try {
      spec = importer.read(model);
    } catch (IOException e) {
      throw new UsageException(Faults.describe(FileFaults.of("cannot import", model, e)));
    }
    if (STANDARD_OUTPUT.equals(out)) {
      console.out().print(spec.text());
      console.out().flush();
      report(spec, model, Path.of(OdeImporter.specName(model)));
    } else {
      Path target = target(model);
      AtomicFiles.write(target, to -> to.write(spec.text().getBytes(StandardCharsets.UTF_8)));
      written.add(target);
      report(spec, model, target);
      console.out().println("Wrote " + target + ". " + spec.summary());
    }
    return spec.isWhole() ? Exit.DONE : Exit.FAILED;
  }

  private Path target(Path model) throws IOException {
    Path target = out == null ? Path.of("") : TypedArguments.path(out, "--out");
    if (Files.isDirectory(target)) {
      target = target.resolve(OdeImporter.specName(model));
    } else if (out != null && out.endsWith("/")) {
      throw new UsageException("there is no folder " + out);
    }
    if (written.contains(target)) {
      throw new UsageException(model + " would replace " + target + ", which another model gave");
    }
    if (Files.exists(target) && Files.isSameFile(target, model)) {
      throw new UsageException(target + " is the model itself; name another file with --out");
    }
    if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new UsageException(
          target + " exists already; name another file with --out, or replace it with --force");
    }
    return target;
  }

  private void report(ImportedSpec spec, Path model, Path target) {
    for (ImportNote note : spec.notes()) {
      console
          .err()
          .println(model + ":" + note.line() + ": " + note.label() + ": " + note.message());
      if (note.isLoss()) {
        note.source().lines().forEach(line -> console.err().println("  " + line));
      }
    }
    spec.errors().stream().limit(MOST_ERRORS).forEach(error -> console.report(error, target));
    if (spec.errors().size() > MOST_ERRORS) {
      console.err().println("'tauscope check " + target + "' lists the other errors.");
    }
  }
}
