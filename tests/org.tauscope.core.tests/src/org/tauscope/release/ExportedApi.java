package org.tauscope.release;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * The public types and members of some packages, one line each. They are read from the sources, so
 * that the lines depend on neither the compiler nor the presence of Eclipse.
 */
final class ExportedApi {
  private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

  private final SortedSet<String> lines = new TreeSet<>();

  private ExportedApi() {}

  /** Reads the packages, each given as its folder. */
  static SortedSet<String> read(List<Path> packages) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path folder : packages) {
      try (var files = Files.newDirectoryStream(folder, "[A-Z]*.java")) {
        files.forEach(sources::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      // What the bodies use may be missing here; that is the build's concern.
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  ignored -> {},
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      List<String> names = new ArrayList<>();
      for (var unit : task.parse()) {
        String file = Path.of(unit.getSourceFile().toUri()).getFileName().toString();
        names.add(unit.getPackageName() + "." + file.replace(".java", ""));
      }
      ExportedApi api = new ExportedApi();
      names.forEach(name -> api.add(task.getElements().getTypeElement(name)));
      return api.lines;
    }
  }

  /** Returns the changes from a baseline that can break a plug-in built against it. */
  static List<String> breaks(Collection<String> baseline, Collection<String> present) {
    Set<String> types = baseline.stream().map(ExportedApi::typeOf).collect(Collectors.toSet());
    List<String> breaks = new ArrayList<>();
    baseline.stream()
        .filter(line -> !present.contains(line))
        .forEach(line -> breaks.add("gone: " + line));
    present.stream()
        .filter(line -> !baseline.contains(line) && types.contains(typeOf(line)))
        .filter(line -> line.contains(": abstract "))
        .forEach(line -> breaks.add("to be implemented: " + line));
    return breaks;
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private void add(TypeElement type) {
    if (!isVisible(type)) {
      return;
    }
    String lead = type.getQualifiedName() + ": ";
    boolean extensible =
        type.getKind() == ElementKind.CLASS && !type.getModifiers().contains(Modifier.FINAL);
    lines.add(lead + (extensible ? "open " : "") + type.getKind().name().toLowerCase(Locale.ROOT));
    type.getInterfaces().forEach(parent -> lines.add(lead + "is " + name(parent)));
    if (type.getKind() == ElementKind.CLASS && !name(type.getSuperclass()).equals("Object")) {
      lines.add(lead + "is " + name(type.getSuperclass()));
    }
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        add(nested);
      } else if (isVisible(member)
          && member.getKind() != ElementKind.RECORD_COMPONENT
          && !OF_EVERY_OBJECT.contains(member.getSimpleName().toString())) {
        lines.add(lead + signature(member));
      }
    }
  }

  private static String signature(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    String kind =
        modifiers.contains(Modifier.ABSTRACT)
            ? "abstract "
            : modifiers.contains(Modifier.STATIC) ? "static " : "";
    if (!(member instanceof ExecutableElement method)) {
      return kind + name(member.asType()) + " " + member.getSimpleName();
    }
    String head =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "new"
            : name(method.getReturnType()) + " " + method.getSimpleName();
    return kind
        + head
        + method.getParameters().stream()
            .map(p -> name(p.asType()))
            .collect(Collectors.joining(", ", "(", ")"))
        + method.getThrownTypes().stream()
            .map(thrown -> " throws " + name(thrown))
            .collect(Collectors.joining());
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  /** Leaves out annotations, which JDKs print in different places, and the JDK's own packages. */
  private static String name(TypeMirror type) {
    return type.toString()
        .replaceAll(" ?@[\\w.]+ (?=\\[)|@[\\w.]+ ", "")
        .replaceAll("\\bjava\\.([a-z]+\\.)+|org\\.tauscope\\.", "")
        .replace("...", "[]");
  }
}
