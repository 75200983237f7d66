package org.tauscope.core.orbit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.tauscope.core.loop.Coefficient;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.continuation.Bounds;
import org.tauscope.numerics.polynomial.ChebyshevPiece;
import org.tauscope.numerics.polynomial.Partition;

/**
 * A periodic matrix whose entries are piecewise polynomials, and so their own bounds. Immutable.
 */
final class FittedCoefficient implements Coefficient, Coefficient.Bounds {
  private final int rows;
  private final int columns;
  private final int[] rowIndices;
  private final int[] columnIndices;
  private final List<ChebyshevPiece[]> pieces;
  private final List<Double> switches;
  private final double[] starts;
  private final double period;
  private final List<Double> spans;

  /** Takes, for each span of the period in turn, a piece of each entry. */
  FittedCoefficient(
      int rows,
      int columns,
      int[] rowIndices,
      int[] columnIndices,
      List<ChebyshevPiece[]> pieces,
      List<Double> switches) {
    this.rows = rows;
    this.columns = columns;
    this.rowIndices = rowIndices;
    this.columnIndices = columnIndices;
    this.pieces = pieces;
    this.switches = switches;
    starts = pieces.stream().mapToDouble(span -> span[0].from()).toArray();
    period = pieces.get(pieces.size() - 1)[0].to();
    spans = DoubleStream.concat(Arrays.stream(starts), DoubleStream.of(period)).boxed().toList();
  }

  @Override
  public Matrix at(double time) {
    double[] values = new double[entries()];
    values(time, values);
    return Matrix.sparse(rows, columns, rowIndices, columnIndices, values);
  }

  @SuppressWarnings("UnnecessaryMethodReference") // It hides bounds().
  Coefficient withoutBounds() {
    return this::at;
  }

  @Override
  public Optional<Bounds> bounds() {
    return Optional.of(this);
  }

  @Override
  public int entries() {
    return rowIndices.length;
  }

  @Override
  public int row(int entry) {
    return rowIndices[entry];
  }

  @Override
  public int column(int entry) {
    return columnIndices[entry];
  }

  @Override
  public boolean varies(int entry) {
    double first = pieces.get(0)[entry].centre();
    return pieces.stream()
        .anyMatch(span -> span[entry].degree() > 0 || span[entry].centre() != first);
  }

  @Override
  public void values(double time, double[] values) {
    double wrapped = time - period * Math.floor(time / period);
    ChebyshevPiece[] span = pieces.get(Partition.floor(starts, wrapped));
    for (int k = 0; k < span.length; k++) {
      values[k] = span[k].value(wrapped);
    }
  }

  @Override
  public List<Double> switches() {
    return switches;
  }

  @Override
  public List<Double> spans() {
    return spans;
  }

  @Override
  public void enclose(double from, double to, int order, double[] low, double[] high) {
    Arrays.fill(low, 0, entries(), Double.POSITIVE_INFINITY);
    Arrays.fill(high, 0, entries(), Double.NEGATIVE_INFINITY);
    double[] samples = new double[ChebyshevPiece.SAMPLES];
    int span = Partition.floor(starts, from);
    do {
      for (int k = 0; k < entries(); k++) {
        ChebyshevPiece piece = pieces.get(span)[k];
        for (int taken = 0; taken < order; taken++) {
          piece = piece.derivative();
        }
        double start = Math.max(from, piece.from());
        double end = Math.min(to, piece.to());
        for (int j = 0; j < samples.length; j++) {
          samples[j] = piece.value(start + (end - start) * ChebyshevPiece.node(j, samples.length));
        }
        ChebyshevPiece part = ChebyshevPiece.through(samples, 0, 1, 0);
        double radius = part.deviation() + 1e-14 * (Math.abs(piece.centre()) + piece.deviation());
        low[k] = Math.min(low[k], part.centre() - radius);
        high[k] = Math.max(high[k], part.centre() + radius);
      }
    } while (++span < starts.length && starts[span] < to);
  }
}
