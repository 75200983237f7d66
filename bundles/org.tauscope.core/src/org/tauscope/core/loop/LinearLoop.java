package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.Regime;

/**
 * A linear closed loop, for the deviation from an operating point. The equation of each group of
 * signals is the sum of the links that have it as their target. Group 0 holds the states.
 * Immutable.
 *
 * <p>A solver reads {@link #groups()} and {@link #links()}, and needs nothing else.
 */
public final class LinearLoop {
  private final List<SignalGroup> groups;
  private final List<Link> links;
  private final List<Link> ports;
  private final List<Link> rates;
  private final List<String> inputs;
  private final List<String> outputs;
  private final double period;
  private final OperatingPoint point;
  private final List<DelayLine> lines;
  private final @Nullable LinearLoop plant;
  private final Set<Feature> features;

  private LinearLoop(Builder from) {
    groups = List.copyOf(from.groups);
    links = List.copyOf(from.links);
    ports = List.copyOf(from.ports);
    rates = List.copyOf(from.rates);
    inputs = from.inputs;
    outputs = from.outputs;
    period = from.period;
    point = from.point;
    lines = List.of();
    plant = null;
    features = FeatureSets.of(groups, links);
  }

  private LinearLoop(LinearLoop plant, List<DelayLine> lines) {
    LineLowering lowered = new LineLowering(plant.groups, plant.links, plant.rates, lines);
    groups = lowered.groups();
    links =
        plant.point.kind() == OperatingPoint.Kind.ROTATING
            ? TurningFrame.ofLines(lowered.links(), plant.links.size(), plant.point)
            : lowered.links();
    ports = plant.ports;
    rates = plant.rates;
    inputs = plant.inputs;
    outputs = plant.outputs;
    period = plant.period;
    point = plant.point;
    this.lines = lines;
    this.plant = plant;
    features = FeatureSets.of(groups, links);
  }

  /** Starts a plant with so many states, which become group 0. */
  public static Builder builder(int states) {
    return new Builder(states);
  }

  /** Returns the loop that a {@link LinearSystem} describes. */
  public static LinearLoop of(LinearSystem system) {
    return LinearSystems.toLoop(system);
  }

  /** Returns the plant under these lines, in place of any that it has. */
  public LinearLoop controlledBy(List<DelayLine> controller) {
    return controller.isEmpty()
        ? uncontrolled()
        : new LinearLoop(uncontrolled(), List.copyOf(controller));
  }

  /** Returns the plant alone. */
  public LinearLoop uncontrolled() {
    return plant == null ? this : plant;
  }

  /** Returns this loop with every delay modulated infinitely fast. */
  public LinearLoop highFrequencyLimit() {
    Builder limit = new Builder(states()).ports(inputs, outputs).at(point);
    List<SignalGroup> own = uncontrolled().groups;
    own.subList(1, own.size()).forEach(group -> limit.group(group.kind(), group.size()));
    limit.period = period;
    limit.rates.addAll(rates);
    Stream.concat(uncontrolled().links.stream(), ports.stream())
        .forEach(link -> limit.link(link.through(link.delay().highFrequencyLimit())));
    return limit
        .build()
        .controlledBy(
            lines.stream().map(l -> l.withDelay(l.delay().highFrequencyLimit())).toList());
  }

  /** Returns this loop as a {@link LinearSystem}, if that can describe it in full. */
  public Optional<LinearSystem> asLinearSystem() {
    return LinearSystems.fromLoop(this);
  }

  /** Returns the number of states, which is the size of group 0. */
  public int states() {
    return groups.get(0).size();
  }

  /** Returns the number of signals in all groups. */
  public int signals() {
    return SignalGroup.total(groups);
  }

  /** Returns the plant's groups, then those that the lines add. */
  public List<SignalGroup> groups() {
    return groups;
  }

  /** Returns the plant's links between groups, then those of each line in turn. */
  public List<Link> links() {
    return links;
  }

  /** Returns the links that read the inputs or give the outputs. They move no root. */
  public List<Link> ports() {
    return ports;
  }

  /** Returns what {@link Builder#rates} has stated, each as a link from group 0. */
  public List<Link> rates() {
    return rates;
  }

  /**
   * Returns the names of the signals from outside. One named like another with a prime is its
   * derivative.
   */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns the names of the signals that are only observed. */
  public List<String> outputs() {
    return outputs;
  }

  /** Returns the period of the links' coefficients; infinity if none is stated. */
  public double period() {
    return period;
  }

  /** Returns where it was linearised. */
  public OperatingPoint point() {
    return point;
  }

  /** Returns the controller as the user gave it, for words and closed forms. */
  public List<DelayLine> lines() {
    return lines;
  }

  /** Returns the kinds of term that it holds. */
  public Set<Feature> features() {
    return features;
  }

  /** Returns whether a coefficient or a delay changes in time. */
  public boolean isTimeVarying() {
    return features.contains(Feature.MOVING_DELAY)
        || features.contains(Feature.PERIODIC_COEFFICIENT);
  }

  /** Returns how time enters the loop. */
  public Regime regime() {
    if (isTimeVarying()) {
      return Regime.PERIODIC;
    }
    for (Link link : links) {
      if (link.delay().modulation() != null && link.delay().width() > 0) {
        return Regime.HIGH_FREQUENCY_LIMIT;
      }
    }
    return Regime.AUTONOMOUS;
  }

  /** Collects the groups and links of a plant. */
  public static final class Builder {
    private final List<SignalGroup> groups = new ArrayList<>(1);
    private final List<Link> links = new ArrayList<>(4);
    private final List<Link> ports = new ArrayList<>();
    private final List<Link> rates = new ArrayList<>();
    private List<String> inputs = List.of();
    private List<String> outputs = List.of();
    private double period = Double.POSITIVE_INFINITY;
    private OperatingPoint point = OperatingPoint.origin();

    private Builder(int states) {
      group(SignalGroup.Kind.INTEGRATED, states);
    }

    /** Adds a group, and returns its index. */
    public int group(SignalGroup.Kind kind, int size) {
      return SignalGroup.append(groups, kind, size);
    }

    /** Names the inputs and the outputs, which links reach as {@link Link#PORT}. */
    public Builder ports(List<String> inputNames, List<String> outputNames) {
      inputs = List.copyOf(inputNames);
      outputs = List.copyOf(outputNames);
      return this;
    }

    /** Adds a link between groups or ports that have been declared. */
    public Builder link(Link link) {
      int rows = link.target() == Link.PORT ? outputs.size() : groups.get(link.target()).size();
      int columns = link.source() == Link.PORT ? inputs.size() : groups.get(link.source()).size();
      if (link.matrix().rows() != rows || link.matrix().columns() != columns) {
        throw new IllegalArgumentException(
            "the link needs a " + rows + "×" + columns + " matrix: " + link);
      }
      (link.target() == Link.PORT || link.source() == Link.PORT ? ports : links).add(link);
      return this;
    }

    /**
     * States that an algebraic group equals a matrix times the rates of the states, as a neutral
     * term reads them. The group then takes that share of the lines' force as well.
     */
    public Builder rates(int group, Matrix selection) {
      rates.add(Link.of(group, 0, selection));
      return this;
    }

    /** States the period of the links' coefficients. */
    public Builder period(double value) {
      period = value;
      return this;
    }

    /** States where the plant was linearised. */
    public Builder at(OperatingPoint operatingPoint) {
      point = operatingPoint;
      return this;
    }

    /** Returns the plant, without a controller. */
    public LinearLoop build() {
      LinearLoop loop = new LinearLoop(this);
      if (loop.features.contains(Feature.PERIODIC_COEFFICIENT)
          && !(period > 0 && Double.isFinite(period))) {
        throw new IllegalArgumentException("coefficients need a positive, finite period");
      }
      return loop;
    }
  }
}
