package org.tauscope.floquet.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.polynomial.Legendre;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Elements that cover one period and repeat for ever. Their indices run over all integers, 0 being
 * the first of the period that starts at time 0. Immutable.
 */
final class PeriodicMesh {
  /** The number of terms of an element that a matrix exponential crosses. */
  static final int EXPONENTIAL = 0;

  /** A halved element resolves this share of the rate that it did before, or more. */
  private static final double ALMOST = 0.94;

  private static final int MORE_TERMS = 4;
  private static final int TERMS_OF_A_HALF = 12;

  private final double[] points;
  private final int[] terms;

  /**
   * Creates a mesh, which keeps the arrays.
   *
   * @param points the ends of the elements, from 0 to the period
   * @param terms the even number of coefficients of each element's polynomials
   */
  PeriodicMesh(double[] points, int[] terms) {
    this.points = points;
    this.terms = terms;
  }

  /** Returns the mesh with a higher degree on some elements, or with them halved. */
  PeriodicMesh refined(BitSet marked) {
    double[] finerPoints = new double[points.length + marked.cardinality()];
    int[] finerTerms = new int[finerPoints.length];
    int count = 0;
    for (int e = 0; e < size(); e++) {
      boolean wide = width(e) > 4 * Times.resolution(period());
      int own = terms[e];
      if (marked.get(e) && wide && (own == EXPONENTIAL || own == Legendre.MOST_TERMS)) {
        own = Math.min(own, TERMS_OF_A_HALF);
        finerTerms[count++] = own;
        finerPoints[count] = points[e] + width(e) / 2;
      } else if (marked.get(e) && own != EXPONENTIAL) {
        own = Math.min(Legendre.MOST_TERMS, own + MORE_TERMS);
      }
      finerTerms[count++] = own;
      finerPoints[count] = points[e + 1];
    }
    return new PeriodicMesh(
        Arrays.copyOf(finerPoints, count + 1), Arrays.copyOf(finerTerms, count));
  }

  /**
   * Returns the angle through which a solution may turn on an element. A step is the Padé
   * approximant of the degrees (terms - 1, terms), whose error is then below 2e-7.
   */
  static double widestAngle(int terms) {
    return 0.1 * (terms - 4) * (terms - 4) + 0.8;
  }

  /**
   * Returns whether it has polynomials throughout, and resolves every rate that another mesh does.
   */
  boolean isAsFineAs(PeriodicMesh other) {
    double margin = Times.resolution(period());
    for (int own = 0, theirs = 0; own < size() && theirs < other.size(); ) {
      if (terms[own] == EXPONENTIAL
          || other.terms[theirs] == EXPONENTIAL
          || widestAngle(terms[own]) * other.width(theirs)
              < ALMOST * widestAngle(other.terms[theirs]) * width(own)) {
        return false;
      }
      double gap = points[own + 1] - other.points[theirs + 1];
      own += gap < margin ? 1 : 0;
      theirs += gap > -margin ? 1 : 0;
    }
    return true;
  }

  /** Returns the number of elements in a period. */
  int size() {
    return terms.length;
  }

  int terms(int element) {
    return terms[Math.floorMod(element, size())];
  }

  double period() {
    return points[size()];
  }

  double start(int element) {
    return points[Math.floorMod(element, size())] + period() * Math.floorDiv(element, size());
  }

  double width(int element) {
    int index = Math.floorMod(element, size());
    return points[index + 1] - points[index];
  }

  /** Returns how far into an element a time lies; rounding can put it far outside a sliver. */
  double share(int element, double time) {
    double share = (time - start(element)) / width(element);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  int elementAt(double time) {
    int periods = (int) Math.floor(time / period());
    return periods * size() + Partition.floor(points, Times.wrap(time, period()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PeriodicMesh that
        && Arrays.equals(terms, that.terms)
        && Arrays.equals(points, that.points);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(points) + Arrays.hashCode(terms);
  }
}
