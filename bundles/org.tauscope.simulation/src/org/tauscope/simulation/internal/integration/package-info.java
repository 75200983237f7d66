/** Integrates a closed loop in time. */
@NullMarked
package org.tauscope.simulation.internal.integration;

import org.jspecify.annotations.NullMarked;
