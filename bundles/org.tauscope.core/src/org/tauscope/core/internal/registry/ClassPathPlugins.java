package org.tauscope.core.internal.registry;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Finds extensions without OSGi: on the class path and in drop-in jars. */
public final class ClassPathPlugins {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final Pattern BUNDLE_FILE = Pattern.compile("(.+)_(\\d+\\.\\d+\\.\\d+).*");

  private final ClassLoader loader = ClassPathPlugins.class.getClassLoader();
  private final List<Declaration> declarations = new ArrayList<>();
  private final PluginProblems problems = new PluginProblems();

  private ClassPathPlugins() {}

  /** Reads the class path and the jars at some places. */
  public static Catalog read(List<Path> places) {
    ClassPathPlugins plugins = new ClassPathPlugins();
    plugins.readClassPath();
    List<DropinJar> jars = plugins.readDropins(places);
    return new Catalog(
        plugins.declarations, jars.stream().map(DropinJar::toDropin).toList(), plugins.problems);
  }

  private void readClassPath() {
    Set<String> seen = new HashSet<>();
    for (String xml : resources("plugin.xml")) {
      String root = xml.substring(0, xml.length() - "plugin.xml".length());
      String plugin = manifest(root + MANIFEST).map(BundleManifest::name).orElse(root);
      if (plugin.startsWith("org.eclipse.") || !seen.add(plugin)) {
        continue;
      }
      try (InputStream in = open(xml)) {
        declare(plugin, PluginXml.extensions(in), loader);
      } catch (IOException e) {
        problems.leftOut("the plug-in " + plugin, "its plugin.xml cannot be read");
      } catch (XMLStreamException e) {
        problems.leftOut("the plug-in " + plugin, PluginXml.describe(e));
      }
    }
  }

  private List<DropinJar> readDropins(List<Path> places) {
    List<DropinJar> found = DropinJar.find(places, problems);
    if (found.isEmpty()) {
      return found;
    }
    List<DropinJar> usable = DropinJar.usable(found, installedBundles(), problems);
    for (DropinJar jar : usable) {
      // A drop-in sees its own classes first, then those of the others, which may be its libraries.
      URL[] urls =
          Stream.concat(Stream.of(jar), usable.stream())
              .map(ClassPathPlugins::url)
              .toArray(URL[]::new);
      declare(jar.manifest().name(), jar.extensions(), new URLClassLoader(urls, loader));
    }
    return usable;
  }

  private void declare(String plugin, List<XmlElement> extensions, ClassLoader classes) {
    for (XmlElement extension : extensions) {
      for (XmlElement element : extension.children()) {
        declarations.add(
            new Declaration(
                extension.text("point", ""),
                plugin,
                element,
                () -> classes.loadClass(element.text("class")).getConstructor().newInstance()));
      }
    }
  }

  /** A drop-in may also require the workbench's bundles, which lie in {@code tauscope.home}. */
  private Map<String, String> installedBundles() {
    Map<String, String> versions = new HashMap<>();
    for (String url : resources(MANIFEST)) {
      manifest(url).ifPresent(bundle -> versions.put(bundle.name(), bundle.version()));
    }
    String home = System.getProperty("tauscope.home");
    String[] files = home == null ? null : new File(home, "plugins").list();
    for (String file : files == null ? new String[0] : files) {
      Matcher bundle = BUNDLE_FILE.matcher(file);
      if (bundle.matches()) {
        versions.put(bundle.group(1), bundle.group(2));
      }
    }
    return versions;
  }

  private List<String> resources(String name) {
    try {
      return Collections.list(loader.getResources(name)).stream().map(URL::toString).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<BundleManifest> manifest(String url) {
    try (InputStream in = open(url)) {
      return BundleManifest.of(new Manifest(in));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static InputStream open(String url) throws IOException {
    return URI.create(url).toURL().openStream();
  }

  private static URL url(DropinJar jar) {
    try {
      return jar.path().toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
