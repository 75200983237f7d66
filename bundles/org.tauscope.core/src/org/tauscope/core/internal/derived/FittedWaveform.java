package org.tauscope.core.internal.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.kernel.Atom;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.numerics.polynomial.ChebyshevFitter;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Partition;
import org.tauscope.numerics.polynomial.PeriodicFit;

/** A waveform held as polynomial pieces, from which its range and distribution follow. */
public final class FittedWaveform implements Waveform {
  private final PeriodicFit fit;
  private final double minimum;
  private final double maximum;
  private final DerivedDistribution distribution;

  /** Fits a function on [0, 2π). */
  public FittedWaveform(DoubleUnaryOperator function, double... hints) {
    try {
      fit = new PeriodicFit(phase -> checked(function, phase), ChebyshevFitter.FINE, hints);
    } catch (PeriodicFit.UnresolvedException unresolved) {
      throw new InvalidSystemException(String.valueOf(unresolved.getMessage()));
    }
    List<PeriodicFit.Segment> segments = fit.segments(0);
    minimum = tidy(segments.stream().mapToDouble(PeriodicFit.Segment::least).min().orElseThrow());
    maximum =
        tidy(segments.stream().mapToDouble(PeriodicFit.Segment::greatest).max().orElseThrow());
    if (maximum - minimum <= 1e3 * fit.error()) {
      throw new InvalidSystemException(
          "the waveform is constant, so it modulates nothing; use a fixed delay");
    }
    distribution = distributionOf(segments);
  }

  /** Returns the polynomial form of any waveform. */
  public static FittedWaveform of(Waveform waveform) {
    return waveform instanceof FittedWaveform fitted
        ? fitted
        : new FittedWaveform(waveform::value, Partition.unboxed(waveform.breakpoints()));
  }

  private static double checked(DoubleUnaryOperator function, double phase) {
    double value = function.applyAsDouble(phase);
    if (!Double.isFinite(value)) {
      throw new InvalidSystemException(
          "the waveform is not a finite number at the phase " + Numbers.brief(phase));
    }
    return value;
  }

  /** Snaps an extreme to a round number within the fit's error, so that a sine reaches just ±1. */
  private double tidy(double extreme) {
    double round = Math.rint(extreme * 1000) / 1000;
    return Math.abs(round - extreme) <= fit.worstError() ? round : extreme;
  }

  private double position(double value) {
    return Math.max(0, Math.min(1, (value - minimum) / (maximum - minimum)));
  }

  private DerivedDistribution distributionOf(List<PeriodicFit.Segment> segments) {
    List<Arc> arcs = new ArrayList<>();
    List<ChebyshevPiece> slopes = new ArrayList<>();
    List<Atom> flats = new ArrayList<>();
    List<Double> edges = new ArrayList<>();
    for (PeriodicFit.Segment segment : segments) {
      ChebyshevPiece piece = segment.piece();
      Arc arc =
          new Arc(
              p -> position(piece.value(p)), p -> 1, segment.from(), segment.to(), piece.degree());
      if (arc.high() - arc.low() > 1e-15) {
        arcs.add(arc);
        slopes.add(piece.derivative());
        if (segment.to() - segment.from() > 1e-8) {
          edges.addAll(List.of(arc.low(), arc.high()));
        }
      } else if (piece.width() > 1e-13) {
        flats.add(new Atom(position(segment.least()), segment.to() - segment.from()));
      }
    }
    double factor = 1 / PeriodicFit.PERIOD;
    double range = maximum - minimum;
    DoubleUnaryOperator density =
        u -> {
          double sum = 0;
          for (int i = 0; i < arcs.size(); i++) {
            Arc arc = arcs.get(i);
            if (u >= arc.low() && u < arc.high()) {
              sum += factor * range / Math.abs(slopes.get(i).value(arc.parameterAt(u)));
            }
          }
          return sum;
        };
    double[] ends = Partition.between(1e-9, 1 - 1e-9, Partition.unboxed(edges));
    return new DerivedDistribution(
        new Measure(arcs, factor, DerivedDistribution.joined(flats, factor)),
        density,
        Arrays.stream(ends, 1, ends.length - 1).boxed().toList(),
        2 * fit.error() / range);
  }

  /** Returns the polynomial pieces. */
  public PeriodicFit fit() {
    return fit;
  }

  @Override
  public double value(double phase) {
    return Math.max(minimum, Math.min(maximum, fit.value(phase)));
  }

  @Override
  public double minimum() {
    return minimum;
  }

  @Override
  public double maximum() {
    return maximum;
  }

  @Override
  public List<Double> breakpoints() {
    return fit.breakpoints();
  }

  @Override
  public Distribution distribution() {
    return distribution;
  }

  /** Returns the distribution in the form that quadrature needs. */
  public Measure measure() {
    return distribution.measure();
  }
}
