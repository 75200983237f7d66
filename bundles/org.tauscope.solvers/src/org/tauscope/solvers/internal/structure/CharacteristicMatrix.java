package org.tauscope.solvers.internal.structure;

import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.factor.Channel;

/** The matrix Δ(s) = sI - A - Σ h_k(s) M_k over the integrated signals of a loop. Immutable. */
public final class CharacteristicMatrix {
  final Matrix instantaneous;
  final Matrix[] matrices;
  private final Channel[] channels;

  CharacteristicMatrix(Matrix instantaneous, Matrix[] matrices, Channel[] channels) {
    this.instantaneous = instantaneous;
    this.matrices = matrices;
    this.channels = channels;
  }

  /** Returns each h_k. */
  public Channel[] channels() {
    return channels;
  }

  /** Returns whether only the channels differ, so that the same factors serve both. */
  public boolean hasMatricesOf(CharacteristicMatrix other) {
    boolean same =
        matrices.length == other.matrices.length && instantaneous.equals(other.instantaneous);
    for (int k = 0; same && k < matrices.length; k++) {
      same = matrices[k].equals(other.matrices[k]);
    }
    return same;
  }

  /** Returns whether no entry of a matrix is infinite or NaN. */
  public boolean isFinite() {
    boolean finite = instantaneous.isFinite();
    for (Matrix matrix : matrices) {
      finite &= matrix.isFinite();
    }
    return finite;
  }
}
