package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.factor.Channel;

/** A system as sI - A - Σ h_k(s) M_k, without the terms that vanish or carry no delay. */
public final class Pencil {
  final Matrix instantaneous;
  final Matrix[] matrices;
  private final Channel[] channels;
  private int used;

  /** Brings a time-invariant system into this form. */
  public Pencil(LinearSystem given) {
    LinearSystem system = FilterStates.added(given);
    List<DelayedTerm> terms = joinedByDelay(system.terms());
    List<DelayLine> lines = system.lines();
    int active = 0;
    for (int k = 0; k < terms.size(); k++) {
      active += terms.get(k).delay().longest() > 0 ? 1 : 0;
    }
    for (int k = 0; k < lines.size(); k++) {
      active += acts(lines.get(k)) ? 1 : 0;
    }
    matrices = new Matrix[active];
    channels = new Channel[active];
    Matrix a = system.a();
    for (int k = 0; k < terms.size(); k++) {
      DelayedTerm term = terms.get(k);
      if (term.delay().longest() > 0) {
        add(term.matrix(), new Channel(term.delay(), 1, false, 0, 0));
      } else {
        a = a.plus(term.matrix());
      }
    }
    for (int k = 0; k < lines.size(); k++) {
      DelayLine line = lines.get(k);
      if (acts(line)) {
        add(
            line.coupling(),
            new Channel(line.delay(), line.gain(), true, line.latency(), line.memory()));
      }
    }
    instantaneous = a;
  }

  /** Returns each h_k. */
  public Channel[] channels() {
    return channels;
  }

  /** Returns whether only the channels differ, so that the same factors serve both. */
  public boolean hasMatricesOf(Pencil other) {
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

  static boolean acts(DelayLine line) {
    return line.gain() != 0 && line.delay().longest() > 0;
  }

  private void add(Matrix matrix, Channel channel) {
    matrices[used] = matrix;
    channels[used++] = channel;
  }

  /** Terms with one delay may cancel, which bounds taken term by term would never see. */
  private static List<DelayedTerm> joinedByDelay(List<DelayedTerm> terms) {
    if (terms.size() < 2) {
      return terms;
    }
    List<DelayedTerm> joined = new ArrayList<>();
    for (DelayedTerm term : terms) {
      int at = 0;
      while (at < joined.size() && !joined.get(at).delay().equals(term.delay())) {
        at++;
      }
      if (at == joined.size()) {
        joined.add(term);
      } else {
        joined.set(at, new DelayedTerm(joined.get(at).matrix().plus(term.matrix()), term.delay()));
      }
    }
    return joined;
  }
}
