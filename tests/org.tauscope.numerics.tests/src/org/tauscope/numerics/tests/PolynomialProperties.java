package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tauscope.numerics.polynomial.GaussReduction;
import org.tauscope.numerics.polynomial.Monomials;
import org.tauscope.numerics.polynomial.PiecewisePolynomial;

class PolynomialProperties {
  private static double moment(double[] rule, int power) {
    return IntStream.range(0, rule.length / 2)
        .mapToDouble(k -> rule[2 * k + 1] * Math.pow(rule[2 * k], power))
        .sum();
  }

  @Property(tries = 200, seed = "1")
  void reducedRuleKeepsTheMoments(@ForAll long seed) {
    Random random = new Random(seed);
    double crowding = 1 + 30 * random.nextDouble();
    double[] rule = new double[2 * (9 + random.nextInt(200))];
    for (int k = 0; k < rule.length; k += 2) {
      rule[k] = Math.pow(random.nextDouble(), crowding);
      rule[k + 1] = Math.exp(8 * random.nextGaussian());
    }
    double[] reduced = GaussReduction.of(rule, 8);
    assertTrue(reduced.length <= 16);
    for (int power = 0; power < 16; power++) {
      assertEquals(moment(rule, power), moment(reduced, power), 1e-13 * moment(rule, 0));
    }
  }

  @Example
  void extremaOfAChebyshevPolynomialAreFound() {
    double[] nodes = {-1, -0.7, -0.2, 0.1, 0.6, 1};
    double[] values =
        IntStream.range(0, 6).mapToDouble(j -> Math.cos(5 * Math.acos(nodes[j]))).toArray();
    double[] coefficients = new double[6];
    Monomials.interpolate(Monomials.lagrange(nodes), values, coefficients, 0);
    List<Double> places = new ArrayList<>();
    Monomials.extrema(coefficients, 0, 6, -1, 1, places::add);
    assertEquals(4, places.size());
    for (int k = 0; k < 4; k++) {
      assertEquals(-Math.cos(Math.PI * (k + 1) / 5), places.get(k), 1e-8);
    }
  }

  @Property(tries = 20, seed = "2")
  void piecesSurviveShorteningAndForgetting(@ForAll long seed) {
    Random random = new Random(seed);
    PiecewisePolynomial square = new PiecewisePolynomial(1, 0);
    double end = 0;
    for (int k = 0; k < 500; k++) {
      double width = Math.pow(10, -4 * random.nextDouble());
      square.draft(
          end + width, new double[] {end * end, 2 * end * width, width * width, 0, 0, 0, 0, 0});
      end += width * (0.1 + 0.9 * random.nextDouble());
      square.shortenDraft(end);
      square.forgetBefore(end - 2, 1);
      assertTrue(square.commit(10_000));
      double at = Math.max(0, end - 2 * random.nextDouble());
      int piece = square.locate(at, random.nextInt(100));
      assertTrue(square.start(piece) <= at && at < square.start(piece + 1));
      assertEquals(at * at, square.value(piece, 0, square.share(piece, at)), 1e-11);
    }
  }
}
