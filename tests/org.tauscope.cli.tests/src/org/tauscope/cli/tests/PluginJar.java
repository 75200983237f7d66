package org.tauscope.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Makes a drop-in whose extensions name classes of the tests. */
final class PluginJar {
  private final String id;
  private final Manifest manifest = new Manifest();
  private final StringBuilder extensions = new StringBuilder();

  private PluginJar(String id) {
    this.id = id;
  }

  static PluginJar named(String id) {
    return new PluginJar(id)
        .header(Attributes.Name.MANIFEST_VERSION.toString(), "1.0")
        .header("Bundle-SymbolicName", id + ";singleton:=true")
        .header("Bundle-Version", "1.0.0");
  }

  PluginJar header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  PluginJar kernel(String name, Class<?> type) {
    return extension(
        "kernels",
        "<kernel name='%s' class='%s'><parameter name='width' example='1'/></kernel>"
            .formatted(name, type.getName()));
  }

  PluginJar solver(String name, Class<?> type, int priority) {
    return extension(
        "solvers",
        "<solver name='%s' class='%s' priority='%d'/>".formatted(name, type.getName(), priority));
  }

  PluginJar analysis(String name, Class<?> type) {
    return extension(
        "analyses", "<analysis name='%s' class='%s'/>".formatted(name, type.getName()));
  }

  PluginJar extension(String point, String element) {
    extensions.append(
        "<extension point='org.tauscope.core.%s'>%s</extension>".formatted(point, element));
    return this;
  }

  Path writeInto(Path folder) throws IOException {
    String version = manifest.getMainAttributes().getValue("Bundle-Version");
    Path jar = Files.createDirectories(folder).resolve(id + "-" + version + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new ZipEntry("plugin.xml"));
      out.write(("<plugin>" + extensions + "</plugin>").getBytes(UTF_8));
    }
    return jar;
  }
}
