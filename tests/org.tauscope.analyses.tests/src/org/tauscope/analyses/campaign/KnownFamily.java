package org.tauscope.analyses.campaign;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.IntervalsPanel;
import org.tauscope.core.result.IntervalsResult;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/**
 * A spec with a parameter p, whose roots at any p are those of some scalar equations.
 *
 * @param system the spec without the parameter and the analysis
 * @param place where the family has a narrow feature, which the reference looks at closely
 * @param width its width
 */
record KnownFamily(
    String system,
    double from,
    double to,
    DoubleFunction<List<ScalarMode>> modes,
    double place,
    double width) {
  private static final SpecReader READER = new SpecReader(Registry.installed());
  private static final int POINTS = 20_000;
  private static final int POINTS_AT_FEATURE = 500;

  /** How far an end may be off, as a share of the range; at a feature, a hundredth of its width. */
  private static final double TOLERANCE = 1e-7;

  /** The solver's error, which moves an end further than that where a root crosses very slowly. */
  private static final double ROOT_ERROR = 1e-12;

  String spec() {
    return "param p = %s\n%s\nintervals stable { sweep p from %s to %s }\n"
        .formatted(from, system, from, to);
  }

  IntervalsResult search() {
    Reading reading = READER.read(spec());
    Study study =
        reading.study().orElseThrow(() -> new AssertionError(spec() + reading.diagnostics()));
    RunContext context = new RunContext(Registry.installed(), 1, Progress.NONE, Cancellation.NEVER);
    return (IntervalsResult) context.run(study.analyses().get(0));
  }

  /** Names a value at which the result contradicts the closed form. */
  Optional<String> objection(IntervalsPanel found) {
    double tolerance = Math.min(TOLERANCE * (to - from), width / 100);
    double[] ends =
        found.intervals().stream()
            .flatMapToDouble(own -> DoubleStream.of(own.from().value(), own.to().value()))
            .toArray();
    DoubleStream.Builder values = DoubleStream.builder();
    IntStream.range(0, POINTS).forEach(k -> values.add(from + (to - from) * (k + 0.5) / POINTS));
    IntStream.rangeClosed(-POINTS_AT_FEATURE, POINTS_AT_FEATURE)
        .forEach(k -> values.add(place + 4 * width * k / POINTS_AT_FEATURE));
    for (int k = 0; k < ends.length; k++) {
      values.add(ends[k] - 2 * tolerance).add(ends[k] + 2 * tolerance);
      values.add((ends[k] + ends[Math.max(0, k - 1)]) / 2);
    }
    for (double p : values.build().filter(p -> p > from && p < to).toArray()) {
      int index = Arrays.binarySearch(ends, p);
      int next = index < 0 ? -index - 1 : index;
      boolean atEnd =
          (next < ends.length && ends[next] - p <= tolerance)
              || (next > 0 && p - ends[next - 1] <= tolerance);
      boolean stable = next % 2 == 1;
      if (!atEnd
          && stable != isStable(p, stable ? -ROOT_ERROR : ROOT_ERROR)
          && !hasFailed(found, p)) {
        return Optional.of("p = " + p + (stable ? " is not stable" : " is stable"));
      }
    }
    return Optional.empty();
  }

  private boolean isStable(double p, double shift) {
    return modes.apply(p).stream().allMatch(mode -> mode.shifted(shift).isStable());
  }

  private static boolean hasFailed(IntervalsPanel found, double p) {
    return found.gaps().stream()
        .anyMatch(gap -> gap.status() == Status.FAILED && gap.from() <= p && p <= gap.to());
  }
}
