package org.tauscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecText;
import org.tauscope.plot.files.FileFaults;
import org.tauscope.plot.files.JsonSummary;
import org.tauscope.plot.files.Provenance;
import org.tauscope.xppaut.OdeImporter;

/**
 * A sound spec, from its own file or from the JSON summary of an earlier result.
 *
 * @param analyses those of the spec; for a summary, only the one that it is about
 */
record SpecFile(Path path, Provenance provenance, Reading reading, List<AnalysisRequest> analyses) {
  /** Reads a file and prints its diagnostics. Returns nothing if it has an error. */
  static Optional<SpecFile> open(
      Path path, Map<String, String> overrides, Installation installation, Console console) {
    JsonSummary source;
    try {
      source = source(path, read(path).text());
    } catch (UsageException e) {
      console.error(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
    Map<String, String> all = new LinkedHashMap<>(source.provenance().overrides());
    all.putAll(overrides);
    Provenance provenance =
        new Provenance(source.provenance().file(), source.provenance().spec(), all);

    List<String> sets = new ArrayList<>();
    all.forEach((parameter, value) -> sets.add(parameter + "=" + value));
    Reading reading = installation.reader().read(provenance.spec(), sets);
    for (Diagnostic diagnostic : reading.diagnostics()) {
      console.report(diagnostic, path);
      installation.noteReported(diagnostic.message());
    }
    return reading
        .study()
        .map(study -> new SpecFile(path, provenance, reading, named(study, source.analysis())));
  }

  /** Decodes a file, or throws {@link UsageException}. */
  static SpecText read(Path path) {
    if (Files.isDirectory(path)) {
      throw new UsageException(
          path + " is a folder; name the specs in it, as in " + path.resolve("*.tau"));
    }
    if (OdeImporter.isModel(path)) {
      throw new UsageException(
          path + " is an XPPAUT model; 'tauscope import " + path + "' makes a spec of it");
    }
    try {
      return SpecText.read(path);
    } catch (IOException e) {
      String hint = Files.exists(Path.of(path + ".tau")) ? "; did you mean " + path + ".tau?" : "";
      throw new UsageException(FileFaults.of("cannot read", path, e).getMessage() + hint);
    }
  }

  private static JsonSummary source(Path path, String text) {
    String name = String.valueOf(path.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      return new JsonSummary("", new Provenance(name, text, Map.of()));
    }
    try {
      return JsonSummary.parse(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException("cannot use " + path + ": " + e.getMessage());
    }
  }

  private static List<AnalysisRequest> named(Study study, String name) {
    return study.analyses().stream().filter(a -> name.isEmpty() || a.name().equals(name)).toList();
  }

  /** Returns the file's name without its ending; never a name that leads to another folder. */
  String stem() {
    String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    return stem.matches("\\.*") ? "spec" : stem;
  }

  /** Returns where an analysis block starts, as {@code FILE:LINE:COLUMN}. */
  String place(AnalysisRequest request) {
    return Optional.ofNullable(reading.analyses().get(request.name()))
        .map(span -> path + ":" + span.line() + ":" + span.column())
        .orElse(path.toString());
  }
}
