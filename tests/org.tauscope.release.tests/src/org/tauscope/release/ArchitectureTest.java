package org.tauscope.release;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tauscope.core.system.DelayLine;

/** Holds the bundles to the rules of docs/architecture.md. */
class ArchitectureTest {
  /** The bundles that each one may use. */
  private static final Map<String, String> LAYERS =
      Map.ofEntries(
          Map.entry("numerics", ""),
          Map.entry("core", "numerics"),
          Map.entry("kernels", "core numerics"),
          Map.entry("solvers", "core numerics"),
          Map.entry("floquet", "core numerics"),
          Map.entry("analyses", "core numerics"),
          Map.entry("simulation", "core numerics"),
          Map.entry("model", ""),
          Map.entry("dsl", "model core numerics"),
          Map.entry("dsl.ide", "dsl model core"),
          Map.entry("plot", "core"),
          Map.entry("xppaut", "core dsl dsl.ide"),
          Map.entry("cli", "core dsl dsl.ide plot xppaut"),
          Map.entry("ui", "core dsl model plot xppaut"),
          Map.entry("ui.editor", "core dsl dsl.ide"),
          Map.entry("ui.views", "core plot ui"));

  private static final String NUMERICAL =
      "numerics core kernels solvers floquet analyses simulation";

  /** The bundles that may use the {@code x-internal} packages of each one. */
  private static final Map<String, String> SHARERS =
      Map.of(
          "numerics",
          NUMERICAL + " dsl",
          "core",
          "dsl analyses solvers simulation",
          "dsl",
          "dsl.ide ui ui.editor xppaut",
          "xppaut",
          "cli ui",
          "dsl.ide",
          "ui.editor");

  private static final Map<String, String> BUNDLE_OF_PACKAGE = new HashMap<>();
  private static final Set<String> API = new HashSet<>();
  private static final Set<String> SHARED = new HashSet<>();
  private static final Set<String> RELEASED = new HashSet<>();

  private static List<PackedBundle> bundles;
  private static JavaClasses classes;

  @BeforeAll
  static void readTheBundles() throws IOException {
    bundles = PackedBundle.all();
    List<JarFile> jars = new ArrayList<>();
    for (PackedBundle bundle : bundles) {
      JarFile jar = new JarFile(bundle.jar().toFile());
      jars.add(jar);
      classesIn(jar)
          .forEach(
              name -> BUNDLE_OF_PACKAGE.put(name.replaceFirst("\\.[^.]*$", ""), bundle.name()));
      bundle.api().forEach(API::add);
      bundle.shared().forEach(SHARED::add);
    }
    classes = new ClassFileImporter().importJars(jars);
    for (Path release : ReleasedApiTest.releases()) {
      try (JarFile jar = new JarFile(release.toFile())) {
        classesIn(jar).forEach(RELEASED::add);
      }
    }
  }

  @Test
  void eachBundleUsesOnlyTheLayersBelowIt() {
    assertEquals(LAYERS.keySet(), Set.copyOf(BUNDLE_OF_PACKAGE.values()));
    assertNoUseAcrossBundles((user, used) -> !isAmong(user, LAYERS, used));
  }

  @Test
  void numericsKnowNoDelays() {
    Pattern delays = Pattern.compile("(?i).*(delay|latency|pyragas|floquet).*");

    assertNone(
        classes.stream()
            .filter(in("numerics"))
            .flatMap(
                type ->
                    Stream.concat(
                        Stream.of(type.getName()),
                        type.getMembers().stream().map(JavaMember::getFullName)))
            .filter(delays.asPredicate()));
  }

  @Test
  void numericalBundlesSeeNeitherEmfNorAUserInterface() {
    noClasses()
        .that(in(NUMERICAL))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.emf..",
            "org.eclipse.xtext..",
            "org.eclipse.swt..",
            "org.eclipse.jface..",
            "org.eclipse.ui..",
            "java.awt..",
            "javax.swing..")
        .check(classes);
  }

  @Test
  void onlyTheWorkbenchSeesSwt() {
    noClasses()
        .that(DescribedPredicate.not(in("ui ui.editor ui.views")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.ui..")
        .check(classes);
  }

  @Test
  void noBundleUsesTheInternalsOfAnother() {
    assertNoUseAcrossBundles(
        (user, used) ->
            used.getPackageName().matches(".*\\.internal(\\..*)?")
                || !(API.contains(used.getPackageName())
                    || SHARED.contains(used.getPackageName())));
  }

  @Test
  void noBundleHasFriends() {
    assertNone(
        bundles.stream()
            .flatMap(bundle -> bundle.exports().stream())
            .filter(clause -> clause.contains("x-friends")));
  }

  @Test
  void onlyNamedBundlesUseSharedPackages() {
    assertNoUseAcrossBundles(
        (user, used) -> SHARED.contains(used.getPackageName()) && !isAmong(used, SHARERS, user));
  }

  @Test
  void apiMentionsOnlyApi() {
    assertNone(
        classes.stream()
            .filter(
                type ->
                    API.contains(type.getPackageName())
                        && isVisible(type.getModifiers())
                        && !isGenerated(type))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> isVisible(member.getModifiers()))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(
                            type ->
                                !bundleOf(type).isEmpty() && !API.contains(type.getPackageName())))
            .map(JavaMember::getFullName));
  }

  @Test
  void methodsReadTheLoweredLoopAndNotItsLines() {
    noClasses()
        .that(in("solvers floquet simulation"))
        .should()
        .accessTargetWhere(
            describe(
                "the gain, latency, memory or lowpass of a DelayLine",
                access ->
                    access.getTargetOwner().isEquivalentTo(DelayLine.class)
                        && access.getName().matches("gain|latency|memory|lowpass")))
        .check(classes);
  }

  @Test
  void noRecordJoinsTheApi() {
    assertNone(
        classes.stream()
            .filter(
                type ->
                    type.isRecord()
                        && isVisible(type.getModifiers())
                        && API.contains(type.getPackageName()))
            .map(JavaClass::getName)
            .filter(name -> !RELEASED.contains(name)));
  }

  @Test
  void noTwoClassesShareANameUnlessBothWereReleased() {
    assertNone(
        classes.stream()
            .filter(
                type ->
                    type.isTopLevelClass()
                        && !extendsItsNamesake(type)
                        && !isGenerated(type)
                        && !type.getName().endsWith("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())))
            .values()
            .stream()
            .filter(names -> names.size() > 1 && !RELEASED.containsAll(names))
            .map(List::toString));
  }

  private static void assertNoUseAcrossBundles(BiPredicate<JavaClass, JavaClass> forbidden) {
    List<Dependency> uses =
        classes.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(
                use ->
                    !List.of("", bundleOf(use.getOriginClass()))
                        .contains(bundleOf(use.getTargetClass())))
            .toList();
    assertFalse(uses.isEmpty());
    assertNone(
        uses.stream()
            .filter(use -> forbidden.test(use.getOriginClass(), use.getTargetClass()))
            .map(
                use -> use.getOriginClass().getName() + " uses " + use.getTargetClass().getName()));
  }

  private static void assertNone(Stream<String> violations) {
    assertEquals("", violations.distinct().sorted().collect(Collectors.joining("\n")));
  }

  /** Returns whether the table's row for the bundle of one class names that of another. */
  private static boolean isAmong(JavaClass row, Map<String, String> table, JavaClass other) {
    return in(table.getOrDefault(bundleOf(row), "")).test(other);
  }

  private static DescribedPredicate<JavaClass> in(String names) {
    List<String> list = List.of(names.split(" "));
    return describe("lie in " + list, type -> list.contains(bundleOf(type)));
  }

  private static String bundleOf(JavaClass type) {
    return BUNDLE_OF_PACKAGE.getOrDefault(type.getPackageName(), "");
  }

  /** Xtext looks for such a subclass by its name. */
  private static boolean extendsItsNamesake(JavaClass type) {
    return type.getRawSuperclass()
        .filter(parent -> parent.getSimpleName().equals(type.getSimpleName()))
        .isPresent();
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return !modifiers.contains(JavaModifier.SYNTHETIC)
        && (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED));
  }

  /** EMF and Xtext choose the names and signatures of what they generate. */
  private static boolean isGenerated(JavaClass type) {
    String file = type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    return !Files.exists(Path.of("../../bundles", "org.tauscope." + bundleOf(type), "src", file));
  }

  private static Stream<String> classesIn(JarFile jar) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(".class"))
        .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'));
  }
}
