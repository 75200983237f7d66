/**
 * Periodic orbits of a closed loop, by collocation: finding one from a guess, following it in a
 * parameter, and linearising at it. The product's bundles share this package; it is no promised
 * API.
 */
@NullMarked
package org.tauscope.core.orbit;

import org.jspecify.annotations.NullMarked;
