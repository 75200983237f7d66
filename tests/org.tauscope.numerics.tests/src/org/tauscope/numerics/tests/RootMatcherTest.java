package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.continuation.RootMatcher;
import org.tauscope.numerics.continuation.RootMatcher.Reach;

class RootMatcherTest {
  private static final RootMatcher<Complex> PLANE =
      RootMatcher.inPlane(Complex::getReal, Complex::getImaginary);

  @Property(tries = 200, seed = "11")
  void recoversShuffledExponentsThatMovedLittleButForWholeTurns(@ForAll long seed) {
    Random random = new Random(seed);
    double frequency = Math.pow(10, 6 * random.nextDouble() - 3);
    RootMatcher<Complex> matcher =
        RootMatcher.modulo(Complex::getReal, Complex::getImaginary, frequency);
    List<Complex> from = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      from.add(new Complex(random.nextGaussian(), random.nextDouble()).multiply(frequency));
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, from.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Complex> to = new ArrayList<>();
    for (int origin : order) {
      double move = 0.49 * matcher.separation(from.get(origin), from, other -> 0);
      Complex way = new Complex(0, 7 * random.nextDouble()).exp().multiply(move);
      to.add(from.get(origin).add(way).add(new Complex(0, frequency * (random.nextInt(7) - 3))));
    }
    assertArrayEquals(
        order.stream().mapToInt(i -> i).toArray(), matcher.origins(from, to, Reach.UNLIMITED));
  }

  @Test
  void leavesRootsOutOfReachUnpaired() {
    List<Complex> from = List.of(Complex.ZERO, new Complex(5));
    List<Complex> to = List.of(new Complex(0.2), new Complex(0.1), new Complex(7));
    assertArrayEquals(new int[] {-1, 0, -1}, PLANE.origins(from, to, (i, j) -> 1));
    assertEquals(RootMatcher.NONE, PLANE.nearest(new Complex(5), to, 1));
  }

  @Test
  void takesEachCandidateOnce() {
    List<Complex> candidates = new ArrayList<>(List.of(new Complex(3, 4), Complex.I));
    assertEquals(1, PLANE.takeNearest(Complex.ZERO, candidates));
    assertEquals(5, PLANE.takeNearest(Complex.ZERO, candidates));
    assertEquals(Double.POSITIVE_INFINITY, PLANE.takeNearest(Complex.ZERO, candidates));
  }
}
