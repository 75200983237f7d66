/** The search for one factor's rightmost roots: propose cheaply, then check by counting. */
@NullMarked
package org.tauscope.solvers.internal.search;

import org.jspecify.annotations.NullMarked;
