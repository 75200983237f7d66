package org.tauscope.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.osgi.service.prefs.BackingStoreException;
import org.tauscope.ui.internal.ActionMenu;
import org.tauscope.ui.internal.Ui;

/** The menu of the files that were opened last. */
public final class RecentFiles extends ActionMenu {
  private static final String KEY = "recentFiles";
  private static final int LIMIT = 8;

  static void add(Path path) {
    Ui.preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(path.toString()), names())
                .distinct()
                .limit(LIMIT)
                .collect(Collectors.joining("\n")));
    try {
      // Nothing else saves the preferences of a bundle without an activator.
      Ui.preferences().flush();
    } catch (BackingStoreException e) {
      Ui.log("The list of recent files could not be saved", e);
    }
  }

  /** Returns the folder in which a file dialog starts. */
  public static Path folder() {
    return names()
        .flatMap(name -> ownFolder(Path.of(name)).stream())
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home")));
  }

  /** Returns the folder of a file, unless it is gone or hidden away in the workspace. */
  public static Optional<Path> ownFolder(Path file) {
    return Optional.ofNullable(file.getParent())
        .filter(folder -> !folder.startsWith(Example.folder()) && Files.isDirectory(folder));
  }

  private static Stream<String> names() {
    return Ui.preferences().get(KEY, "").lines();
  }

  @Override
  protected List<IContributionItem> items() {
    return names().map(name -> item(name, () -> SpecFiles.open(name))).toList();
  }
}
