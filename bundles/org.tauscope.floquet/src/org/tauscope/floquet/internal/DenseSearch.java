package org.tauscope.floquet.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Balancing;

/**
 * Forms the monodromy matrix and takes all its eigenvalues, which counts them. Those that rounding
 * hides beside the largest are found in further rounds, with the largest projected out.
 */
final class DenseSearch implements MultiplierSearch {
  /** A round takes eigenvalues down to this share of its largest. */
  private static final double RANGE = 1e-4;

  /** Below this share of the matrix's largest entry, an eigenvalue may be mere rounding. */
  private static final double NOISE = 1e-7;

  private final Monodromy monodromy;
  private final Budget budget;
  private final List<InvariantSubspace> round = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private double[] scales = {};
  private MatrixSpectrum spectrum;
  private int remaining;

  /** How far the rounding of the sweeps may have moved an eigenvalue of the matrix. */
  private double noise;

  private boolean vanishes;
  private boolean stuck;
  private double leastCeiling = Double.NEGATIVE_INFINITY;

  DenseSearch(Monodromy monodromy, Budget budget) {
    this.monodromy = monodromy;
    this.budget = budget;
    remaining = monodromy.dimension();
    spectrum = decompose();
  }

  private MatrixSpectrum decompose() {
    int n = monodromy.dimension();
    budget.expect(n * (monodromy.work(1) + 10.0 * n * n));
    double[][] columns = new double[n][n];
    double[] logScales = new double[n];

    double logScale = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < n; j++) {
      columns[j][j] = 1;
      logScales[j] = monodromy.carry(columns[j], 1, false, null);
      logScale = Math.max(logScale, logScales[j]);
    }
    vanishes = logScale == Double.NEGATIVE_INFINITY;
    logScale = vanishes ? 0 : logScale;
    double[][] matrix = new double[n][n];
    double[][] sizes = new double[n][n];
    for (int j = 0; j < n; j++) {
      double factor = Math.exp(logScales[j] - logScale);
      for (int i = 0; i < n; i++) {
        matrix[i][j] = factor * columns[j][i];
        sizes[i][j] = Math.abs(matrix[i][j]);
      }
    }
    scales = Balancing.scales(sizes, 0);
    Balancing.apply(scales, matrix);
    double largest = vanishes ? 1 : Double.MIN_NORMAL;
    for (double[] row : matrix) {
      for (double entry : row) {
        largest = Math.abs(entry) > largest ? Math.abs(entry) : largest;
      }
    }
    double factor = Math.scalb(1.0, -Math.getExponent(largest));
    for (double[] row : matrix) {
      for (int j = 0; j < n; j++) {
        row[j] *= factor;
      }
    }
    logScale -= Math.log(factor);
    noise = Math.exp(Math.min(300, monodromy.logNoise(scales) - logScale));
    return new MatrixSpectrum(matrix, logScale, budget);
  }

  @Override
  public List<InvariantSubspace> next(int wanted, double line) {
    List<InvariantSubspace> found = new ArrayList<>();
    double period = monodromy.mesh().period();
    for (int count = 0; count < wanted && !stuck && ceiling() > line; ) {
      int rank = taken.nextClearBit(0);
      boolean outside = spectrum.growth(rank) > line * period && spectrum.modulus(rank) > 1e-100;
      boolean distinct =
          spectrum.modulus(rank) >= Math.max(Math.max(NOISE, noise), RANGE * spectrum.modulus(0));
      if (!round.isEmpty() && !(outside && distinct)) {
        if (!found.isEmpty()) {
          break;
        }
        monodromy.deflate(round);
        round.clear();
        double before = ceiling();
        taken.clear();
        spectrum = decompose();
        // Where projecting leaves nothing at all, rounding has swallowed the rest.
        stuck = vanishes;
        leastCeiling = stuck ? before : leastCeiling;
        continue;
      }
      if (!outside) {
        break;
      }
      MatrixSpectrum.EigenvalueCluster cluster = spectrum.cluster(rank);
      InvariantSubspace subspace = cluster.members().intersects(taken) ? null : subspace(cluster);
      stuck = subspace == null || subspace.exponents().isEmpty();
      if (subspace != null && !stuck) {
        taken.or(cluster.members());
        remaining -= cluster.size();
        count += cluster.size();
        found.add(subspace);
        round.add(subspace);
      }
    }
    return found;
  }

  private @Nullable InvariantSubspace subspace(MatrixSpectrum.EigenvalueCluster cluster) {
    MatrixSpectrum.Bases bases = spectrum.bases(cluster);
    for (int k = 0; k < cluster.size(); k++) {
      for (int i = 0; i < scales.length; i++) {
        bases.right().get(k)[i] *= scales[i];
        bases.left().get(k)[i] /= scales[i];
      }
    }
    Projector vectors = Projector.of(bases.right(), bases.left());
    return vectors == null
        ? null
        : new InvariantSubspace(monodromy, vectors, Math.min(1, cluster.relativeGap()), budget);
  }

  @Override
  public double ceiling() {
    int rank = taken.nextClearBit(0);
    if (remaining <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double modulus = Math.max(NOISE, rank < spectrum.size() ? spectrum.modulus(rank) : 0) + noise;
    return Math.max(
        leastCeiling, (spectrum.logScale() + Math.log(modulus)) / monodromy.mesh().period());
  }

  @Override
  public double furthestSeen() {
    return ceiling();
  }
}
