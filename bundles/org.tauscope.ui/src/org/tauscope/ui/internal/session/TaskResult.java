package org.tauscope.ui.internal.session;

import java.util.List;
import org.tauscope.core.analysis.Result;

/**
 * A result, with what it was computed from.
 *
 * @param task what was asked
 * @param result what was found
 * @param words the result's summary; empty for a preview
 * @param preview whether the grid is coarser than was asked for
 */
public record TaskResult(Task task, Result result, List<String> words, boolean preview) {}
