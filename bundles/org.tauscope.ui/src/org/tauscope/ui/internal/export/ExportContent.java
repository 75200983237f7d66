package org.tauscope.ui.internal.export;

import java.util.function.Supplier;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.figure.Figure;

/** What {@link org.tauscope.ui.Export#of} was given. */
public record ExportContent(Result result, Supplier<Figure> figure, String suffix) {}
