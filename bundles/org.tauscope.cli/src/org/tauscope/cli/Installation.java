package org.tauscope.cli;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.SpecReader;

/** The plug-ins and the language, loaded when a command first needs them. */
final class Installation {
  private final Supplier<Registry> source;
  private final Console console;
  private final Set<String> reported = new HashSet<>();
  private @Nullable Registry registry;
  private @Nullable SpecReader reader;

  Installation(Supplier<Registry> source, Console console) {
    this.source = source;
    this.console = console;
  }

  /** Starts to load the plug-ins and the parser on another core, while arguments are parsed. */
  static Supplier<Registry> preload() {
    CompletableFuture<?> loaded =
        CompletableFuture.runAsync(() -> new SpecReader(Registry.installed()).read(""));
    return () -> {
      // Two threads must not initialise EMF at once. A fault there comes again here, and is
      // reported.
      loaded.exceptionally(fault -> null).join();
      return Registry.installed();
    };
  }

  Registry registry() {
    Registry loaded = registry;
    if (loaded == null) {
      loaded = source.get();
      registry = loaded;
      reportProblems();
    }
    return loaded;
  }

  SpecReader reader() {
    if (reader == null) {
      reader = new SpecReader(registry());
    }
    return reader;
  }

  /** Warns of each fault of a plug-in, once. */
  void reportProblems() {
    if (registry != null) {
      registry.problems().stream().filter(reported::add).forEach(console::warning);
    }
  }

  /** Keeps the faults that a message has named from being repeated as warnings. */
  void noteReported(String message) {
    registry().problems().stream().filter(message::contains).forEach(reported::add);
  }
}
