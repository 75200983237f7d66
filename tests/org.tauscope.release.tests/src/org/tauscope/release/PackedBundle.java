package org.tauscope.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * One of the product's bundles on the class path.
 *
 * @param name its symbolic name without {@code org.tauscope.}
 * @param exports the clauses of its {@code Export-Package}
 */
record PackedBundle(String name, Path jar, List<String> exports) {
  private static final String PREFIX = "org.tauscope.";

  /** Returns all bundles, and fails if one of the checkout is not on the class path. */
  static List<PackedBundle> all() throws IOException {
    List<PackedBundle> bundles = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && jar.getFileName().toString().startsWith(PREFIX)) {
        bundles.add(read(jar));
      }
    }
    try (Stream<Path> folders = Files.list(Path.of("../../bundles"))) {
      assertEquals(
          folders
              .map(folder -> folder.getFileName().toString())
              .filter(name -> name.startsWith(PREFIX))
              .sorted()
              .toList(),
          bundles.stream().map(bundle -> PREFIX + bundle.name()).sorted().toList());
    }
    return bundles;
  }

  private static PackedBundle read(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes headers = file.getManifest().getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName").replaceFirst(";.*", "");
      String exports = Objects.requireNonNullElse(headers.getValue("Export-Package"), "");
      return new PackedBundle(
          name.substring(PREFIX.length()),
          jar,
          Stream.of(exports.replaceAll("\"[^\"]*\"| ", "").split(","))
              .filter(clause -> !clause.isEmpty())
              .toList());
    }
  }

  /** Returns the packages that it exports to everyone. */
  Stream<String> api() {
    return packages(clause -> !clause.contains("x-internal") && !clause.contains("x-friends"));
  }

  /** Returns the packages that it shares with other bundles of the product, without a promise. */
  Stream<String> shared() {
    return packages(clause -> clause.contains("x-internal"));
  }

  private Stream<String> packages(Predicate<String> clauses) {
    return exports.stream().filter(clauses).map(clause -> clause.replaceFirst(";.*", ""));
  }
}
