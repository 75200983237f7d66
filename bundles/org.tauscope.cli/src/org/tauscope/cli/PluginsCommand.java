package org.tauscope.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tauscope.core.Numbers;
import org.tauscope.core.registry.Contribution;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import picocli.CommandLine.Command;

@Command(
    name = "plugins",
    description = "List the kernels, solvers and analyses, with their origin.")
final class PluginsCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  PluginsCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    Registry registry = installation.registry();
    console.out().println("Kernels");
    registry.kernels().forEach(kernel -> list(kernel.contribution(), parameters(kernel)));
    console.out().println("\nSolvers");
    registry
        .solvers()
        .forEach(s -> list(s.contribution(), s.priority() == 0 ? " (only by name)" : ""));
    console.out().println("\nAnalyses");
    registry.analyses().forEach(analysis -> list(analysis.contribution(), ""));
    console.out().println("\nDrop-ins");
    for (Registry.Dropin dropin : registry.dropins()) {
      console.out().println("  " + dropin.name() + " " + dropin.version() + "  " + dropin.jar());
    }
    if (registry.dropins().isEmpty()) {
      console.out().println("  none");
    }
    console.out().println("\nDrop-in folders");
    for (Path folder : Registry.dropinFolders()) {
      console.out().println("  " + folder);
    }
    return registry.problems().isEmpty() ? Exit.DONE : Exit.FAILED;
  }

  private void list(Contribution<?> contribution, String detail) {
    console.out().printf("  %-58s %s%n", contribution.name() + detail, contribution.origin());
    if (!contribution.description().isEmpty()) {
      console.paragraph("      ", 6, contribution.description());
    }
  }

  private static String parameters(KernelEntry kernel) {
    return kernel.parameters().stream()
        .map(
            p ->
                p.fallback().isEmpty()
                    ? p.name()
                    : p.name() + " = " + Numbers.brief(p.fallback().getAsDouble()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
