package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.ClosedLoop;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.numerics.polynomial.Partition;

/** An orbit with an estimate of its error, which can be linearised at. Immutable. */
public final class ConfirmedOrbit implements PeriodicOrbit {
  private static final int DRAWN_TIMES = 256;

  private final CollocatedOrbit orbit;
  private final OrbitProfile force;
  private final double largestForce;
  private final double error;
  private final double[] corners;
  private final boolean autonomous;
  private final boolean bounded;
  private final List<String> notes;

  /** The phase of the time 0. */
  private final double origin;

  ConfirmedOrbit(
      CollocatedOrbit orbit,
      LoopAlongOrbit along,
      OrbitEquations.Timing timing,
      OrbitScan scan,
      double error) {
    this.orbit = orbit;
    this.error = error;
    corners = scan.corners();
    bounded = scan.isBounded();
    autonomous = timing == OrbitEquations.Timing.AUTONOMOUS;
    origin = autonomous ? orbit.profile.extremePhase(orbit.firstMovingState(), 1) : 0;
    notes =
        bounded
            ? List.of()
            : List.of(
                "Along the orbit the equations were only sampled, so a narrow pulse in them could have been missed.");
    requireCausality(along);
    OrbitProfile exerted = force(along, orbit.states);
    double[] units = orbit.profile.units(orbit.states);
    double largest = 0;
    boolean vanishes = true;
    for (int i = 0; i < orbit.states; i++) {
      double size =
          exerted.range(i) == 0
              ? Math.abs(exerted.values[i])
              : Math.max(exerted.extreme(i, 1), -exerted.extreme(i, -1));
      largest = Math.max(largest, size);
      vanishes &= size * period() <= Math.max(1e-9, error) * units[i];
    }
    largestForce = vanishes ? 0 : largest;
    force =
        vanishes
            ? new OrbitProfile(exerted.mesh, exerted.integrated, new double[exerted.values.length])
            : exerted;
  }

  private ConfirmedOrbit(ConfirmedOrbit other, List<String> notes) {
    this.notes = notes;
    orbit = other.orbit;
    force = other.force;
    largestForce = other.largestForce;
    error = other.error;
    corners = other.corners;
    autonomous = other.autonomous;
    bounded = other.bounded;
    origin = other.origin;
  }

  private static OrbitProfile force(LoopAlongOrbit along, int states) {
    return OrbitProfile.of(
        along.profile.mesh,
        new boolean[states],
        phase -> {
          double[] sides = new double[along.profile.signals];
          if (!along.loop.links().isEmpty()) {
            along.moveTo(phase);
            along.addLinks(sides);
          }
          return sides;
        });
  }

  private static void requireCausality(LoopAlongOrbit along) {
    for (int delay = 0; delay < along.plant.delays().size(); delay++) {
      for (int node = 0;
          along.plant.isVariable(delay) && node < along.profile.mesh.nodes();
          node++) {
        along.moveTo(along.profile.mesh.phaseOf(node, true));
        if (along.lag(delay) < -1e-9 * along.period) {
          throw new InvalidSystemException(
              "the delay " + along.plant.delayName(delay) + " turns negative along the orbit");
        }
      }
    }
  }

  /** Returns the same with a further sentence among its notes. */
  public ConfirmedOrbit noting(String sentence) {
    return new ConfirmedOrbit(this, Stream.concat(notes.stream(), Stream.of(sentence)).toList());
  }

  /** Returns the same with the notes of the orbit that it was followed from as well. */
  public ConfirmedOrbit followedFrom(ConfirmedOrbit earlier) {
    return new ConfirmedOrbit(
        this, Stream.concat(earlier.notes.stream(), notes.stream()).distinct().toList());
  }

  /** Returns the solution on its mesh, whose phase 0 need not be the time 0. */
  public CollocatedOrbit collocated() {
    return orbit;
  }

  /** Returns whether any shift in time is a solution too, so that one exponent is zero. */
  public boolean isAutonomous() {
    return autonomous;
  }

  /** Returns it as a place to linearise at, with its trivial mode if it has one. */
  public OperatingPoint point() {
    return OperatingPoint.orbit(this).withTrivialModes(autonomous ? 1 : 0);
  }

  /**
   * Returns the plant for small deviations from this orbit, without its controller.
   *
   * @param plant the equations that it solves, which the result does not keep
   * @throws InvalidSystemException if their derivatives along it cannot be resolved
   */
  public LinearLoop linearised(Equations plant) {
    int own = orbit.states + plant.algebraicSignals().size();
    OrbitProfile profile =
        orbit.profile.on(orbit.profile.mesh, Arrays.copyOf(orbit.profile.integrated, own), own);
    LoopAlongOrbit along =
        new LoopAlongOrbit(
            ClosedLoop.of(plant, List.of()), profile, period(), new DelayOperators());
    return new OrbitLinearisation(along, origin, corners, error, bounded).plant(point());
  }

  @Override
  public double period() {
    return orbit.period();
  }

  @Override
  public double[] state(double time) {
    return orbit.state(origin + time / period());
  }

  @Override
  public double[] force(double time) {
    return force.at(origin + time / period());
  }

  @Override
  public double minimum(int state) {
    return orbit.profile.extreme(state, -1);
  }

  @Override
  public double maximum(int state) {
    return orbit.profile.extreme(state, 1);
  }

  @Override
  public double largestForce() {
    return largestForce;
  }

  @Override
  public double error() {
    return error;
  }

  @Override
  public List<Double> times() {
    PhaseMesh mesh = orbit.profile.mesh;
    int each = Math.max(2 * mesh.degree, DRAWN_TIMES / mesh.elements() + 1);
    double[] phases = new double[mesh.elements() * each];
    Arrays.setAll(
        phases, k -> PhaseMesh.wrap(mesh.phase(k / each, (double) (k % each) / each) - origin));
    return Arrays.stream(Partition.between(0, 1, phases))
        .mapToObj(phase -> phase * period())
        .toList();
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
