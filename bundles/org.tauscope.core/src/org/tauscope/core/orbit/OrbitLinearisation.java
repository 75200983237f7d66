package org.tauscope.core.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.OperatingPoint;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.FourierSeries;
import org.tauscope.numerics.polynomial.Partition;

/**
 * Fits the derivatives of a plant along an orbit with piecewise polynomials, and makes links of
 * them. Each piece is checked at the orbit's own collocation points, which resolve the equations.
 */
final class OrbitLinearisation {
  /** The least tolerance of a fit, against the size of an entry. */
  private static final double TOLERANCE = 1e-11;

  private static final int HIGHEST_DEGREE = ChebyshevPiece.SAMPLES - 5;
  private static final double NARROWEST = 1e-7;
  private static final int MOST_PIECES = 4000;
  private static final int MOST_HARMONICS = 2048;

  private final LoopAlongOrbit along;
  private final Equations plant;
  private final double origin;
  private final double error;
  private final boolean bounded;
  private final double[] switches;

  /** The shares of the period at which the fit is checked, and all derivatives there. */
  private final double[] checked;

  private final double[][] references;

  /** The derivatives that are not zero throughout, as equation · arguments + argument. */
  private final int[] entries;

  private final double[] means;
  private final List<ChebyshevPiece[]> pieces = new ArrayList<>();

  /**
   * Makes the fit.
   *
   * @param origin the phase of the time 0
   * @param corners the phases at which the derivatives may not be smooth
   * @param error that of the orbit
   * @param bounded whether the orbit's mesh is known to miss no pulse
   */
  OrbitLinearisation(
      LoopAlongOrbit along, double origin, double[] corners, double error, boolean bounded) {
    this.along = along;
    this.origin = origin;
    this.error = error;
    this.bounded = bounded;
    plant = along.plant;
    PhaseMesh mesh = along.profile.mesh;
    switches =
        Arrays.stream(corners).map(phase -> PhaseMesh.wrap(phase - origin)).sorted().toArray();
    checked =
        IntStream.range(0, mesh.nodes())
            .mapToDouble(point -> PhaseMesh.wrap(mesh.phaseOf(point, false) - origin))
            .toArray();
    references = Arrays.stream(checked).mapToObj(this::slopes).toArray(double[][]::new);
    double[] sizes = new double[references[0].length];
    for (int point = 0; point < checked.length; point++) {
      for (int k = 0; k < sizes.length; k++) {
        sizes[k] += mesh.weight(point) * Math.abs(references[point][k]);
      }
    }
    double[] units = along.profile.units(along.own);
    entries = IntStream.range(0, sizes.length).filter(k -> sizes[k] != 0).toArray();
    means =
        Arrays.stream(entries)
            .mapToDouble(k -> Math.max(sizes[k], floor(sizes, k, units)))
            .toArray();
    double[] ends = Partition.between(0, 1, switches);
    for (int k = 1; k < ends.length; k++) {
      cover(ends[k - 1], ends[k]);
    }
  }

  /**
   * An entry whose terms cancel is mere rounding, so it is measured against the rest of its row.
   */
  private double floor(double[] sizes, int entry, double[] units) {
    int row = entry / plant.arguments();
    double largest = along.profile.integrated[row] ? units[row] / along.period : units[row];
    for (int a = 0; a < plant.arguments(); a++) {
      double size = sizes[row * plant.arguments() + a];
      largest = size > 0 ? Math.max(largest, size * units[plant.signalOf(a)]) : largest;
    }
    return 0.1
        * largest
        / Math.max(units[plant.signalOf(entry % plant.arguments())], 1e-3 * units[row]);
  }

  private double[] slopes(double share) {
    along.moveTo(PhaseMesh.wrap(origin + share));
    double[] slopes = MathArrays.concatenate(along.plantSlopes());
    if (!Arrays.stream(slopes).allMatch(Double::isFinite)) {
      throw new InvalidSystemException(
          "the equations have no derivative somewhere along the orbit");
    }
    return slopes;
  }

  private void cover(double from, double to) {
    if (pieces.size() > MOST_PIECES) {
      throw new InvalidSystemException(
          "the derivatives of the equations are too rough along the orbit");
    }
    double[][] samples = new double[ChebyshevPiece.SAMPLES][];
    Arrays.setAll(
        samples, j -> slopes(from + (to - from) * ChebyshevPiece.node(j, samples.length)));
    int[] inside =
        IntStream.range(0, checked.length)
            .filter(k -> checked[k] > from && checked[k] < to)
            .toArray();
    ChebyshevPiece[] fits = new ChebyshevPiece[entries.length];
    for (int k = 0; k < entries.length; k++) {
      int entry = entries[k];
      double[] values = Arrays.stream(samples).mapToDouble(sample -> sample[entry]).toArray();
      double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
      // What counts is a piece's share of the integral, so a short one may be further off.
      double noise =
          Math.max(TOLERANCE, error / 100)
              * Math.max(size, means[k] / Math.min(1, 16 * (to - from)));
      ChebyshevPiece fit =
          ChebyshevPiece.through(values, from * along.period, to * along.period, noise);
      boolean matches =
          fit.degree() <= HIGHEST_DEGREE
              && Arrays.stream(inside)
                  .allMatch(
                      p ->
                          Math.abs(fit.value(checked[p] * along.period) - references[p][entry])
                              <= 30 * noise);
      if (!matches && to - from > NARROWEST) {
        cover(from, (from + to) / 2);
        cover((from + to) / 2, to);
        return;
      }
      fits[k] =
          matches
              ? fit
              : ChebyshevPiece.through(values, fit.from(), fit.to(), Double.POSITIVE_INFINITY);
    }
    pieces.add(fits);
  }

  /** Returns the plant; each of its algebraic signals is a group of its own. */
  LinearLoop plant(OperatingPoint point) {
    int n = plant.states().size();
    LinearLoop.Builder builder = LinearLoop.builder(n).period(along.period).at(point);
    plant.algebraicSignals().forEach(name -> builder.group(SignalGroup.Kind.ALGEBRAIC, 1));
    Map<List<Integer>, List<Integer>> blocks = new LinkedHashMap<>();
    for (int k = 0; k < entries.length; k++) {
      int argument = entries[k] % plant.arguments();
      List<Integer> key =
          List.of(
              plant.delayOf(argument),
              Math.max(0, entries[k] / plant.arguments() - n + 1),
              Math.max(0, plant.signalOf(argument) - n + 1));
      blocks.computeIfAbsent(key, absent -> new ArrayList<>()).add(k);
    }
    Map<Integer, Delay> delays = new HashMap<>();
    blocks.forEach(
        (key, members) -> {
          Link link =
              Link.of(
                  key.get(1),
                  key.get(2),
                  coefficient(key.get(1) == 0 ? n : 1, key.get(2) == 0 ? n : 1, members));
          builder.link(
              key.get(0) == Equations.PRESENT
                  ? link
                  : link.through(delays.computeIfAbsent(key.get(0), this::delay)));
        });
    return builder.build();
  }

  private Coefficient coefficient(int rows, int columns, List<Integer> members) {
    int n = plant.states().size();
    IntUnaryOperator within = signal -> signal < n ? signal : 0;
    IntUnaryOperator row = k -> within.applyAsInt(entries[k] / plant.arguments());
    IntUnaryOperator column =
        k -> within.applyAsInt(plant.signalOf(entries[k] % plant.arguments()));
    int[] ordered =
        members.stream()
            .sorted(
                Comparator.comparingInt(k -> row.applyAsInt(k) * columns + column.applyAsInt(k)))
            .mapToInt(k -> k)
            .toArray();
    FittedCoefficient fitted =
        new FittedCoefficient(
            rows,
            columns,
            Arrays.stream(ordered).map(row).toArray(),
            Arrays.stream(ordered).map(column).toArray(),
            pieces.stream()
                .map(
                    all ->
                        Arrays.stream(ordered).mapToObj(k -> all[k]).toArray(ChebyshevPiece[]::new))
                .toList(),
            Arrays.stream(switches).mapToObj(share -> share * along.period).toList());
    // Without its bounds, the solver says that the exponents were not counted.
    return bounded ? fitted : fitted.withoutBounds();
  }

  /**
   * A variable delay moves along the orbit. Its Fourier series is smooth across the mesh's seams.
   */
  private Delay delay(int delay) {
    if (!plant.isVariable(delay)) {
      return plant.delays().get(delay);
    }
    DoubleUnaryOperator lag =
        angle -> {
          along.moveTo(PhaseMesh.wrap(origin + angle / (2 * Math.PI)));
          return Math.max(0, along.lag(delay));
        };
    double[] angles = MathArrays.scale(2 * Math.PI, checked);
    DoubleSummaryStatistics values = Arrays.stream(angles).map(lag).summaryStatistics();
    double allowed = Math.max(10 * TOLERANCE, error) * along.period;
    if (values.getMax() - values.getMin() <= allowed) {
      return Delay.fixed(values.getAverage());
    }
    Waveform shape =
        FourierSeries.fit(lag, angles, allowed, MOST_HARMONICS)
            .map(series -> Waveforms.of(angle -> Math.max(0, series.value(angle))))
            .orElseGet(() -> Waveforms.of(lag, MathArrays.scale(2 * Math.PI, switches)));
    return Delay.modulated(shape, 0, 1, 2 * Math.PI / along.period);
  }
}
