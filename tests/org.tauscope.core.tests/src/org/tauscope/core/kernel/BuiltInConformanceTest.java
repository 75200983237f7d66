package org.tauscope.core.kernel;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.registry.Conformance;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.Registry;

class BuiltInConformanceTest {
  @Test
  void everyInstalledKernelConforms() {
    List<KernelEntry> kernels = Registry.installed().kernels();
    assertTrue(kernels.size() >= 7, kernels.size() + " kernels");
    for (KernelEntry kernel : kernels) {
      Conformance outcome = Conformance.of(kernel);
      assertTrue(outcome.passed(), kernel.contribution().name() + ": " + outcome);
    }
  }

  @Test
  void gammaConformsFromSingularToNarrowShapes() {
    DelayKernel gamma = Registry.installed().kernel("gamma").orElseThrow().contribution().get();
    for (double shape : new double[] {0.2, 0.5, 1, 1.5, 30, 2000}) {
      Arguments arguments = new Arguments(List.of("mean", "shape"), 2, shape);
      Conformance outcome = Conformance.of(() -> gamma.delay(arguments));
      assertTrue(outcome.passed(), shape + ": " + outcome);
    }
  }
}
