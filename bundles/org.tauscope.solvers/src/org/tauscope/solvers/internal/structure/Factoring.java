package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.NormReduction;
import org.tauscope.solvers.internal.factor.Channel;
import org.tauscope.solvers.internal.factor.DenseFactor;
import org.tauscope.solvers.internal.factor.Factor;
import org.tauscope.solvers.internal.factor.Norms;
import org.tauscope.solvers.internal.factor.Polynomial;
import org.tauscope.solvers.internal.factor.QuasiPolynomial;

/** Picks for each block the cheapest form that its matrices allow. */
public final class Factoring {
  private static final double TOLERATED_MODE_ERROR = 1e-11;

  /** By how much another basis must lower the norm of a dense factor, and of polynomials. */
  private static final double WORTH_A_BASIS = 3;

  private static final double WORTH_THE_POLYNOMIALS = 30;

  private Factoring() {}

  /**
   * Returns factors whose product is the characteristic matrix's determinant. One that is not real
   * stands for its conjugate too.
   */
  public static List<Factor> of(CharacteristicMatrix delta, Budget budget) {
    List<Factor> factors = new ArrayList<>();
    for (Block block : Block.of(delta)) {
      List<Mode> modes = modes(block);
      if (!modes.stream().allMatch(mode -> isAccurate(mode, block, delta))) {
        modes = List.of();
      }
      for (Mode mode : modes) {
        Factor factor = scalar(block, mode, budget);
        factors.add(factor);
        if (mode.isPair && factor.isReal()) {
          factors.add(scalar(block, mode, budget));
        }
      }
      if (modes.isEmpty()) {
        factors.add(whole(block, delta, budget));
      }
    }
    return factors;
  }

  private static List<Mode> modes(Block block) {
    double[][][] all = block.all();
    if (block.size > 1) {
      return block.size == 2 ? PlanarModes.of(all) : CommonModes.of(all);
    }
    Mode mode = new Mode(all.length, false);
    for (int k = 0; k < all.length; k++) {
      mode.set(k, all[k][0][0], 0, 0);
    }
    return List.of(mode);
  }

  /** In a stiff block, the rounding of a fast mode would swamp the slow ones. */
  private static boolean isAccurate(Mode mode, Block block, CharacteristicMatrix delta) {
    double error = mode.error[0];
    double scale = mode.size(0);
    for (int k = 0; k < block.channelIndices.length; k++) {
      Channel channel = delta.channels[block.channelIndices[k]];
      error += Math.abs(channel.gain()) * mode.error[k + 1];
      scale += Math.abs(channel.gain()) * mode.size(k + 1) + 1 / channel.span();
    }
    return error <= TOLERATED_MODE_ERROR * scale;
  }

  private static Factor scalar(Block block, Mode mode, Budget budget) {
    int[] indices = new int[block.matrices.length];
    Polynomial[] delayed = new Polynomial[indices.length];
    double[] norms = new double[indices.length];
    int count = 0;
    for (int k = 1; k <= indices.length; k++) {
      if (mode.size(k) > mode.error[k]) {
        indices[count] = block.channelIndices[k - 1];
        norms[count] = mode.size(k);
        delayed[count++] = constant(mode, k, 1);
      }
    }
    return new QuasiPolynomial(
        Arrays.copyOf(indices, count),
        constant(mode, 0, -1),
        Arrays.copyOf(delayed, count),
        new Norms(mode.size(0), Arrays.copyOf(norms, count)),
        budget);
  }

  private static Polynomial constant(Mode mode, int k, int sign) {
    return new Polynomial(
        new double[] {sign * mode.re[k]},
        new double[] {sign * mode.im[k]},
        new double[] {mode.error[k]});
  }

  private static Factor whole(Block block, CharacteristicMatrix delta, Budget budget) {
    boolean expands =
        block.size <= AffineDeterminant.LARGEST_SIZE
            && block.matrices.length > 0
            && AffineDeterminant.suits(block.matrices);
    Factor polynomials = expands ? expanded(block, budget) : null;
    if (polynomials != null && !polynomials.hasDelays()) {
      return polynomials;
    }
    NormReduction basis =
        betterBasis(block, delta, expands ? WORTH_THE_POLYNOMIALS : WORTH_A_BASIS);
    if (basis != null) {
      return new DenseFactor(
          block.channelIndices,
          basis.transform(block.instantaneous),
          Arrays.stream(block.matrices).map(basis::transform).toArray(double[][][]::new),
          Arrays.stream(block.all()).map(basis::magnitudes).toArray(double[][][]::new),
          budget);
    }
    return polynomials != null
        ? polynomials
        : new DenseFactor(
            block.channelIndices, block.instantaneous, block.matrices, block.all(), budget);
  }

  /** In a skewed basis the norms, and with them the steps of a count, say little of the roots. */
  private static @Nullable NormReduction betterBasis(
      Block block, CharacteristicMatrix delta, double leastGain) {
    if (!block.isFull()) {
      return null;
    }
    double[] gains = new double[block.matrices.length + 1];
    Arrays.setAll(gains, k -> k == 0 ? 1 : delta.channels[block.channelIndices[k - 1]].gain());
    NormReduction reduction = NormReduction.of(block.all(), gains);
    return reduction.gain() > leastGain ? reduction : null;
  }

  private static Factor expanded(Block block, Budget budget) {
    List<AffineDeterminant> expansions = new ArrayList<>();
    for (double[][] matrix : block.matrices) {
      expansions.add(new AffineDeterminant(block.instantaneous, matrix));
    }
    int[] kept =
        IntStream.range(0, expansions.size())
            .filter(k -> !expansions.get(k).lacksDelay())
            .toArray();
    double[][][] matrices =
        Arrays.stream(kept).mapToObj(k -> block.matrices[k]).toArray(double[][][]::new);
    return new QuasiPolynomial(
            Arrays.stream(kept).map(k -> block.channelIndices[k]).toArray(),
            expansions.get(0).free(),
            Arrays.stream(kept)
                .mapToObj(k -> expansions.get(k).delayed())
                .toArray(Polynomial[]::new),
            Norms.of(block.instantaneous, matrices),
            budget)
        .withProductError(AffineDeterminant.products(block.instantaneous, matrices));
  }
}
