package org.tauscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tauscope.core.registry.Conformance;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "conform",
    description = "Check that kernels keep the promises on which verdicts rest.")
final class ConformCommand implements Callable<Integer> {
  private final Console console;
  private final Installation installation;

  @Parameters(
      paramLabel = "KERNEL|JAR",
      description =
          "An installed kernel, or a plug-in's jar, which need not be installed. Default: all kernels.")
  List<String> subjects = new ArrayList<>();

  ConformCommand(Console console, Installation installation) {
    this.console = console;
    this.installation = installation;
  }

  @Override
  public Integer call() {
    if (subjects.isEmpty()) {
      return check(installation.registry(), installation.registry().kernels());
    }
    int status = Exit.DONE;
    for (String subject : subjects) {
      status =
          Math.max(status, subject.contains(".") ? checkJar(subject) : checkInstalled(subject));
    }
    return status;
  }

  private int checkInstalled(String name) {
    Registry registry = installation.registry();
    List<String> names = registry.kernels().stream().map(k -> k.contribution().name()).toList();
    KernelEntry kernel =
        registry
            .kernel(name)
            .orElseThrow(
                () ->
                    new UsageException(
                        "there is no kernel '"
                            + name
                            + "'"
                            + Usage.choices(name, "kernels", names)));
    return check(registry, List.of(kernel));
  }

  private int checkJar(String name) {
    Path jar = TypedArguments.path(name, "the jar's name");
    if (!Files.exists(jar)) {
      throw new UsageException("there is no file " + jar);
    }
    Registry registry = Registry.fromClassPath(List.of(jar));
    registry.problems().forEach(console::error);
    List<String> origins = registry.dropins().stream().map(Registry.Dropin::name).toList();
    List<KernelEntry> kernels =
        registry.kernels().stream()
            .filter(k -> origins.contains(k.contribution().origin()))
            .toList();
    if (kernels.isEmpty() && registry.problems().isEmpty()) {
      throw new UsageException(jar + " declares no kernel in a plugin.xml");
    }
    return Math.max(
        registry.problems().isEmpty() ? Exit.DONE : Exit.FAILED, check(registry, kernels));
  }

  private int check(Registry registry, List<KernelEntry> kernels) {
    int status = Exit.DONE;
    for (KernelEntry kernel : kernels) {
      Conformance conformance = registry.conformance(kernel);
      console
          .out()
          .printf(
              "%s (%s) %s%n",
              kernel.contribution().name(),
              kernel.contribution().origin(),
              conformance.passed() ? "conforms" : "does not conform");
      for (Conformance.Check check : conformance.checks()) {
        String lead = "  %-7s%-12s".formatted(check.passed() ? "ok" : "FAILED", check.name());
        console.paragraph(lead, lead.length(), check.detail());
      }
      status = conformance.passed() ? status : Exit.FAILED;
    }
    return status;
  }
}
