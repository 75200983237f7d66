package org.tauscope.ui.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.tauscope.plot.files.AtomicFiles;
import org.tauscope.ui.internal.Ui;

/**
 * A spec that ships with the product: an example, or a template for a new spec.
 *
 * @param path where it lies in this bundle, such as {@code examples/paper/figure-02.tau}
 */
public record Example(String path) {
  private static final String FIRST = "examples/paper/figure-02.tau";

  /** Returns the example that a new user sees. */
  public static Optional<Example> first() {
    return in("examples/paper").stream().filter(example -> example.path.equals(FIRST)).findFirst();
  }

  /** Returns the specs directly in one folder of this bundle, by name. */
  public static List<Example> in(String folder) {
    return FrameworkUtil.getBundle(Example.class)
        .adapt(BundleWiring.class)
        .listResources(folder, "*.tau", BundleWiring.LISTRESOURCES_LOCAL)
        .stream()
        .sorted()
        .map(Example::new)
        .toList();
  }

  /** Returns the folder in the workspace that holds the user's copies of the examples. */
  static Path folder() {
    return Platform.getLocation().toPath().resolve("examples");
  }

  /** Returns the name of the file. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the spec. */
  public String text() {
    try (InputStream in = Objects.requireNonNull(Example.class.getResourceAsStream("/" + path))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name of the file without its ending. */
  String stem() {
    return name().replaceFirst("\\.tau$", "");
  }

  /** Returns the first line of the comment with which a template begins. */
  String heading() {
    return text().lines().findFirst().orElse("").replaceAll("^//\\s*|\\.$", "");
  }

  /** Opens the user's copy of this example, which is made on first use and never replaced. */
  public void open() {
    Path copy = folder().resolveSibling(path);
    try {
      if (!Files.exists(copy)) {
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        AtomicFiles.write(copy, out -> out.write(text().getBytes(StandardCharsets.UTF_8)));
      }
      SpecFiles.open(copy);
    } catch (IOException e) {
      Ui.refuse("Cannot copy the example " + name() + ".", e);
    }
  }
}
