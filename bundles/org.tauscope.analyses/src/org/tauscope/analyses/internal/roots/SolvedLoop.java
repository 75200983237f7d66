package org.tauscope.analyses.internal.roots;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.solver.Spectrum;

/**
 * What {@code roots} knows of one panel.
 *
 * @param loop null if there is no such system
 * @param unstable how many roots lie right of the axis, listed or not; empty if that is unknown
 * @param counted whether the verdict and that number, as far as they exist, rest on a count
 */
record SolvedLoop(
    RootsPanel roots, @Nullable LinearLoop loop, OptionalInt unstable, boolean counted) {
  Spectrum spectrum() {
    return roots.spectrum();
  }
}
