package org.tauscope.xppaut;

import java.util.Set;

/**
 * The right side of a statement in the spec's terms, and what it reads.
 *
 * @param signals the names of all that moves, among them {@code t}. A function of a spec cannot see
 *     these, so they are passed to it.
 * @param uses the declarations that it names
 * @param delayed those whose past it reads
 * @param isMacro whether it is a function that must be written out at each call
 */
record Translated(
    OdeFormula formula,
    Set<String> signals,
    Set<OdeStatement> uses,
    Set<OdeStatement> delayed,
    boolean isMacro) {}
