package org.tauscope.floquet.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.DelayOperators;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.solver.Eigenvector;
import org.tauscope.core.solver.Eigenvectors;
import org.tauscope.core.solver.Root;
import org.tauscope.numerics.Budget;
import org.tauscope.numerics.linear.Modulus;

/**
 * Finds the vectors of a loop's exponents when they are asked for, by solving it anew as a whole.
 */
final class FloquetVectors implements Eigenvectors {
  private final LinearLoop loop;
  private final int count;
  private Decoupling.@Nullable Part whole;
  private List<Exponent> exponents = List.of();

  FloquetVectors(LinearLoop loop, int count) {
    this.loop = loop;
    this.count = count;
  }

  @Override
  public synchronized Optional<Eigenvector> of(Root root) {
    Decoupling.Part part = whole == null ? solve() : whole;
    for (int k = 0; part != null && k < exponents.size(); k++) {
      Exponent exponent = exponents.get(k);
      double turn =
          Math.IEEEremainder(exponent.im() - root.im(), 2 * Math.PI / part.equations().period());
      if (exponent.subspace() != null
          && Modulus.of(exponent.re() - root.re(), turn) <= exponent.error() + root.error()) {
        double[][] signals = exponent.subspace().signals(exponent.rank());
        double[][] states = new double[2][loop.states()];
        for (int side = 0; side < 2; side++) {
          for (int i = 0; i < loop.states(); i++) {
            states[side][i] = part.units()[i] * signals[side][i];
          }
        }
        return Eigenvector.of(states[0], states[1]);
      }
    }
    return Optional.empty();
  }

  private Decoupling.@Nullable Part solve() {
    Budget budget = new Budget(WorkLimits.MOST_WORK, () -> {});
    try {
      Decoupling.Part part =
          Decoupling.whole(CoefficientFit.of(loop, new DelayOperators(), budget));
      whole = part;
      PartSpectrum spectrum =
          new PartSolver(
                  part.equations(),
                  count,
                  Double.NEGATIVE_INFINITY,
                  new Neighbour(),
                  new DelayProjections(),
                  new SplittableRandom(1),
                  budget)
              .solve();
      exponents = spectrum == null ? List.of() : spectrum.exponents();
      return part;
    } catch (Unconfirmed | Budget.ExhaustedException beyondReach) {
      return null;
    }
  }
}
