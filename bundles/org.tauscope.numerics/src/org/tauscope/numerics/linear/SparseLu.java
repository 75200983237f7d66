package org.tauscope.numerics.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.lu.LinearSolverLu_DSCC;

/**
 * The LU decomposition of real sparse matrices, by EJML with partial pivoting, in the reverse
 * Cuthill-McKee order. However the unknowns are numbered, a chain, ring or star of n takes about n
 * operations, and a square grid n². One thread uses an instance.
 */
public final class SparseLu {
  private final int[] places;
  private final int[] order;
  private final LuUpLooking_DSCC decomposition = new LuUpLooking_DSCC(null);
  private final LinearSolverLu_DSCC solver = new LinearSolverLu_DSCC(decomposition);
  private final DMatrixSparseCSC ordered;
  private final DMatrixRMaj orderedRight;
  private final DMatrixRMaj orderedSolution;

  /** Chooses the order for a pattern. Any matrix of that size can be factored, if more slowly. */
  public SparseLu(SparseMatrix pattern) {
    int n = pattern.size();
    places = CuthillMcKee.places(pattern.columns);
    order = CommonOps_DSCC.permutationInverse(places, n);
    ordered = new DMatrixSparseCSC(n, n);
    orderedRight = new DMatrixRMaj(n, 1);
    orderedSolution = new DMatrixRMaj(n, 1);
  }

  /**
   * Decomposes a matrix.
   *
   * @return false if an entry is not finite or a pivot is zero; nothing can then be solved
   */
  public boolean factor(SparseMatrix matrix) {
    if (matrix.size() != places.length) {
      throw new IllegalArgumentException("the matrix differs in size from the pattern");
    }
    CommonOps_DSCC.permute(places, matrix.columns, order, ordered);
    return Arrays.stream(ordered.nz_values, 0, ordered.nz_length).allMatch(Double::isFinite)
        && solver.setA(ordered);
  }

  /** Solves the linear system for a right-hand side, which may be the solution's own array. */
  public void solve(double[] right, double[] solution) {
    for (int i = 0; i < places.length; i++) {
      orderedRight.data[places[i]] = right[i];
    }
    solver.solve(orderedRight, orderedSolution);
    for (int i = 0; i < places.length; i++) {
      solution[i] = orderedSolution.data[places[i]];
    }
  }

  /** Returns the number of entries in the two factors, which is what a solution costs. */
  public long entries() {
    return (long) decomposition.getL().nz_length + decomposition.getU().nz_length;
  }
}
