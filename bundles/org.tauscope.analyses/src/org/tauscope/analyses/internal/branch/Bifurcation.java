package org.tauscope.analyses.internal.branch;

import java.util.Locale;

/**
 * A point of a branch at which a root lies on the imaginary axis.
 *
 * @param branch the number of the branch on which it was found
 * @param omega the frequency of that root
 * @param l1 the first Lyapunov coefficient of a Hopf point; otherwise NaN
 * @param criticality that of a Hopf point, if it is known; otherwise empty
 */
record Bifurcation(
    int branch, Type type, BranchSolution solution, double omega, double l1, String criticality) {
  /** What happens there. */
  enum Type {
    FOLD("fold", "F"),
    BRANCH("branch point", "B"),
    HOPF("Hopf point", "H"),
    ORBIT_FOLD("fold of orbits", "FO"),
    DOUBLING("period doubling", "PD"),
    TORUS("torus point", "T");

    final String noun;
    final String symbol;

    Type(String noun, String symbol) {
      this.noun = noun;
      this.symbol = symbol;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Returns the period of the orbit, or of those that are born there. */
  double period() {
    return type == Type.HOPF ? 2 * Math.PI / omega : solution.period();
  }
}
