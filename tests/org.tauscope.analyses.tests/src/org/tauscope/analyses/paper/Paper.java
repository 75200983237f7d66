package org.tauscope.analyses.paper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Runs the specs of the paper's figures, and others on its focus. */
final class Paper {
  static final double LAMBDA = 0.1;
  static final double OMEGA = Math.PI;
  static final String FOCUS = "system { A = [0.1, pi; -pi, 0.1] }\n";
  static final int POINTS = 43;

  private static final SpecReader READER = new SpecReader(Registry.installed());
  private static final Map<Integer, List<MapPanel>> MAPS = new ConcurrentHashMap<>();

  private Paper() {}

  static String spec(int figure) {
    try {
      String name = String.format(Locale.ROOT, "figure-%02d.tau", figure);
      return Files.readString(Path.of("../../examples/paper", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The panels of a figure on a coarse grid. */
  static List<MapPanel> maps(int figure) {
    return MAPS.computeIfAbsent(
        figure, n -> ((MapResult) run(spec(n).replace("points 300", "points " + POINTS))).panels());
  }

  static AnalysisRequest request(String spec) {
    Reading reading = READER.read(spec);
    return reading
        .study()
        .orElseThrow(() -> new AssertionError(reading.diagnostics()))
        .analyses()
        .get(0);
  }

  static Result run(String spec) {
    return RunContext.of(Registry.installed()).run(request(spec));
  }

  /** χ(iΩ, ε) as the paper gives it, with J0 by the trapezoidal rule on Bessel's integral. */
  static double chi(String wave, double product) {
    if (wave.equals("sine")) {
      double sum = 0;
      for (int i = 0; i < 64; i++) {
        sum += Math.cos(product * Math.sin(Math.PI * i / 64));
      }
      return sum / 64;
    }
    return wave.equals("square") || product == 0 ? Math.cos(product) : Math.sin(product) / product;
  }
}
