package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayDensity;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.kernel.QuadratureConsumer;
import org.tauscope.core.system.Matrix;

/** Takes the Jacobians of a plant along a solution, and makes links of them. */
final class Linearisation {
  private static final int PANELS_PER_PERIOD = 32;
  private static final int QUADRATURE_ORDER = 12;
  private static final int CHECKED_TIMES = 512;
  private static final int MOST_PASSES = 10_000;

  /** The rows or columns of a Jacobian that belong to one group or to the ports. */
  private record Range(int group, int first, int size) {}

  private final DelayOperators operators = new DelayOperators();
  private final Equations equations;
  private final OperatingPoint point;
  private final int states;
  private final int algebraic;
  private final boolean moves;
  private final boolean turns;
  private double lastTime = Double.NaN;
  private List<Matrix> lastJacobians = List.of();

  Linearisation(Equations equations, OperatingPoint point) {
    this.equations = equations;
    this.point = point;
    states = equations.states().size();
    algebraic = equations.algebraicSignals().size();
    turns = point.kind() == OperatingPoint.Kind.ROTATING;
    moves = turns || point.kind() == OperatingPoint.Kind.ORBIT;
    if (point.kind() != OperatingPoint.Kind.ORIGIN && point.state().size() != states) {
      throw new IllegalArgumentException(
          point.state().size() + " values for " + states + " states");
    }
  }

  LinearLoop plant() {
    double period = period();
    equations.switching().ifPresent(switching -> requireSmoothness(switching, period));
    LinearLoop.Builder plant =
        LinearLoop.builder(states)
            .ports(equations.inputs(), equations.outputs())
            .period(period)
            .at(point);
    List<Range> targets = new ArrayList<>(List.of(new Range(0, 0, states)));
    if (algebraic > 0) {
      targets.add(new Range(plant.group(SignalGroup.Kind.ALGEBRAIC, algebraic), states, algebraic));
    }
    LineLowering.ratesOf(equations).forEach(rate -> plant.rates(rate.target(), rate.matrix()));
    List<Range> sources = new ArrayList<>(targets);
    targets.add(new Range(Link.PORT, states + algebraic, equations.outputs().size()));
    sources.add(new Range(Link.PORT, states + algebraic, equations.inputs().size()));
    for (int delay = Equations.PRESENT; delay < equations.delays().size(); delay++) {
      for (Range source : sources) {
        for (Range target : targets) {
          if (target.size() > 0 && reads(delay, source.first(), source.size())) {
            Link link = link(delay, target, source, Double.isFinite(period));
            plant.link(turns && source.group() == 0 ? TurningFrame.of(link, point) : link);
          }
        }
      }
    }
    return (turns ? plant.link(TurningFrame.ownTurning(point)) : plant).build();
  }

  private double period() {
    double own = equations.period();
    boolean variable =
        IntStream.range(0, equations.delays().size()).anyMatch(equations::isVariable);
    if (Double.isNaN(own)) {
      throw new InvalidSystemException(
          "the equations depend on t, so the system must state its period, as in 'period = 2 * pi'");
    }
    if (variable && (moves || Double.isFinite(own))) {
      throw new InvalidSystemException("a variable delay can be frozen only where nothing moves");
    }
    if (turns) {
      if (Double.isFinite(own)) {
        throw new InvalidSystemException("a rotating solution needs equations without t");
      }
      return own;
    }
    double cycles = point.period() / own;
    if (moves && Double.isFinite(own) && Math.abs(cycles - Math.rint(cycles)) > 1e-9 * cycles) {
      throw new InvalidSystemException("the orbit's period is no multiple of the system's");
    }
    return moves ? point.period() : own;
  }

  /** Jacobians know nothing of a jump that a disturbance shifts, or of a kink that it rests on. */
  private void requireSmoothness(Switching switching, double period) {
    int count = switching.surfaces();
    if (moves && Double.isFinite(period) && switching.nextSwitch(0, period) <= period) {
      throw new InvalidSystemException(
          "the equations switch in time; use 'orbit near', which locates the switches");
    }
    double[] first = new double[count];
    double[] branches = new double[count];
    double[] sigma = new double[count];
    int times = count == 0 ? 0 : Double.isFinite(period) ? CHECKED_TIMES : 1;
    for (int k = 0; k < times; k++) {
      double time = times == 1 ? 0 : (k + 0.37) * period / times;
      double[] arguments = arguments(time);
      switching.branches(time, arguments, k == 0 ? first : branches);
      switching.evaluate(time, arguments, sigma);
      for (int surface = 0; surface < count; surface++) {
        boolean crossed = moves && k > 0 && Double.compare(branches[surface], first[surface]) != 0;
        boolean on =
            sigma[surface] == (switching.isStaircase(surface) ? Math.rint(sigma[surface]) : 0);
        if (!switching.isInTime(surface)
            && (crossed && switching.jumps(surface)
                || on && differsAcross(switching, surface, time, arguments))) {
          throw new InvalidSystemException(
              "the equations have a jump or a kink on this solution, so they cannot be linearised there");
        }
      }
    }
  }

  private boolean differsAcross(Switching switching, int surface, double time, double[] arguments) {
    double[] branches = new double[switching.surfaces()];
    switching.branches(time, arguments, branches);
    double[] sides =
        switching.isStaircase(surface)
            ? new double[] {branches[surface] - 1, branches[surface]}
            : new double[] {-1, 1};
    List<List<Matrix>> seen = new ArrayList<>();
    for (double side : sides) {
      branches[surface] = side;
      switching.hold(branches);
      double[] values = new double[states + algebraic];
      equations.evaluate(time, arguments, values);
      List<Matrix> all = new ArrayList<>(equations.jacobians(time, arguments));
      all.add(Matrix.of(1, values.length, values));
      seen.add(all);
    }
    switching.hold(null);
    return IntStream.range(0, seen.get(0).size())
        .anyMatch(k -> !seen.get(0).get(k).plus(seen.get(1).get(k).times(-1)).isZero());
  }

  private boolean reads(int delay, int first, int size) {
    return IntStream.range(0, equations.arguments())
        .filter(a -> equations.delayOf(a) == delay)
        .map(equations::signalOf)
        .anyMatch(signal -> signal >= first && signal < first + size);
  }

  private Link link(int delay, Range target, Range source, boolean periodic) {
    Coefficient block =
        time ->
            jacobians(time)
                .get(delay + 1)
                .block(target.first(), source.first(), target.size(), source.size());
    if (periodic && !moves && target.group() == 0 && source.group() == 0) {
      block = equations.periodicJacobian(delay, arguments(0)).orElse(block);
    }
    Link link =
        periodic
            ? Link.of(target.group(), source.group(), block)
            : Link.of(target.group(), source.group(), block.at(0));
    if (delay == Equations.PRESENT) {
      return link;
    }
    return link.through(
        equations.isVariable(delay)
            ? Delay.fixed(equations.lag(delay, 0, arguments(0)))
            : equations.delays().get(delay));
  }

  private synchronized List<Matrix> jacobians(double time) {
    if (time != lastTime) {
      lastJacobians = equations.jacobians(time, arguments(time));
      lastTime = time;
    }
    return lastJacobians;
  }

  private double[] arguments(double time) {
    double[] arguments = new double[equations.arguments()];
    List<Double> seen = List.of();
    for (int a = 0; a < arguments.length; a++) {
      int delay = equations.delayOf(a);
      if (a == 0 || delay != equations.delayOf(a - 1)) {
        seen = delay == Equations.PRESENT || !moves ? point.state(time) : through(delay, time);
      }
      arguments[a] = equations.signalOf(a) < seen.size() ? seen.get(equations.signalOf(a)) : 0;
    }
    // Each pass settles the algebraic signals that read settled ones; a difference equation takes
    // many.
    boolean settled = algebraic == 0;
    double[] values = new double[states + algebraic];
    for (int pass = 0; !settled; pass++) {
      if (pass > algebraic + MOST_PASSES) {
        throw new InvalidSystemException("a difference equation does not settle at this state");
      }
      if (moves || Double.isFinite(equations.period())) {
        throw new InvalidSystemException(
            "a neutral term, a difference equation or a named term behind a kernel can be linearised only where nothing moves");
      }
      equations.evaluate(time, arguments, values);
      settled = true;
      for (int a = 0; a < arguments.length; a++) {
        int signal = equations.signalOf(a);
        if (signal >= states
            && signal < values.length
            && equations.stateOfRate(signal - states) < 0) {
          settled &= Math.abs(values[signal] - arguments[a]) <= 1e-14 * Math.abs(values[signal]);
          arguments[a] = values[signal];
        }
      }
    }
    return arguments;
  }

  /** Returns the orbit as a delay sees it. */
  private List<Double> through(int delay, double time) {
    double[] sum = new double[states];
    QuadratureConsumer add =
        (lag, weight) -> {
          List<Double> past = point.state(time - lag);
          Arrays.setAll(sum, i -> sum[i] + weight * past.get(i));
        };
    DelayOperator operator = operators.of(equations.delays().get(delay), 0);
    operator.points().forEach(part -> add.accept(part.lag(time), part.weight()));
    for (DelayDensity density : operator.densities()) {
      double width = point.period() / PANELS_PER_PERIOD;
      for (int k = 0; density.shortest() + k * width < density.longest(); k++) {
        double from = density.shortest() + k * width;
        density.nodes(from, density.shortest() + (k + 1) * width, QUADRATURE_ORDER, add);
      }
    }
    return Arrays.stream(sum).boxed().toList();
  }
}
