package org.tauscope.core.result;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.LinearSystem;

/**
 * The rightmost roots of one system.
 *
 * @param panel what was asked
 * @param system what was solved, with its regime and equilibrium; null if there is no such system,
 *     or only {@link RootsResult#loop} can describe it
 * @param spectrum the roots and the verdict, or the reason why there is none
 */
public record RootsPanel(Panel panel, @Nullable LinearSystem system, Spectrum spectrum) {}
