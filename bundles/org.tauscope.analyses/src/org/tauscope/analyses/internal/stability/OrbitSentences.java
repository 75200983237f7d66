package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.DelayLine;

/** Says which orbit a result is about, and what the controller does to it. */
public final class OrbitSentences {
  private static final int MOST_STATES = 3;

  private OrbitSentences() {}

  /** Returns "the period 5.88, on which x runs from -7.2 to 9.5". */
  public static String described(Model model, PeriodicOrbit orbit) {
    List<String> ranges = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_STATES, model.states().size()); i++) {
      ranges.add(
          Phrases.symbol(model.states().get(i))
              + (i == 0 ? " runs from " : " from ")
              + Numbers.brief(orbit.minimum(i))
              + " to "
              + Numbers.brief(orbit.maximum(i)));
    }
    return "the period "
        + Numbers.rounded(orbit.period(), 7)
        + ", on which "
        + String.join(", ", ranges)
        + (model.states().size() > MOST_STATES ? ", and so on" : "");
  }

  /** Says whether the control is noninvasive, and how large its force is otherwise. */
  public static List<String> control(Model model, PeriodicOrbit orbit) {
    List<DelayLine> lines = lines(model, orbit);
    if (orbit.largestForce() > 0) {
      return List.of(
          "The control is invasive: its force on the orbit reaches "
              + Numbers.brief(orbit.largestForce())
              + ", so this is not the plant's own orbit.");
    }
    return lines.isEmpty()
        ? List.of()
        : List.of("The control is noninvasive: its force vanishes on the orbit.");
  }

  /** The same for some orbits of a sweep that moves them. */
  static List<String> control(Model model, List<PeriodicOrbit> samples) {
    double largest = samples.stream().mapToDouble(PeriodicOrbit::largestForce).max().orElse(0);
    String where = " the " + samples.size() + " orbits that were sampled";
    if (largest > 0) {
      return List.of(
          "The control is invasive: on"
              + where
              + ", its force reaches "
              + Numbers.brief(largest)
              + ".");
    }
    return samples.isEmpty() || lines(model, samples.get(0)).isEmpty()
        ? List.of()
        : List.of("The control is noninvasive: its force vanishes on all" + where + ".");
  }

  private static List<DelayLine> lines(Model model, PeriodicOrbit orbit) {
    try {
      return model.closedLoop(orbit.period()).lines();
    } catch (InvalidSystemException noneAtOwnValues) {
      return List.of();
    }
  }

  /** Says what the exponents leave out, and gives the orbit's own notes. */
  public static List<String> omissions(OperatingPoint point, PeriodicOrbit orbit) {
    List<String> words = new ArrayList<>();
    if (point.trivialModes() > 0) {
      words.add(
          "The exponent 0 of a shift along the orbit is left out of the tables and verdicts.");
    }
    words.addAll(orbit.notes());
    return words;
  }

  /** Returns the names of the columns that give each state's range. */
  public static List<String> rangeColumns(Model model) {
    return model.states().stream()
        .flatMap(state -> Stream.of("min_" + state, "max_" + state))
        .toList();
  }

  /** Returns the values of the {@link #rangeColumns}. */
  public static List<Double> ranges(PeriodicOrbit orbit) {
    return IntStream.range(0, orbit.state(0).length)
        .boxed()
        .flatMap(i -> Stream.of(orbit.minimum(i), orbit.maximum(i)))
        .toList();
  }
}
