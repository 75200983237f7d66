package org.tauscope.core.result;

import org.jspecify.annotations.Nullable;
import org.tauscope.core.study.Panel;
import org.tauscope.core.system.Regime;

/**
 * The leading root over one or two sweeps.
 *
 * @param panel what was asked; its first sweep runs along the columns, its second along the rows
 * @param regime what the roots are; where points differ, the last in the order of {@link Regime}
 * @param grid the leading root at each point
 * @param highFrequencyLimit the same with every delay modulated infinitely fast; null unless there
 *     is one sweep and a delay changes at a finite frequency
 * @param boundary the edge of the stable domain; {@link Boundary#NONE} for one sweep
 */
public record MapPanel(
    Panel panel, Regime regime, Grid grid, @Nullable Grid highFrequencyLimit, Boundary boundary) {}
