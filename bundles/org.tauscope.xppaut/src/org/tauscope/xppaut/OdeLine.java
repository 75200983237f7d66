package org.tauscope.xppaut;

import org.jspecify.annotations.Nullable;

/**
 * One line of a model, with its continuations joined and its array indices filled in.
 *
 * @param number the line of the file on which it starts
 * @param source as it is written
 * @param code what is left to read; empty for a comment or a blank line
 * @param comment its text without the sign, or null if there is none
 * @param isElement whether it is one of several that an array gave
 */
record OdeLine(
    int number, String source, String code, @Nullable String comment, boolean isElement) {}
