package org.tauscope.core.system;

import org.tauscope.core.kernel.Delay;

/** The term matrix · x(t - delay) of the plant itself. */
public record DelayedTerm(Matrix matrix, Delay delay) {}
