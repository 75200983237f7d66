package org.tauscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.plot.ExportSize;
import org.tauscope.plot.files.FileFormat;
import org.tauscope.plot.files.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Run the analyses of specs, and write their results.",
    footer = {"", "Example: tauscope run laser.tau --only domain --set eps=0.3 --format csv,pdf"})
final class RunCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A spec, or the NAME.json of a result to compute again.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Run only this analysis. Repeatable.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "p=value",
      description = "Replace a parameter's value by an expression. Repeatable.")
  List<String> sets = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write here; for several files, into one subfolder each. Default: FILE's stem plus -results.")
  @Nullable String out;

  @Option(
      names = "--format",
      paramLabel = "LIST",
      description = "Any of csv,json,png,svg,pdf. Default: csv,json,png.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "Of pictures: 1600x1200 (pixels), 85x60mm, 17x12cm or 7x5in@600.")
  @Nullable String size;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

  RunCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    Map<String, String> overrides = TypedArguments.overrides(sets);
    List<Path> paths = TypedArguments.files(files);
    Path folder = out == null ? null : TypedArguments.path(out, "--out");
    Set<FileFormat> chosen =
        TypedArguments.formats(formats.isEmpty() ? List.of("csv,json,png") : formats);
    ExportSize pictureSize = size == null ? null : TypedArguments.size(size);
    Runner runner = new Runner(console, installation, TypedArguments.threads(threads));

    // All specs are read first, so that a slip in the last shows before an hour's work on the
    // first.
    List<SpecFile> specs = new ArrayList<>();
    paths.forEach(
        path -> SpecFile.open(path, overrides, installation, console).ifPresent(specs::add));
    int status = specs.size() < paths.size() ? Exit.REFUSED : Exit.DONE;
    List<String> names = TypedArguments.words(only);
    if (status == Exit.DONE) {
      requireKnown(names, specs);
    }

    Set<String> taken = new HashSet<>();
    for (SpecFile spec : specs) {
      if (spec.analyses().isEmpty()) {
        console.error(
            spec.path() + " has no analysis to run; add one, such as: roots leading { count = 6 }");
        status = Exit.REFUSED;
      }
      String stem = unused(spec.stem(), taken);
      Path target =
          folder == null
              ? Path.of(stem + "-results")
              : paths.size() == 1 ? folder : folder.resolve(stem);
      List<AnalysisRequest> requests =
          spec.analyses().stream()
              .filter(a -> names.isEmpty() || names.contains(a.name()))
              .toList();
      status =
          Math.max(
              status, runner.run(spec, requests, new ResultFiles(target, chosen, pictureSize)));
    }
    return status;
  }

  private static void requireKnown(List<String> names, List<SpecFile> specs) {
    List<String> known =
        specs.stream()
            .flatMap(s -> s.analyses().stream())
            .map(AnalysisRequest::name)
            .distinct()
            .toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new UsageException(
            "--only: no analysis is named '" + name + "'" + Usage.choices(name, "names", known));
      }
    }
  }

  /** Specs of one name from different folders must not share their results' folder. */
  private static String unused(String stem, Set<String> taken) {
    String name = stem;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }
}
