package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.PointDelay;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Legendre;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Builds a mesh that resolves given {@link RateBounds} element by element, so that a pulse or a
 * stiff stretch costs only where it is.
 */
final class MeshBuilder {
  private static final int FEWEST_TERMS = 6;

  /** For each degree, the angle of a cosine that a coefficient's fit would give that degree. */
  private static final double[] ANGLES =
      IntStream.range(0, ChebyshevPiece.SAMPLES).mapToDouble(MeshBuilder::angleOfDegree).toArray();

  /** Rates within this factor of each other share elements of one width. */
  private static final double ALIKE = 1.5;

  /** The logarithm of the most by which one matrix exponential may scale a solution. */
  private static final double EXPONENTIAL_RANGE = 30;

  /** The first element after a corner spans so many times of the fastest decay. */
  private static final double LAYER = 8;

  private static final double GRADING = 2.5;
  private static final int GENERATIONS = 3;
  private static final int GENERATIONS_WITH_MEMORY = 30;

  private final PeriodicEquations equations;
  private final RateBounds bounds;
  private final double[] rates;
  private final double density;
  private final double period;
  private final boolean memory;
  private final int generations;
  private final List<Bursts.Burst> echoes;
  private double[] points = new double[9];
  private int[] terms = new int[8];
  private int count;

  private MeshBuilder(
      PeriodicEquations equations,
      RateBounds bounds,
      double[] rates,
      double density,
      boolean allEchoes) {
    this.equations = equations;
    this.bounds = bounds;
    this.rates = rates;
    this.density = density;
    period = equations.period();
    memory = equations.order() < equations.size();
    echoes = allEchoes ? Bursts.echoes(equations, rates) : Bursts.firstEchoes(equations, rates);
    generations =
        memory && !equations.hasOnlySpreadMemory() ? GENERATIONS_WITH_MEMORY : GENERATIONS;
  }

  /**
   * Returns the mesh.
   *
   * @param rates the bound on each span
   * @param density by how much the mesh is to be finer than the bounds require
   * @param allEchoes whether to resolve all echoes of {@link Bursts}, or only the first
   */
  static PeriodicMesh build(
      PeriodicEquations equations,
      RateBounds bounds,
      MeshCorners corners,
      double[] rates,
      double density,
      boolean allEchoes) {
    return new MeshBuilder(equations, bounds, rates, density, allEchoes).build(corners);
  }

  /** Over the angle θ, the k-th Chebyshev term of a cosine is about 2 (θ / 4)ᵏ / k!. */
  private static double angleOfDegree(int degree) {
    double product = CoefficientFit.TOLERANCE / 2;
    for (int k = 2; k <= degree + 1; k++) {
      product *= k;
    }
    return degree == 0 ? 0 : 4 * Math.pow(product, 1.0 / (degree + 1));
  }

  private PeriodicMesh build(MeshCorners corners) {
    double elements =
        density
            * swept(bounds.mean(rates))
            * period
            / PeriodicMesh.widestAngle(Legendre.MOST_TERMS);
    WorkLimits.hold(50 * elements);
    double[] ends = corners.upTo(generations, 6 * elements + 3 * corners.fewest() + 10);

    List<Double> times = new ArrayList<>();
    equations.spans().forEach(span -> times.add(span.from()));
    for (Bursts.Burst echo : echoes) {
      times.add(Times.wrap(echo.from(), period));
      times.add(Times.wrap(echo.to(), period));
    }
    double[] seams = Times.partition(period, times);
    for (int i = 1; i < ends.length; i++) {
      cover(ends[i - 1], ends[i], seams, i > 1 ? null : corners);
    }
    return new PeriodicMesh(Arrays.copyOf(points, count + 1), Arrays.copyOf(terms, count));
  }

  /** A moving delay reads the past faster than time passes, and adds its own harmonics. */
  private double swept(double rate) {
    double fastest = rate;
    for (LinkDelay delay : equations.delays()) {
      for (PointDelay point : delay.operator().points()) {
        double speed = point.frequency() * (point.longest() - point.shortest()) / Math.PI;
        double harmonics = point.frequency() * Math.max(1, point.terms() / 24.0);
        fastest = Math.max(fastest, rate * (1 + speed) + harmonics);
      }
    }
    return fastest;
  }

  static boolean isAlike(double rate, double other) {
    return rate <= ALIKE * other && other <= ALIKE * rate;
  }

  /**
   * Covers the time between two corners, joining the cells between seams while their rates are
   * alike or one element holds them.
   *
   * @param ofZero tells whether the start is a corner if it is the time 0; null for any other start
   */
  private void cover(double from, double to, double[] seams, @Nullable MeshCorners ofZero) {
    double margin = Times.resolution(period);
    double start = from;
    double slowest = Double.POSITIVE_INFINITY;
    double fastest = 0;
    double decay = 0;
    int seam = Partition.floor(seams, from + margin) + 1;
    for (double left = from, right; left < to; left = right, seam++) {
      right = seam < seams.length && seams[seam] < to - margin ? seams[seam] : to;
      int index = equations.spanAt(left + (right - left) / 2);
      CoefficientSpan span = equations.spans().get(index);
      boolean constant = isConstant(span) && !bounds.isRead(left, right);
      double rate = rate(index, left, right);
      boolean joins =
          isAlike(Math.min(slowest, rate), Math.max(fastest, rate))
              || (right - start) * Math.max(fastest, rate)
                  <= PeriodicMesh.widestAngle(Legendre.MOST_TERMS);
      if (start < left && (constant || !joins)) {
        addElements(start, left, fastest, decay, start == from, ofZero);
        start = left;
        slowest = Double.POSITIVE_INFINITY;
        fastest = 0;
        decay = 0;
      }
      if (constant) {
        double range = (right - left) * Math.max(rates[index], bounds.commonDecay(span));
        add(left, right, Math.ceil(range / EXPONENTIAL_RANGE), PeriodicMesh.EXPONENTIAL);
        start = right;
      } else {
        slowest = Math.min(slowest, rate);
        fastest = Math.max(fastest, rate);
        decay = Math.max(decay, bounds.fastestDecay(span));
      }
    }
    if (start < to) {
      addElements(start, to, fastest, decay, start == from, ofZero);
    }
  }

  /** Returns whether the equations are ordinary ones with constant coefficients on a span. */
  private boolean isConstant(CoefficientSpan span) {
    boolean constant = !memory && span.degree() == 0;
    for (int delay = 0; constant && delay < equations.delays().size(); delay++) {
      constant = !equations.acts(delay, span);
    }
    return constant;
  }

  private double rate(int index, double from, double to) {
    CoefficientSpan span = equations.spans().get(index);
    double rate = rates[index];
    for (Bursts.Burst echo : echoes) {
      if (Times.overlap(echo.from(), echo.to(), from, to, period)) {
        rate = Math.max(rate, echo.rate());
      }
    }
    return density * (swept(rate) + ANGLES[span.degree()] / span.width());
  }

  /** A fast decay is resolved if that is cheap, and otherwise only in the layer after a corner. */
  private void addElements(
      double from,
      double to,
      double rate,
      double decay,
      boolean first,
      @Nullable MeshCorners ofZero) {
    double widest = PeriodicMesh.widestAngle(Legendre.MOST_TERMS);
    if (decay <= 2 * rate || decay * (to - from) <= 2 * widest) {
      addEvenly(from, to, Math.max(rate, decay));
      return;
    }
    double start = from;
    boolean layer = first && (ofZero == null || ofZero.includeZero());
    for (double width = Math.max(LAYER / decay, Times.resolution(period));
        layer && width * rate < widest && start + 2 * width < to;
        width *= GRADING) {
      add(start, start + width, 1, Legendre.MOST_TERMS);
      start += width;
    }
    addEvenly(start, to, Math.max(rate, widest / 2 / (to - start)));
  }

  private void addEvenly(double from, double to, double rate) {
    double angle = (to - from) * rate;
    double parts = Math.ceil(angle / PeriodicMesh.widestAngle(Legendre.MOST_TERMS));
    int needed = FEWEST_TERMS;
    while (needed < Legendre.MOST_TERMS && PeriodicMesh.widestAngle(needed) * parts < angle) {
      needed += 2;
    }
    add(from, to, parts, needed);
  }

  private void add(double from, double to, double parts, int termsOfEach) {
    WorkLimits.hold(50 * (count + parts));
    int whole = Math.max(1, (int) parts);
    if (count + whole > terms.length) {
      terms = Arrays.copyOf(terms, 2 * (count + whole));
      points = Arrays.copyOf(points, terms.length + 1);
    }
    for (int k = 1; k <= whole; k++) {
      terms[count++] = termsOfEach;
      points[count] = k == whole ? to : from + (to - from) * k / whole;
    }
  }
}
