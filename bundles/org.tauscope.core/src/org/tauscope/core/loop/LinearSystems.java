package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.PeriodicPlant;

/** Converts between a loop and the narrower {@link LinearSystem}. */
final class LinearSystems {
  private LinearSystems() {}

  static LinearLoop toLoop(LinearSystem system) {
    LinearLoop.Builder plant = LinearLoop.builder(system.size());
    PeriodicPlant periodic = system.periodic();
    if (periodic instanceof LinkedPlant linked) {
      // Coefficients keep their bounds on the way through an analysis that knows no loops.
      plant.period(linked.period()).link(linked.links().get(0));
      for (int k = 0; k < system.terms().size(); k++) {
        plant.link(linked.links().get(k + 1).through(system.terms().get(k).delay()));
      }
    } else if (periodic != null) {
      plant.period(periodic.period()).link(Link.of(0, 0, periodic::instantaneous));
      for (int k = 0; k < system.terms().size(); k++) {
        int term = k;
        Coefficient coefficient = time -> periodic.delayed(term, time);
        plant.link(Link.of(0, 0, coefficient).through(system.terms().get(k).delay()));
      }
    } else {
      plant.link(Link.of(0, 0, system.a()));
      system
          .terms()
          .forEach(term -> plant.link(Link.of(0, 0, term.matrix()).through(term.delay())));
    }
    if (!system.equilibrium().isEmpty()) {
      plant.at(OperatingPoint.equilibrium(system.equilibrium()));
    }
    return plant.build().controlledBy(system.lines());
  }

  static Optional<LinearSystem> fromLoop(LinearLoop loop) {
    LinearLoop plant = loop.uncontrolled();
    if (loop.point().kind() == OperatingPoint.Kind.ROTATING
        || loop.point().periodicOrbit().isPresent()
        || plant.groups().size() > 1
        || plant.links().stream().anyMatch(l -> l.latency() != 0)) {
      return Optional.empty();
    }
    List<Link> links = new ArrayList<>(plant.links());
    if (links.isEmpty() || !links.get(0).isInstantaneous()) {
      links.add(0, Link.of(0, 0, Matrix.identity(loop.states()).times(0)));
    }
    boolean periodic = plant.features().contains(Feature.PERIODIC_COEFFICIENT);
    boolean atRest = loop.point().kind() == OperatingPoint.Kind.EQUILIBRIUM;
    return Optional.of(
        new LinearSystem(
            withGain(links.get(0), links.get(0).matrix()),
            links.stream()
                .skip(1)
                .map(l -> new DelayedTerm(withGain(l, l.matrix()), l.delay()))
                .toList(),
            loop.lines(),
            periodic ? new LinkedPlant(loop.period(), List.copyOf(links)) : null,
            atRest ? loop.point().state() : List.of()));
  }

  private static Matrix withGain(Link link, Matrix matrix) {
    return link.gain() == 1 ? matrix : matrix.times(link.gain());
  }

  /** The first link is that of x(t), and each further one is a delayed term. */
  private record LinkedPlant(double period, List<Link> links) implements PeriodicPlant {
    @Override
    public Matrix instantaneous(double time) {
      return withGain(links.get(0), links.get(0).matrix(time));
    }

    @Override
    public Matrix delayed(int term, double time) {
      return withGain(links.get(term + 1), links.get(term + 1).matrix(time));
    }
  }
}
