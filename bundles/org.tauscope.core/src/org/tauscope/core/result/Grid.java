package org.tauscope.core.result;

import java.util.List;
import org.tauscope.core.solver.Status;

/** The leading root at each point of one or two sweeps, indexed as the sweeps are. Immutable. */
public interface Grid {
  /** Returns the number of points of the first sweep. */
  int columns();

  /** Returns the number of points of the second sweep; 1 if there is none. */
  int rows();

  /** Returns the verdict at a point. */
  Status status(int column, int row);

  /**
   * Returns the leading real part; NaN without a verdict. Where only a half-plane could be searched
   * and it holds no root, this is an upper bound, and {@link #im} is NaN.
   */
  double re(int column, int row);

  /** Returns the leading root's frequency, not negative; NaN if no root is known. */
  double im(int column, int row);

  /** Returns how many points have this verdict. */
  int count(Status status);

  /** Returns why points are invalid or failed, and the solver's notes on the others. */
  List<Remark> remarks();
}
