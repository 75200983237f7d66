package org.tauscope.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tauscope.plot.ExportSize;
import org.tauscope.plot.files.FileFormat;

/** Reads the values of options. Each method throws {@link UsageException} for a bad one. */
final class TypedArguments {
  private static final int MOST_THREADS = 1024;
  private static final List<String> EXTENSIONS =
      Arrays.stream(FileFormat.values()).map(FileFormat::extension).toList();

  private TypedArguments() {}

  static Path path(String text, String what) {
    if (text.isEmpty()) {
      throw new UsageException(what + " is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + text + "' is not a path on this system");
    }
  }

  static List<Path> files(List<String> names) {
    List<Path> files = names.stream().map(name -> path(name, "a file's name")).distinct().toList();
    for (Path file : files) {
      String name = file.toString();
      if (name.matches("\\w+=.*") && !Files.exists(file)) {
        throw new UsageException(
            "'" + name + "' is no file; to set a parameter, write --set " + name);
      }
      if (EXTENSIONS.contains(name) && !Files.exists(file)) {
        throw new UsageException(
            "'" + name + "' is no file; list formats with commas alone: --format csv,png");
      }
    }
    return files;
  }

  /** Returns expressions by parameter, in the order given. */
  static Map<String, String> overrides(List<String> sets) {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String set : sets) {
      String[] sides = set.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
        throw new UsageException(
            "--set takes a parameter and its value as one word, such as --set K=0.5, not '"
                + set
                + "'");
      }
      if (sides[1].matches("[^(]*[,; ] *\\w+ *=.*")) {
        throw new UsageException(
            "--set takes one parameter; repeat it for each, not '" + set + "'");
      }
      if (overrides.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new UsageException("--set gives '" + sides[0].strip() + "' twice");
      }
    }
    return overrides;
  }

  /** Returns the words of some comma-separated lists. */
  static List<String> words(List<String> lists) {
    return lists.stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  static Set<FileFormat> formats(List<String> lists) {
    Set<FileFormat> formats = EnumSet.noneOf(FileFormat.class);
    for (String word : words(lists)) {
      int index = EXTENSIONS.indexOf(word.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new UsageException(
            "--format has no '" + word + "'; choose from " + String.join(",", EXTENSIONS));
      }
      formats.add(FileFormat.values()[index]);
    }
    return formats;
  }

  static int threads(String text) {
    int threads = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException(
          "--threads takes a whole number from 1 to " + MOST_THREADS + ", not '" + text + "'");
    }
    return threads;
  }

  static ExportSize size(String text) {
    try {
      return ExportSize.parse(text);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--size: " + e.getMessage());
    }
  }
}
