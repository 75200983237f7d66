package org.tauscope.core.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.tauscope.core.registry.Registry.Dropin;

/** Finds extensions in the Equinox registry, after installing the drop-ins as bundles. */
public final class EquinoxPlugins {
  /** Marks a drop-in's location, by which one left from an earlier start is known. */
  private static final String LOCATION = "tauscope.dropin:";

  private EquinoxPlugins() {}

  /** Installs the jars at some places and reads the registry. */
  public static Catalog read(List<Path> places) {
    PluginProblems problems = new PluginProblems();
    List<Dropin> dropins = install(DropinJar.find(places, problems), problems);
    List<Declaration> declarations = new ArrayList<>();
    for (String point : Catalog.POINTS) {
      for (IConfigurationElement element :
          RegistryFactory.getRegistry().getConfigurationElementsFor(point)) {
        declarations.add(
            new Declaration(
                point,
                element.getContributor().getName(),
                copy(element),
                () -> element.createExecutableExtension("class")));
      }
    }
    return new Catalog(declarations, dropins, problems);
  }

  private static List<Dropin> install(List<DropinJar> found, PluginProblems problems) {
    // The registry's bundle is sure to be started, and so to have a context; this one is not.
    BundleContext context = FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
    Map<String, String> installed = new HashMap<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getLocation().startsWith(LOCATION)) {
        uninstall(bundle, problems);
      } else {
        installed.put(bundle.getSymbolicName(), bundle.getVersion().toString());
      }
    }
    Map<DropinJar, Bundle> bundles = new LinkedHashMap<>();
    for (DropinJar jar : DropinJar.usable(found, installed, problems)) {
      try (InputStream content = Files.newInputStream(jar.path())) {
        bundles.put(jar, context.installBundle(LOCATION + jar.path(), content));
      } catch (BundleException | IOException e) {
        problems.leftOut(jar.title(), cause(e));
      }
    }
    List<Dropin> dropins = new ArrayList<>();
    bundles.forEach(
        (jar, bundle) -> {
          try {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            dropins.add(jar.toDropin());
          } catch (BundleException e) {
            problems.leftOut(jar.title(), cause(e));
            uninstall(bundle, problems);
          }
        });
    return dropins;
  }

  private static void uninstall(Bundle bundle, PluginProblems problems) {
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      problems.add("the plug-in " + bundle.getSymbolicName(), "cannot be removed: " + cause(e));
    }
  }

  private static String cause(Exception fault) {
    return String.valueOf(fault.getMessage()).strip().replaceAll("\\s+", " ");
  }

  private static XmlElement copy(IConfigurationElement element) {
    Map<String, String> attributes = new HashMap<>();
    for (String name : element.getAttributeNames()) {
      attributes.put(name, element.getAttribute(name));
    }
    return new XmlElement(
        element.getName(),
        attributes,
        Arrays.stream(element.getChildren()).map(EquinoxPlugins::copy).toList());
  }
}
