package org.tauscope.core.solver;

import java.util.Optional;

/** Computes the vectors of a spectrum when they are asked for, later and from any thread. */
@FunctionalInterface
public interface Eigenvectors {
  /** Knows no vector. */
  Eigenvectors NONE = root -> Optional.empty();

  /** Returns a vector of a listed root, any one for a multiple root; empty if none can be had. */
  Optional<Eigenvector> of(Root root);
}
