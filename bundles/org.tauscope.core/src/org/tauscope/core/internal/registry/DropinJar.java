package org.tauscope.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLStreamException;
import org.tauscope.core.registry.Registry.Dropin;

/**
 * A bundle in a drop-in folder. The workbench and the command line both choose theirs here, so that
 * they agree.
 *
 * @param extensions the {@code extension} elements of its {@code plugin.xml}
 */
record DropinJar(Path path, BundleManifest manifest, List<XmlElement> extensions) {
  /** Returns the sound bundles in some folders, or the jars themselves. */
  static List<DropinJar> find(List<Path> places, PluginProblems problems) {
    List<DropinJar> found = new ArrayList<>();
    for (Path place : places) {
      for (Path jar : jarsAt(place.toAbsolutePath(), problems)) {
        try {
          found.add(open(jar));
        } catch (IOException | SecurityException e) {
          problems.leftOut(title(jar), "it cannot be read as a jar (" + e.getMessage() + ")");
        } catch (XMLStreamException e) {
          problems.leftOut(title(jar), PluginXml.describe(e));
        } catch (XmlElement.Malformed e) {
          problems.leftOut(title(jar), String.valueOf(e.getMessage()));
        }
      }
    }
    return found;
  }

  /**
   * Returns the newest jar of each bundle that is not installed already, if all that it requires is
   * there.
   *
   * @param installed the versions of the product's bundles, by name
   */
  static List<DropinJar> usable(
      List<DropinJar> jars, Map<String, String> installed, PluginProblems problems) {
    Map<String, String> available = new HashMap<>(installed);
    List<DropinJar> usable = new ArrayList<>();
    Comparator<DropinJar> newestFirst =
        (a, b) -> BundleManifest.compare(b.manifest.version(), a.manifest.version());
    for (DropinJar jar : jars.stream().sorted(newestFirst).toList()) {
      String taken = available.putIfAbsent(jar.manifest.name(), jar.manifest.version());
      if (taken == null) {
        usable.add(jar);
      } else {
        problems.leftOut(jar.title(), "version " + taken + " of it is in use");
      }
    }
    boolean shrunk = true;
    while (shrunk) {
      shrunk = false;
      for (DropinJar jar : List.copyOf(usable)) {
        Optional<String> unmet = jar.manifest.unmetRequirement(available);
        if (unmet.isPresent()) {
          problems.leftOut(jar.title(), unmet.get());
          available.remove(jar.manifest.name());
          usable.remove(jar);
          shrunk = true;
        }
      }
    }
    return usable;
  }

  private static List<Path> jarsAt(Path place, PluginProblems problems) {
    if (!Files.isDirectory(place)) {
      return Files.exists(place) ? List.of(place) : List.of();
    }
    try (Stream<Path> files = Files.list(place)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      problems.leftOut("the folder " + place, "it cannot be read");
      return List.of();
    }
  }

  private static DropinJar open(Path path) throws IOException, XMLStreamException {
    try (JarFile jar = new JarFile(path.toFile())) {
      BundleManifest manifest =
          BundleManifest.of(jar.getManifest())
              .orElseThrow(
                  () -> new XmlElement.Malformed("its manifest has no Bundle-SymbolicName"));
      ZipEntry entry = jar.getEntry("plugin.xml");
      if (entry == null) {
        return new DropinJar(path, manifest, List.of());
      }
      if (!manifest.singleton()) {
        throw new XmlElement.Malformed("its Bundle-SymbolicName must end in ;singleton:=true");
      }
      try (InputStream xml = jar.getInputStream(entry)) {
        List<XmlElement> extensions = PluginXml.extensions(xml);
        extensions.forEach(extension -> requireKnown(extension.text("point")));
        return new DropinJar(path, manifest, extensions);
      }
    }
  }

  /** Equinox ignores an extension to a misspelt point, and its author would search for long. */
  private static void requireKnown(String point) {
    if (point.startsWith("org.tauscope.core") && !Catalog.POINTS.contains(point)) {
      throw new XmlElement.Malformed(
          "there is no extension point "
              + point
              + "; there are "
              + String.join(", ", Catalog.POINTS));
    }
  }

  private static String title(Path jar) {
    return "the drop-in " + jar;
  }

  String title() {
    return "the plug-in " + manifest.name() + " in " + path;
  }

  Dropin toDropin() {
    return new Dropin(manifest.name(), manifest.version(), path);
  }
}
