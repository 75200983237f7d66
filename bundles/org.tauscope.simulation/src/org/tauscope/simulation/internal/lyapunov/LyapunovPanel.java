package org.tauscope.simulation.internal.lyapunov;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Label;
import org.tauscope.core.study.Sweep;

/**
 * The spectra at the points of up to two sweeps.
 *
 * @param points the first sweep changes slowest
 */
record LyapunovPanel(List<Sweep> sweeps, List<LyapunovSpectrum> points) {

  /** Returns the value of a swept parameter at a point. */
  static double value(List<Sweep> sweeps, int index, int sweep) {
    int stride = sweep + 1 < sweeps.size() ? sweeps.get(1).points() : 1;
    return sweeps.get(sweep).value(index / stride % sweeps.get(sweep).points());
  }

  /** Returns the values of the swept parameters at a point, to which cells can be added. */
  List<Object> row(int index) {
    return new ArrayList<>(
        IntStream.range(0, sweeps.size()).mapToObj(k -> value(sweeps, index, k)).toList());
  }

  String place(int index) {
    return IntStream.range(0, sweeps.size())
        .mapToObj(
            k ->
                Label.name(sweeps.get(k).parameter()).plain()
                    + " = "
                    + Numbers.brief(value(sweeps, index, k)))
        .collect(Collectors.joining(", "));
  }

  /** Returns the greatest number of exponents at a point. */
  int count() {
    return points.stream().mapToInt(point -> point.exponents().size()).max().orElse(0);
  }

  /** Returns how many points show each kind of motion that occurs. */
  Map<String, Long> counts() {
    return points.stream()
        .map(LyapunovSpectrum::attractor)
        .sorted()
        .collect(Collectors.groupingBy(Attractor::word, LinkedHashMap::new, Collectors.counting()));
  }
}
