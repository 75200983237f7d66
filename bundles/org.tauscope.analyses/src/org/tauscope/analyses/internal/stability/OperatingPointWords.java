package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tauscope.core.Cancellation;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.ParameterSpace;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;

/** Says at which solution a system is linearised, and what that leaves out. */
public final class OperatingPointWords {
  private static final int MOST_STATES = 12;

  private OperatingPointWords() {}

  /** Returns the sentences on a solution that stays where it is. */
  public static List<String> of(Model model, OperatingPoint point) {
    List<String> words = new ArrayList<>();
    List<Double> state = point.state();
    PeriodicOrbit orbit = point.periodicOrbit().orElse(null);
    if (orbit != null) {
      words.add(
          "The system is linearised at the orbit with "
              + OrbitSentences.described(model, orbit)
              + ".");
      words.addAll(OrbitSentences.control(model, orbit));
    } else if (!state.isEmpty()) {
      int shown = Math.min(state.size(), MOST_STATES);
      words.add(
          "The system is linearised at the "
              + noun(point)
              + " "
              + Phrases.place(model.states().subList(0, shown), state)
              + (shown < state.size() ? ", and so on" : "")
              + (point.kind() == OperatingPoint.Kind.ROTATING
                  ? ", with the frequency " + Numbers.rounded(point.frequency(), 6) + "."
                  : "."));
    }
    words.addAll(omissions(model, point));
    return words;
  }

  /**
   * Returns the sentences on the solution over a panel's sweeps.
   *
   * @param followed ends the sentence that says that the solution moves
   */
  public static List<String> ofSweeps(Panel panel, String followed) {
    Model model = panel.model();
    LoopFamily family = model.loops(Sweep.names(panel.sweeps()), Cancellation.NEVER);
    Optional<OperatingPoint> found =
        EquilibriumTable.pointAt(model)
            .or(
                () ->
                    ParameterSpace.samples(family, panel.sweeps()).stream()
                        .findFirst()
                        .map(LinearLoop::point));
    if (found.isEmpty()) {
      return List.of();
    }
    if (!EquilibriumTable.moves(panel)) {
      return of(model, found.get());
    }
    List<String> words = new ArrayList<>();
    words.add("The " + noun(found.get()) + " moves with " + followed);
    if (model.seeksOrbit()) {
      words.addAll(
          OrbitSentences.control(
              model,
              ParameterSpace.samples(family, panel.sweeps()).stream()
                  .flatMap(loop -> loop.point().periodicOrbit().stream())
                  .toList()));
    }
    words.addAll(omissions(model, found.get()));
    return words;
  }

  private static String noun(OperatingPoint point) {
    return switch (point.kind()) {
      case ROTATING -> "rotating solution";
      case ORBIT -> "orbit";
      default -> "equilibrium";
    };
  }

  private static List<String> omissions(Model model, OperatingPoint point) {
    if (point.periodicOrbit().isPresent()) {
      return OrbitSentences.omissions(point, point.periodicOrbit().get());
    }
    List<String> words = new ArrayList<>();
    if (point.kind() == OperatingPoint.Kind.ROTATING) {
      words.add("The roots are those in the frame that turns with it.");
    }
    if (point.kind() == OperatingPoint.Kind.EQUILIBRIUM && hasDifferenceEquation(model)) {
      words.add(
          "With neutral terms or difference equations, each verdict and leading real part includes the"
              + " strong bound, and so survives a small change of any delay.");
    }
    int trivial = point.trivialModes();
    if (trivial > 0) {
      words.add(
          Phrases.counted(trivial, "trivial root")
              + (trivial == 1 ? " at zero is" : " at zero are")
              + " left out of the tables and verdicts.");
    }
    List<String> frozen = point.state().isEmpty() ? List.of() : stateDependentDelays(model, point);
    if (!frozen.isEmpty()) {
      words.add(
          (frozen.size() == 1 ? "The delay " : "The delays ")
              + String.join(" and ", frozen)
              + (frozen.size() == 1
                  ? " depends on the state, and is"
                  : " depend on the state, and are")
              + " frozen at the "
              + noun(point)
              + ".");
    }
    return words;
  }

  private static boolean hasDifferenceEquation(Model model) {
    return ParameterSpace.loopAt(model.loops(List.of(), Cancellation.NEVER))
        .filter(loop -> loop.features().contains(Feature.DIFFERENCE_EQUATION))
        .isPresent();
  }

  private static List<String> stateDependentDelays(Model model, OperatingPoint point) {
    try {
      Equations equations = model.closedLoop().equations();
      return IntStream.range(0, equations.delays().size())
          .filter(delay -> equations.isVariable(delay) && readsState(equations, delay, point))
          .mapToObj(delay -> "'" + equations.delayName(delay) + "'")
          .toList();
    } catch (InvalidSystemException noneAtOwnValues) {
      return List.of();
    }
  }

  /** A variable delay may read only the time; one that reads a state changes with it somewhere. */
  private static boolean readsState(Equations equations, int delay, OperatingPoint point) {
    Set<Double> lags = new HashSet<>();
    for (double offset : new double[] {0, 0.0137, -0.0291, 3.7, -5.3}) {
      double[] arguments = new double[equations.arguments()];
      for (int k = 0; k < arguments.length; k++) {
        int signal = equations.signalOf(k);
        double rest = signal < point.state().size() ? point.state().get(signal) : 0;
        arguments[k] = rest + offset * (k + 1) * (Math.abs(rest) + 1);
      }
      lags.add(equations.lag(delay, 0.3137, arguments));
    }
    return lags.size() > 1;
  }
}
