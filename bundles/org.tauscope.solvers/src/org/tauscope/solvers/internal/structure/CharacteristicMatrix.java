package org.tauscope.solvers.internal.structure;

import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.factor.Channel;

/** The matrix Δ(s) = sI - A - Σ h_k(s) M_k over the integrated signals of a loop. Immutable. */
public final class CharacteristicMatrix {
  final Matrix instantaneous;
  final Matrix[] matrices;
  final Channel[] channels;

  CharacteristicMatrix(Matrix instantaneous, Matrix[] matrices, Channel[] channels) {
    this.instantaneous = instantaneous;
    this.matrices = matrices;
    this.channels = channels;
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
