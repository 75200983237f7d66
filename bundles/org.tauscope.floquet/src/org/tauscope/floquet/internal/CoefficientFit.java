package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.core.kernel.DelayOperator;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.solver.Reason;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Sums the links of a loop entry by entry, and covers each sum with Chebyshev polynomials that
 * match it to rounding. All later steps read these polynomials alone.
 */
final class CoefficientFit {
  static final double TOLERANCE = 1e-14;

  /** A formula that cancels digits leaves a floor of noise in its series, at most this high. */
  private static final double NOISE_FLOOR = 1e-9;

  /** An entry whose terms cancel altogether is noise of at most this share of the largest entry. */
  private static final double CANCELLED = 1e-13;

  /** A series that has reached that floor by this degree would otherwise have gone on falling. */
  private static final int DEGREE_OF_NOISE = 14;

  private static final int SPARE_TERMS = 2;
  private static final int MOST_SPANS = 50_000;

  /** Where terms cancel, interval arithmetic asks for far more spans than polynomials need. */
  private static final int MANY_SEAMS = 2000;

  /** Then one polynomial is tried across so many of them. */
  private static final int JOINED = 64;

  /** It may miss their samples by this multiple of the noise in its series. */
  private static final double NOISE_IN_SAMPLES = 16;

  /** A periodic link; {@code places} gives the index of each of its entries among the loop's. */
  private record Source(CoefficientSampler sampler, double gain, int[] places, double[] values) {}

  private final LinearLoop loop;
  private final Budget budget;
  private final List<LinkDelay> delays = new ArrayList<>();
  private final List<PeriodicEquations.Entry> entries = new ArrayList<>();
  private final Map<PeriodicEquations.Entry, Integer> indices = new HashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<CoefficientSpan> spans = new ArrayList<>();
  private double[] constants = new double[8];

  /** The period of the coefficients. */
  private double cycle;

  /** The integral of each entry's size over the period. */
  private double[] integrals = {};

  private CoefficientFit(LinearLoop loop, Budget budget) {
    this.loop = loop;
    this.budget = budget;
  }

  static PeriodicEquations of(LinearLoop loop, DelayOperators operators, Budget budget) {
    CommonPeriod period = CommonPeriod.of(loop);
    WorkLimits.hold((double) loop.signals() * loop.signals());
    CoefficientFit fit = new CoefficientFit(loop, budget);
    for (Link link : loop.links()) {
      if (link.gain() != 0) {
        fit.add(link, fit.delayOf(link, operators));
      }
    }
    return fit.equations(period);
  }

  private int delayOf(Link link, DelayOperators operators) {
    if (link.isInstantaneous()) {
      return PeriodicEquations.PRESENT;
    }
    DelayOperator operator = operators.of(link.delay(), link.latency());
    for (int k = 0; k < delays.size(); k++) {
      if (delays.get(k).operator() == operator) {
        return k;
      }
    }
    delays.add(new LinkDelay(link.delay(), link.latency(), operator));
    return delays.size() - 1;
  }

  private void add(Link link, int delay) {
    int rows = loop.groups().get(link.target()).offset();
    int columns = loop.groups().get(link.source()).offset();
    Coefficient coefficient = link.coefficient();
    if (coefficient == null) {
      link.matrix()
          .forEachNonzero(
              (row, column, value) -> {
                int place = place(delay, rows + row, columns + column);
                constants[place] += link.gain() * value;
                if (!Double.isFinite(constants[place])) {
                  throw new Unconfirmed(
                      Reason.OUT_OF_RANGE, "a coefficient is not a finite number");
                }
              });
      return;
    }
    CoefficientSampler sampler = new CoefficientSampler(coefficient, link.matrix(), loop.period());
    int[] places = new int[sampler.entries()];
    for (int k = 0; k < places.length; k++) {
      places[k] = place(delay, rows + sampler.row(k), columns + sampler.column(k));
    }
    sources.add(new Source(sampler, link.gain(), places, new double[places.length]));
  }

  private int place(int delay, int row, int column) {
    PeriodicEquations.Entry entry = new PeriodicEquations.Entry(delay, row, column);
    Integer known = indices.putIfAbsent(entry, entries.size());
    if (known != null) {
      return known;
    }
    entries.add(entry);
    if (entries.size() > constants.length) {
      constants = Arrays.copyOf(constants, 2 * entries.size());
    }
    return entries.size() - 1;
  }

  private PeriodicEquations equations(CommonPeriod period) {
    cycle = sources.isEmpty() ? period.length() : loop.period();
    List<Double> switches = new ArrayList<>();
    List<Double> seams = new ArrayList<>();
    boolean bounded = true;
    for (Source source : sources) {
      switches.addAll(source.sampler().switches());
      seams.addAll(source.sampler().seams());
      bounded &= source.sampler().isBounded();
    }
    seams.addAll(switches);
    double[] ends = Times.partition(cycle, seams);
    if (ends.length > MANY_SEAMS) {
      coverJoined(ends, switches);
    } else {
      cover(ends);
    }
    int cycles = (int) Math.rint(period.length() / cycle);
    WorkLimits.hold((double) cycles * spans.size() * (entries.size() + 10));
    int inOneCycle = spans.size();
    int switchesInOneCycle = switches.size();
    for (int k = 1; k < cycles; k++) {
      for (int j = 0; j < inOneCycle; j++) {
        spans.add(spans.get(j).shifted(k * cycle));
      }
      for (int j = 0; j < switchesInOneCycle; j++) {
        switches.add(switches.get(j) + k * cycle);
      }
    }
    boolean[] integrated = new boolean[loop.signals()];
    for (SignalGroup group : loop.groups()) {
      Arrays.fill(integrated, group.offset(), group.offset() + group.size(), group.isIntegrated());
    }
    return new PeriodicEquations(period, integrated, delays, entries, spans, switches, bounded);
  }

  private void cover(double[] ends) {
    WorkLimits.hold((double) ends.length * entries.size() * ChebyshevPiece.FEW_SAMPLES);
    integrals = new double[entries.size()];
    double[][][] samples = new double[ends.length - 1][][];
    for (int j = 0; j < samples.length; j++) {
      samples[j] = sample(ends[j], ends[j + 1], ChebyshevPiece.FEW_SAMPLES);
      for (int k = 0; k < integrals.length; k++) {
        integrals[k] += (ends[j + 1] - ends[j]) * Math.abs(samples[j][k][samples[j][k].length / 2]);
      }
    }
    for (int j = 0; j < samples.length; j++) {
      if (!accept(ends[j], ends[j + 1], samples[j])) {
        bisect(ends[j], ends[j + 1]);
      }
    }
  }

  /** Joins many spans under one polynomial wherever it matches the samples of each. */
  private void coverJoined(double[] ends, List<Double> switches) {
    List<Double> few = new ArrayList<>(switches);
    for (int j = 0; j < ends.length - 1; j += JOINED) {
      few.add(ends[j]);
    }
    cover(Times.partition(cycle, few));
    List<CoefficientSpan> joined = List.copyOf(spans);
    spans.clear();
    for (CoefficientSpan span : joined) {
      double margin = Times.resolution(cycle);
      int first = Partition.floor(ends, span.from() + margin);
      int last = Math.max(first, Partition.floor(ends, span.to() - margin));
      double[] inner = Arrays.copyOfRange(ends, first, last + 2);
      inner[0] = span.from();
      inner[inner.length - 1] = span.to();
      if (!acceptAcross(span, inner)) {
        for (int j = 1; j < inner.length; j++) {
          bisect(inner[j - 1], inner[j]);
        }
      }
    }
  }

  /** Adds a span if it matches the samples of its parts, with errors that cover what it misses. */
  private boolean acceptAcross(CoefficientSpan span, double[] ends) {
    ChebyshevPiece[] pieces = new ChebyshevPiece[entries.size()];
    double[] errors = new double[pieces.length];
    Arrays.setAll(pieces, span::entry);
    Arrays.setAll(errors, span::error);
    for (int j = 1; j < ends.length && ends.length > 2; j++) {
      double[][] samples = sample(ends[j - 1], ends[j], ChebyshevPiece.FEW_SAMPLES);
      for (int i = 0; i < ChebyshevPiece.FEW_SAMPLES; i++) {
        double node = ChebyshevPiece.node(i, ChebyshevPiece.FEW_SAMPLES);
        double share = (ends[j - 1] - span.from() + (ends[j] - ends[j - 1]) * node) / span.width();
        for (int k = 0; k < pieces.length; k++) {
          errors[k] = Math.max(errors[k], Math.abs(samples[k][i] - pieces[k].value(share)));
        }
      }
    }
    double largest = IntStream.range(0, pieces.length).mapToDouble(span::size).max().orElse(0);
    for (int k = 0; k < pieces.length; k++) {
      if (errors[k] > Math.max(NOISE_IN_SAMPLES * span.error(k), CANCELLED * largest)) {
        return false;
      }
    }
    spans.add(new CoefficientSpan(span.from(), span.to(), pieces, errors));
    return true;
  }

  private void bisect(double from, double to) {
    if (spans.size() > MOST_SPANS) {
      throw new Unconfirmed(
          Reason.NOT_CONVERGED,
          "a coefficient is too rough to be resolved, or its terms cancel to rounding noise; simplify it, or use simulate");
    }
    WorkLimits.hold((double) spans.size() * entries.size() * ChebyshevPiece.FEW_SAMPLES);
    if (!accept(from, to, sample(from, to, ChebyshevPiece.SAMPLES))) {
      double middle = from + (to - from) / 2;
      bisect(from, middle);
      bisect(middle, to);
    }
  }

  /** Returns the samples of each entry; a single one where nothing is periodic. */
  private double[][] sample(double from, double to, int count) {
    double[][] samples = new double[entries.size()][sources.isEmpty() ? 1 : count];
    for (int k = 0; k < samples.length; k++) {
      Arrays.fill(samples[k], constants[k]);
    }
    for (Source source : sources) {
      budget.spend(count * (100.0 + 50 * source.places().length));
      boolean constant = source.sampler().isConstant(from, to);
      for (int j = 0; j < count; j++) {
        if (j == 0 || !constant) {
          double share = constant ? 0.5 : ChebyshevPiece.node(j, count);
          source.sampler().values(from + (to - from) * share, source.values());
        }
        for (int k = 0; k < source.places().length; k++) {
          samples[source.places()[k]][j] += source.gain() * source.values()[k];
        }
      }
    }
    return samples;
  }

  /** Adds the span if a polynomial with terms to spare matches the samples of each entry. */
  private boolean accept(double from, double to, double[][] samples) {
    ChebyshevPiece[] pieces = new ChebyshevPiece[samples.length];
    double[] errors = new double[samples.length];
    double width = to - from;
    for (int k = 0; k < samples.length; k++) {
      double least = samples[k][0];
      double greatest = least;
      for (double sample : samples[k]) {
        least = sample < least ? sample : least;
        greatest = sample > greatest ? sample : greatest;
      }
      double range = greatest - least;
      double size = Math.max(-least, greatest);
      // Rounding the time alone moves a sample by the slope times the spacing of doubles.
      double noise =
          TOLERANCE * Math.max(size, integrals[k] / width / 8)
              + 4 * Math.ulp(cycle) * range / width
              + Double.MIN_NORMAL;
      if (range <= noise) {
        pieces[k] = ChebyshevPiece.constant(least + range / 2);
        errors[k] = range;
        continue;
      }
      pieces[k] = ChebyshevPiece.through(samples[k], 0, 1, noise);
      if (pieces[k].degree() >= samples[k].length - SPARE_TERMS) {
        noise =
            samples[k].length < ChebyshevPiece.SAMPLES
                ? Double.NaN
                : noiseFloor(samples, k, size, noise);
        if (Double.isNaN(noise)) {
          return false;
        }
        pieces[k] = ChebyshevPiece.through(samples[k], 0, 1, noise);
      }
      errors[k] = noise;
    }
    spans.add(new CoefficientSpan(from, to, pieces, errors));
    return true;
  }

  /**
   * Returns a level safely above the noise in an entry's series; NaN if the series is not just
   * noisy.
   */
  private static double noiseFloor(double[][] samples, int entry, double size, double least) {
    double largest =
        Arrays.stream(samples).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (double noise = least;
        noise < Math.max(NOISE_FLOOR * size, CANCELLED * largest);
        noise *= 4) {
      if (ChebyshevPiece.through(samples[entry], 0, 1, noise).degree() <= DEGREE_OF_NOISE) {
        return 4 * noise;
      }
    }
    return Double.NaN;
  }
}
