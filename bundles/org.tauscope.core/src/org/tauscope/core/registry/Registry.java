package org.tauscope.core.registry;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.internal.registry.Catalog;
import org.tauscope.core.internal.registry.ClassPathPlugins;
import org.tauscope.core.internal.registry.EquinoxPlugins;

/**
 * The contributions that {@code plugin.xml} files declare, with or without OSGi.
 *
 * <p>A faulty contribution from outside the product is left out, or stopped when it misbehaves, and
 * {@link #problems()} names it. That list grows when a fault shows only in use.
 */
public final class Registry implements Contributions {
  private static @Nullable Registry installed;

  private final Catalog catalog;

  private Registry(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * A jar that was taken from a drop-in folder.
   *
   * @param name its bundle's symbolic name, the {@link Contribution#origin()} of what it
   *     contributes
   * @param version its bundle's version
   * @param jar where it lies
   */
  public record Dropin(String name, String version, Path jar) {}

  /**
   * Returns the contributions of the running product or, in plain Java, of the class path, and
   * those of the jars in {@link #dropinFolders()}. The first call reads them.
   */
  public static synchronized Registry installed() {
    if (installed == null) {
      installed =
          underEquinox()
              ? new Registry(EquinoxPlugins.read(dropinFolders()))
              : fromClassPath(dropinFolders());
    }
    return installed;
  }

  /**
   * Reads the contributions of the class path anew, without OSGi.
   *
   * @param dropins further jars, or folders of jars; those that do not exist are skipped
   */
  public static Registry fromClassPath(List<Path> dropins) {
    return new Registry(ClassPathPlugins.read(dropins));
  }

  /**
   * Returns the folders in the system property {@code tauscope.dropins}, a list like a class path.
   */
  public static List<Path> dropinFolders() {
    return Arrays.stream(System.getProperty("tauscope.dropins", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(Path::of)
        .toList();
  }

  private static boolean underEquinox() {
    return Registry.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");
  }

  /** Returns every check of a kernel. One from outside the product is used only if all pass. */
  public Conformance conformance(KernelEntry kernel) {
    return catalog.conformance(kernel);
  }

  /** Returns the drop-ins in use. */
  public List<Dropin> dropins() {
    return catalog.dropins();
  }

  @Override
  public List<KernelEntry> kernels() {
    return catalog.kernels();
  }

  @Override
  public List<SolverEntry> solvers() {
    return catalog.solvers();
  }

  @Override
  public List<AnalysisEntry> analyses() {
    return catalog.analyses();
  }

  @Override
  public List<String> problems() {
    return catalog.problems();
  }

  @Override
  public Linking linking(String analysis) {
    return catalog.linking(analysis);
  }
}
