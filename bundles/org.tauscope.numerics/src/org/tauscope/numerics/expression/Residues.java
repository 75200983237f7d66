package org.tauscope.numerics.expression;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * Arithmetic modulo a prime near 2⁶¹, which has no rounding. Two expressions whose residues agree
 * at random inputs are the same function, but for a chance of their degree over the prime (the
 * Schwartz-Zippel lemma). A function that is not rational gets a random value for each argument, so
 * no identity between such functions is recognised.
 */
public final class Residues {
  /** The powers of 2 repeat late modulo this safe prime, so exponents are told apart. */
  private static final BigInteger PRIME = BigInteger.valueOf(2_305_843_009_213_691_579L);

  private Residues() {}

  /** Returns the residue of the binary fraction that a finite number is. */
  public static long of(double number) {
    int exponent = Math.getExponent(number) - 52;
    long digits = (long) Math.scalb(number, -exponent);
    return product(digits, BigInteger.TWO.modPow(BigInteger.valueOf(exponent), PRIME).longValue());
  }

  /** Returns a residue that a seed picks at random. */
  public static long random(long seed) {
    return new SplittableRandom(seed).nextLong(1, PRIME.longValue());
  }

  /** Returns a + b. */
  public static long sum(long a, long b) {
    return Math.floorMod(a + b, PRIME.longValue());
  }

  /** Returns a b. */
  public static long product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).mod(PRIME).longValue();
  }

  static long apply(Op op, long a, long b) {
    long opaque = random(random(random(op.ordinal()) ^ a) ^ b);
    return switch (op) {
      case LEAF, PARAMETER -> a;
      case ADD -> sum(a, b);
      case SUBTRACT -> sum(a, -b);
      case NEGATE -> sum(0, -a);
      case MULTIPLY, CHAIN -> product(a, b);
      case DIVIDE ->
          b == 0 ? opaque : product(a, BigInteger.valueOf(b).modInverse(PRIME).longValue());
      default -> opaque;
    };
  }
}
