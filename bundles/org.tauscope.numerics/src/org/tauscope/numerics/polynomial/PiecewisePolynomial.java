package org.tauscope.numerics.polynomial;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * A vector function that grows piece by piece at its right end and can forget its left. Each piece
 * holds {@link #TERMS} {@link Monomials} for each component, in its share from 0 to 1. One more
 * piece may stand at the end as a draft. For one thread.
 */
public final class PiecewisePolynomial {
  /** The number of coefficients of a component on a piece. */
  public static final int TERMS = 8;

  private static final int FEWEST_PIECES = 16;

  private final int stride;
  private double[] starts = new double[FEWEST_PIECES + 1];
  private double[] coefficients;
  private int first;
  private int end;
  private int known;

  /** Creates a function of so many components that has no piece yet and will start at a place. */
  public PiecewisePolynomial(int components, double origin) {
    stride = components * TERMS;
    coefficients = new double[FEWEST_PIECES * stride];
    starts[0] = origin;
  }

  /** Returns a copy of the pieces before one. */
  public PiecewisePolynomial copyBefore(int piece) {
    PiecewisePolynomial copy = new PiecewisePolynomial(stride / TERMS, 0);
    copy.take(this, piece, piece - first + FEWEST_PIECES);
    return copy;
  }

  /** Returns the index of the first piece. Indices hold until the next {@link #commit}. */
  public int first() {
    return first;
  }

  /** Returns the index after the last committed piece, which is that of the draft. */
  public int end() {
    return end;
  }

  /** Returns whether there is neither a piece nor a draft. */
  public boolean isEmpty() {
    return known == first;
  }

  /** Returns where a piece starts; for {@link #end()}, where the committed pieces end. */
  public double start(int piece) {
    return starts[piece];
  }

  /**
   * Returns the piece that holds a place, or the nearest one; the draft counts.
   *
   * @param hint any index; the search is fastest if it is near
   */
  public int locate(double at, int hint) {
    if (hint >= first && hint < known && at >= starts[hint]) {
      if (at < starts[hint + 1]) {
        return hint;
      }
      if (hint + 1 < known && at < starts[hint + 2]) {
        return hint + 1;
      }
    }
    return search(at, hint);
  }

  /** Neighbouring pieces are about equally long, so one of them points close to any other. */
  private int search(double at, int hint) {
    int piece = hint;
    for (int guess = 0; guess < 3 && piece >= first && piece < known; guess++) {
      if (at >= starts[piece] && at < starts[piece + 1]) {
        return piece;
      }
      piece = (int) Math.max(first, Math.min(known - 1, piece + Math.floor(share(piece, at))));
    }
    int found = Arrays.binarySearch(starts, first, known, at);
    return found >= 0 ? found : Math.max(first, -found - 2);
  }

  /** Returns how far into a piece a place lies: 0 at its start and 1 at its end. */
  public double share(int piece, double at) {
    return (at - starts[piece]) / (starts[piece + 1] - starts[piece]);
  }

  /** Returns a component of a piece at a share, by Estrin's scheme. */
  public double value(int piece, int component, double x) {
    double[] c = coefficients;
    int k = piece * stride + component * TERMS;
    double square = x * x;
    double low = x * c[k + 1] + square * (c[k + 2] + x * c[k + 3]);
    double high = c[k + 4] + x * c[k + 5] + square * (c[k + 6] + x * c[k + 7]);
    return c[k] + (low + square * square * high);
  }

  /** Returns how far a component can move from its value at the start of a piece, at most. */
  public double variation(int piece, int component) {
    double sum = 0;
    for (int k = 1; k < TERMS; k++) {
      sum += Math.abs(coefficients[piece * stride + component * TERMS + k]);
    }
    return sum;
  }

  /** Reports the shares at which a component turns within a piece, as {@link Monomials#extrema}. */
  public void extrema(int piece, int component, DoubleConsumer shares) {
    int offset = piece * stride + component * TERMS;
    double bend = 0;
    for (int k = 2; k < TERMS; k++) {
      bend += k * Math.abs(coefficients[offset + k]);
    }
    if (bend >= Math.abs(coefficients[offset + 1]) && bend > 0) {
      Monomials.extrema(coefficients, offset, TERMS, 0, 1, shares);
    }
  }

  /** Sets the draft, which reaches up to a place, from the coefficients of each component. */
  public void draft(double until, double[] polynomials) {
    starts[end + 1] = until;
    System.arraycopy(polynomials, 0, coefficients, end * stride, stride);
    known = end + 1;
  }

  /** Ends the draft earlier, with the same values. */
  public void shortenDraft(double until) {
    double factor = share(end, until);
    for (int offset = end * stride; offset < (end + 1) * stride; offset += TERMS) {
      Monomials.stretch(coefficients, offset, TERMS, factor);
    }
    starts[end + 1] = until;
  }

  /** Applies a linear map, which changes a vector of all components in place, to all pieces. */
  public void transform(Consumer<double[]> map) {
    double[] vector = new double[stride / TERMS];
    for (int piece = first; piece < end; piece++) {
      for (int term = piece * stride; term < piece * stride + TERMS; term++) {
        for (int i = 0; i < vector.length; i++) {
          vector[i] = coefficients[term + i * TERMS];
        }
        map.accept(vector);
        for (int i = 0; i < vector.length; i++) {
          coefficients[term + i * TERMS] = vector[i];
        }
      }
    }
  }

  /** Removes the draft, if there is one. */
  public void discardDraft() {
    known = end;
  }

  /** Forgets the pieces that end before a place, but keeps at least so many. */
  public void forgetBefore(double at, int fewest) {
    while (first < end - fewest && starts[first + 1] < at) {
      first++;
    }
  }

  /**
   * Makes the draft a piece.
   *
   * @return false if there is no room for another draft within so many numbers
   */
  public boolean commit(int mostNumbers) {
    end++;
    if (end + 1 < starts.length) {
      return true;
    }
    int kept = end - first;
    int capacity = Math.max(FEWEST_PIECES, Math.min(2 * kept + 64, mostNumbers / (stride + 1)));
    if (capacity < kept + 1 + kept / 8) {
      return false;
    }
    take(this, end, capacity);
    return true;
  }

  /** Moves the pieces of a function, up to one, to the front of room for so many. */
  private void take(PiecewisePolynomial source, int until, int capacity) {
    int from = source.first;
    boolean fits = capacity < starts.length;
    double[] places = fits ? starts : new double[capacity + 1];
    double[] numbers = fits ? coefficients : new double[capacity * stride];
    System.arraycopy(source.starts, from, places, 0, until - from + 1);
    System.arraycopy(source.coefficients, from * stride, numbers, 0, (until - from) * stride);
    starts = places;
    coefficients = numbers;
    first = 0;
    end = until - from;
    known = end;
  }
}
