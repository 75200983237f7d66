package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.Sweep;

/** A grid in primitive arrays, row after row, as its {@link Builder} gathers it from spectra. */
public final class PackedGrid implements Grid {
  /** Two doubles and a status. */
  public static final int BYTES_PER_POINT = 17;

  private static final Status[] STATUSES = Status.values();

  private final int columns;
  private final double[] re;
  private final double[] im;
  private final byte[] statuses;
  private final int[] counts = new int[STATUSES.length];
  private final List<Remark> remarks;

  private PackedGrid(Builder filled) {
    columns = filled.columns;
    re = filled.re;
    im = filled.im;
    statuses = filled.statuses;
    for (byte status : statuses) {
      counts[status]++;
    }
    remarks = filled.remarks.list(filled::place);
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int rows() {
    return re.length / columns;
  }

  @Override
  public Status status(int column, int row) {
    return STATUSES[statuses[row * columns + column]];
  }

  @Override
  public double re(int column, int row) {
    return re[row * columns + column];
  }

  @Override
  public double im(int column, int row) {
    return im[row * columns + column];
  }

  @Override
  public int count(Status status) {
    return counts[code(status)];
  }

  @Override
  public List<Remark> remarks() {
    return remarks;
  }

  @SuppressWarnings("EnumOrdinal") // The code never leaves this class.
  private static byte code(Status status) {
    return (byte) status.ordinal();
  }

  /** Takes each point once; different threads may set different points. */
  public static final class Builder {
    private final List<Sweep> sweeps;
    private final int columns;
    private final double[] re;
    private final double[] im;
    private final byte[] statuses;
    private final Remarks remarks = new Remarks();

    /** Makes room for the points of one or two sweeps. */
    public Builder(List<Sweep> sweeps) {
      this.sweeps = sweeps;
      columns = sweeps.get(0).points();
      int points = Math.multiplyExact(columns, sweeps.size() > 1 ? sweeps.get(1).points() : 1);
      re = new double[points];
      im = new double[points];
      statuses = new byte[points];
    }

    /** Stores the leading root of a point. */
    public void set(int column, int row, Spectrum spectrum) {
      int index = row * columns + column;
      re[index] = spectrum.re();
      im[index] = spectrum.im();
      statuses[index] = code(spectrum.status());
      remarks.add(index, spectrum);
    }

    /** Returns the grid, which takes over the arrays. */
    public Grid build() {
      return new PackedGrid(this);
    }

    private List<Double> place(int index) {
      double x = sweeps.get(0).value(index % columns);
      return sweeps.size() > 1 ? List.of(x, sweeps.get(1).value(index / columns)) : List.of(x);
    }
  }
}
