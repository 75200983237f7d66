package org.tauscope.cli.tests;

import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Progress;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Study;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;

/** Runs the analyses of a spec's text with the installed plug-ins. */
final class Studies {
  private static final Contributions INSTALLED = Registry.fromClassPath(List.of());
  private static final SpecReader READER = new SpecReader(INSTALLED);

  private Studies() {}

  /** Returns the result of the first analysis. */
  static Result run(String spec) {
    Reading reading = READER.read(spec);
    Study study =
        reading.study().orElseThrow(() -> new AssertionError(spec + "\n" + reading.diagnostics()));
    return new RunContext(INSTALLED, 1, Progress.NONE, Cancellation.NEVER)
        .run(study.analyses().get(0));
  }

  static Spectrum roots(String system, int count) {
    return ((RootsResult) run(system + " roots r { count = " + count + " }"))
        .panels()
        .get(0)
        .spectrum();
  }

  /** Returns a column of one of a result's tables; NaN for an empty cell. */
  static double[] column(Result result, String suffix, String name) {
    Table table =
        result.tables().stream()
            .filter(own -> own.suffix().equals(suffix))
            .findFirst()
            .orElseThrow();
    int column = table.columns().indexOf(name);
    return IntStream.range(0, table.rowCount())
        .mapToDouble(
            row ->
                table.cell(row, column) instanceof Number number
                    ? number.doubleValue()
                    : Double.NaN)
        .toArray();
  }
}
