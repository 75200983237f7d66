package org.tauscope.numerics.linear;

/**
 * Solves complex sparse systems through a {@link SparseLu} of twice the size, in which each entry a
 * + ib is the block [a, -b; b, a]. That keeps the pattern and the condition number, and takes twice
 * the operations of complex arithmetic, which EJML lacks for sparse matrices.
 */
public final class ComplexSparseLu {
  private final SparseLu real;
  private final double[] interleaved;

  /** Chooses the order for the pattern of re + i im. */
  public ComplexSparseLu(SparseMatrix re, SparseMatrix im) {
    real = new SparseLu(blocks(re, im));
    interleaved = new double[2 * re.size()];
  }

  /** Decomposes re + i im; returns false if an entry is not finite or a pivot is zero. */
  public boolean factor(SparseMatrix re, SparseMatrix im) {
    return real.factor(blocks(re, im));
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] re, double[] im) {
    for (int i = 0; i < re.length; i++) {
      interleaved[2 * i] = re[i];
      interleaved[2 * i + 1] = im[i];
    }
    real.solve(interleaved, interleaved);
    for (int i = 0; i < re.length; i++) {
      re[i] = interleaved[2 * i];
      im[i] = interleaved[2 * i + 1];
    }
  }

  private static SparseMatrix blocks(SparseMatrix re, SparseMatrix im) {
    if (re.size() != im.size()) {
      throw new IllegalArgumentException("the real and the imaginary part differ in size");
    }
    SparseMatrix.Builder blocks = SparseMatrix.builder(2 * re.size());
    re.interleave(blocks, 0, 0, 1);
    re.interleave(blocks, 1, 1, 1);
    im.interleave(blocks, 0, 1, -1);
    im.interleave(blocks, 1, 0, 1);
    return blocks.build();
  }
}
