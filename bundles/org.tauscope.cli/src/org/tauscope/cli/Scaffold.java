package org.tauscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.tauscope.plot.files.FileFaults;

/**
 * The files of a new plug-in: those of {@code examples/plugin}, renamed.
 *
 * @param home the installation
 * @param id the bundle's symbolic name and Java package
 * @param all whether the solver, the analysis and the view come too
 */
record Scaffold(Path home, String id, String kernel, boolean all) {
  static final String EXTENSIONS = "src/main/resources/plugin.xml";

  private static final String SOURCES = "src/main/java/org/example/duty/";
  private static final String KERNEL = SOURCES + "DutyKernel.java";
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  static boolean isId(String id) {
    return id.matches("\\w+(\\.\\w+)+")
        && SourceVersion.isName(id)
        && !id.matches("(org\\.tauscope|org\\.eclipse|java)(\\..*)?");
  }

  /** Returns the text of each file by its relative path. */
  Map<String, String> files() throws IOException {
    List<String> names =
        new ArrayList<>(List.of("pom.xml", "duty.tau", MANIFEST, EXTENSIONS, KERNEL));
    if (all) {
      names.addAll(List.of("lambert.tau", "damping.tau"));
      Stream.of("LambertSolver", "DampingAnalysis", "DampingMap", "Mode", "DampingView")
          .forEach(type -> names.add(SOURCES + type + ".java"));
    }
    Map<String, String> files = new LinkedHashMap<>();
    for (String name : names) {
      Path original = home.resolve("examples/plugin").resolve(name);
      try {
        files.put(renamed(name), adapted(name, renamed(Files.readString(original))));
      } catch (IOException e) {
        throw FileFaults.of("cannot read", original, e);
      }
    }
    return files;
  }

  String kernelSource() {
    return renamed(KERNEL);
  }

  private String renamed(String text) {
    String type = Character.toUpperCase(kernel.charAt(0)) + kernel.substring(1) + "Kernel";
    return text.replaceAll("(?<![./])\\bduty\\b(?=[(\".])", kernel)
        .replace("org.example.duty", id)
        .replace("org/example/duty", id.replace('.', '/'))
        .replace("DutyKernel", type);
  }

  private String adapted(String name, String text) {
    if (name.equals("pom.xml")) {
      String path = home.toAbsolutePath().toString().replace("&", "&amp;").replace("<", "&lt;");
      return text.replaceFirst("(?<=<tauscope.home>)[^<]*", Matcher.quoteReplacement(path));
    }
    if (!all && name.equals(EXTENSIONS)) {
      return text.replaceFirst("(?s)(?<=</extension>\\R).*(?=</plugin>)", "");
    }
    if (!all && name.equals(MANIFEST)) {
      return text.replaceFirst("(?s),\\R org\\.tauscope\\.ui.*", "\n");
    }
    return text;
  }
}
