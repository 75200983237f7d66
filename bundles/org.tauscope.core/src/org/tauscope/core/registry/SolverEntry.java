package org.tauscope.core.registry;

import org.tauscope.core.solver.Solver;

/**
 * A contributed solver.
 *
 * @param contribution its name and instance
 * @param priority the highest that supports a system is picked; at 0, only a spec's choice picks it
 */
public record SolverEntry(Contribution<Solver> contribution, int priority) {}
