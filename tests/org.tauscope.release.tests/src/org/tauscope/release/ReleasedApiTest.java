package org.tauscope.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that a release exported stays, in binary and in source form, as japicmp judges it. */
class ReleasedApiTest {
  /** Only EMF implements the interfaces that it generates, so the language's model may grow. */
  private static final Pattern MODEL_GROWS =
      Pattern.compile("org\\.tauscope\\.model\\.\\w+\\.\\w+: METHOD_ADDED_TO_INTERFACE");

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("../releases"))) {
      return folders.map(folder -> folder.resolve("api.jar")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void staysCompatible(Path release) throws IOException {
    List<Path> present = PackedBundle.all().stream().map(PackedBundle::jar).toList();

    assertEquals("", String.join("\n", breaks(release, present)));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void staysExported(Path release) throws IOException {
    Set<String> packages = new TreeSet<>();
    new ClassFileImporter()
        .importJar(new JarFile(release.toFile()))
        .forEach(type -> packages.add(type.getPackageName()));
    assertTrue(packages.contains("org.tauscope.ui"), packages::toString);

    PackedBundle.all().stream().flatMap(PackedBundle::api).forEach(packages::remove);
    assertEquals(Set.of(), packages);
  }

  @Test
  void removalsAndNewDutiesBreakButAdditionsDoNot(@TempDir Path folder) throws IOException {
    Path old = compiled(folder.resolve("old"), "int kept(); int gone();");
    Path grown =
        compiled(folder.resolve("grown"), "int kept(); int gone(); default void more() {}");
    Path broken = compiled(folder.resolve("broken"), "int kept() throws Exception; int duty();");

    assertEquals(List.of(), breaks(old, List.of(grown)));
    assertEquals(
        List.of(
            "Api.duty: METHOD_ADDED_TO_INTERFACE",
            "Api.gone: METHOD_REMOVED",
            "Api.kept: METHOD_NOW_THROWS_CHECKED_EXCEPTION"),
        breaks(old, List.of(broken)));
  }

  private static List<String> breaks(Path release, List<Path> present) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    // Eclipse's own interface is not on the flat class path.
    options
        .getIgnoreMissingClasses()
        .setIgnoreMissingClassRegularExpression(
            List.of(Pattern.compile("org\\.eclipse\\..*|org\\.osgi\\..*")));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archives(List.of(release)), archives(present))) {
      if (type.getOldClass().isPresent() && !wasHidden(type)) {
        String name = type.getFullyQualifiedName();
        collect(name, type, breaks);
        collect(name + " extends", type.getSuperclass(), breaks);
        type.getInterfaces()
            .forEach(
                each ->
                    collect(name + " implements " + each.getFullyQualifiedName(), each, breaks));
        type.getConstructors().forEach(each -> collect(name + ".<init>", each, breaks));
        type.getMethods().forEach(each -> collect(name + "." + each.getName(), each, breaks));
        type.getFields().forEach(each -> collect(name + "." + each.getName(), each, breaks));
      }
    }
    return breaks.stream().filter(MODEL_GROWS.asMatchPredicate().negate()).sorted().toList();
  }

  private static boolean wasHidden(JApiCompatibility element) {
    return element instanceof JApiHasAccessModifier member
        && member
            .getAccessModifier()
            .getOldModifier()
            .filter(old -> old.getLevel() < AccessModifier.PROTECTED.getLevel())
            .isPresent();
  }

  private static void collect(String place, JApiCompatibility element, List<String> breaks) {
    if (wasHidden(element)) {
      return;
    }
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(place + ": " + change.getType()));
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
  }

  private static Path compiled(Path folder, String members) throws IOException {
    Path source = Files.createDirectories(folder).resolve("Api.java");
    Files.writeString(source, "public interface Api { " + members + " }");
    Path jar = folder.resolve("api.jar");
    run("javac", source.toString());
    run("jar", "--create", "--file", jar.toString(), "-C", folder.toString(), "Api.class");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
