package org.tauscope.plot.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.plot.ExportSize;
import org.tauscope.plot.ImageFormat;
import org.tauscope.plot.Plots;
import org.tauscope.plot.files.AtomicFiles.Content;

/**
 * Writes the files of results into one folder, named {@code NAME[.SUFFIX].EXTENSION}.
 *
 * @param folder made when it is first needed
 * @param formats the kinds of file to write
 * @param size of the pictures; null for one that suits each
 */
public record ResultFiles(Path folder, Set<FileFormat> formats, @Nullable ExportSize size) {
  private static final Pattern LEADS_ELSEWHERE = Pattern.compile("^\\.|[/\\\\:\\p{Cntrl}]");

  /** Copies the set. */
  public ResultFiles {
    formats = Set.copyOf(formats);
  }

  /** Returns whether any format is a picture. */
  public boolean hasPictures() {
    return formats.stream()
        .anyMatch(format -> format != FileFormat.CSV && format != FileFormat.JSON);
  }

  /**
   * Makes the folder, so that a fault shows before a long computation.
   *
   * @throws IOException with a message for users, if nothing can be written there
   */
  public void prepare() throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw FileFaults.of("cannot write to the folder", folder, e);
    }
  }

  /**
   * Writes all files of a result, or none, and returns them.
   *
   * @throws IOException with a message for users; earlier files are then as they were
   */
  public List<Path> write(Result result, Provenance provenance) throws IOException {
    Map<Path, Content> files = new LinkedHashMap<>();
    Map<String, Figure> figures = new TreeMap<>();
    if (hasPictures()) {
      figures.putAll(result.moreFigures());
      figures.put("", result.figure());
    }
    for (FileFormat format : formats.stream().sorted().toList()) {
      switch (format) {
        case CSV -> {
          for (Table table : result.tables()) {
            files.put(file(result, table.suffix(), format), out -> Csv.write(table, out));
          }
        }
        case JSON ->
            files.put(file(result, "", format), out -> JsonSummary.write(result, provenance, out));
        case PNG, SVG, PDF -> {
          for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            files.put(file(result, figure.getKey(), format), picture(figure.getValue(), format));
          }
        }
      }
    }
    prepare();
    AtomicFiles.write(files);
    return List.copyOf(files.keySet());
  }

  private Content picture(Figure figure, FileFormat format) {
    ExportSize chosen = size == null ? ExportSize.suiting(figure) : size;
    return out -> Plots.export(figure, ImageFormat.valueOf(format.name()), chosen, out);
  }

  private Path file(Result result, String suffix, FileFormat format) throws IOException {
    String name =
        result.request().name() + (suffix.isEmpty() ? "" : "." + suffix) + "." + format.extension();
    if (LEADS_ELSEWHERE.matcher(name).find()) {
      throw new IOException("'" + name + "' cannot be the name of a file");
    }
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new IOException(
          "this system cannot name a file '" + name + "'; rename the analysis", e);
    }
  }
}
