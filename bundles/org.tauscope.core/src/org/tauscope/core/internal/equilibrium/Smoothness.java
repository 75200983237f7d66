package org.tauscope.core.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.numerics.expression.Formula;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.expression.Varies;

/**
 * Makes sure that equations with abs, sign, sqrt and the like have a derivative at the equilibrium.
 * The rates and their exact slopes are taken at points close around it, and again a thousand times
 * further out. Their spread shrinks toward a smooth point, such as 0 of x·|x|, but not toward a
 * kink or a jump.
 */
final class Smoothness {
  private static final double NEAR = 1e-11;
  private static final double NEAR_ZERO = 1e-40;
  private static final double NEGLIGIBLE = 1e-8;
  private static final int PROBES = 6;

  private final SteadySlots equations;
  private final int[] slots;

  private final int[] rowOfOutput;
  private final Formula formula;

  Smoothness(SteadySlots equations) {
    this.equations = equations;
    slots = equations.stateSlots();
    int[] slopes = equations.slopes.slots();
    int[] moving =
        IntStream.range(0, slopes.length)
            .filter(at -> equations.tape.varies(slopes[at], Varies.STATE))
            .toArray();
    rowOfOutput =
        IntStream.concat(
                IntStream.range(0, equations.rates.length),
                Arrays.stream(moving).map(at -> equations.slopes.rows()[at]))
            .toArray();
    int[] movingSlopes = Arrays.stream(moving).map(at -> slopes[at]).toArray();
    formula = new Formula(equations.tape, slots, Tape.join(equations.rates, movingSlopes));
  }

  /**
   * Checks the equilibrium that some slots hold. Where the formula of the derivative fails at that
   * very point though its limit exists, as for sign(x)·|x|, they are moved off it by a hair.
   *
   * @return whether they were moved
   * @throws InvalidSystemException if there is no derivative
   */
  boolean check(double[] numbers, double[] guess) {
    List<double[]> near = probes(numbers, guess, 1);
    List<double[]> far = probes(numbers, guess, 1000);
    List<double[]> withCentre = new ArrayList<>(near);
    withCentre.add(probe(numbers, guess, 0, 0));
    if (roughOutput(withCentre, far) < 0) {
      return false;
    }
    int rough = near.size() < 2 ? roughOutput(withCentre, far) : roughOutput(near, far);
    if (rough >= 0) {
      throw new InvalidSystemException(
          "the equation of '%s' has a kink, a jump or an infinite slope at the equilibrium, so it"
                  .formatted(equations.names.get(rowOfOutput[rough]))
              + " cannot be linearised; smooth it, for example with tanh in place of sign");
    }
    for (int k = 0; k < slots.length; k++) {
      numbers[slots[k]] = near.get(0)[k];
    }
    return true;
  }

  /** Leaves out the points outside the domain, such as those left of 0 for x^2.5. */
  private List<double[]> probes(double[] numbers, double[] guess, double distance) {
    return IntStream.range(0, PROBES)
        .mapToObj(pattern -> probe(numbers, guess, pattern, distance))
        .filter(
            registers ->
                IntStream.range(0, equations.rates.length)
                    .allMatch(i -> !Double.isNaN(formula.output(registers, i))))
        .toList();
  }

  private double[] probe(double[] numbers, double[] guess, int pattern, double distance) {
    double[] registers = formula.bind(numbers);
    for (int k = 0; k < slots.length; k++) {
      double x = numbers[slots[k]];
      double typical = Math.max(Math.abs(x), Math.abs(guess[equations.readings.states()[k]]));
      // Unequal weights, so that differences such as x(t - 1) - x move too.
      double weight = 1 + (k + 1) * (pattern / 2 + 1) * Math.sqrt(2) % 1;
      int sign = (pattern + (pattern >= 4 ? k : 0)) % 2 == 0 ? 1 : -1;
      registers[k] = x + sign * weight * distance * (x == 0 ? NEAR_ZERO : NEAR * typical);
    }
    formula.run(registers);
    return registers;
  }

  private int roughOutput(List<double[]> near, List<double[]> far) {
    double[] sizes = near.get(0).clone();
    formula.magnitudes(near.get(0), sizes);
    for (int output = 0; output < rowOfOutput.length; output++) {
      double spread = spread(near, output);
      boolean smooth =
          spread <= NEGLIGIBLE * formula.output(sizes, output) || spread <= spread(far, output) / 2;
      if (!smooth || Double.isInfinite(spread)) {
        return output;
      }
    }
    return -1;
  }

  private double spread(List<double[]> points, int output) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] registers : points) {
      low = Math.min(low, formula.output(registers, output));
      high = Math.max(high, formula.output(registers, output));
    }
    return high - low;
  }
}
