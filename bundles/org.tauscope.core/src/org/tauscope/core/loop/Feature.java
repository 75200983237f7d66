package org.tauscope.core.loop;

/**
 * A kind of term that a loop may hold beyond constant matrices with fixed delays between integrated
 * signals. A solver names those that it handles, and is offered no loop with another. Later
 * releases may add constants.
 */
public enum Feature {
  /** A delay with a width that does not move, such as a modulated one at an infinite frequency. */
  DISTRIBUTED_DELAY("a distributed delay"),

  /** A delay that is modulated at a finite frequency. */
  MOVING_DELAY("a delay that moves at a finite frequency"),

  /** A link with a {@link Coefficient}. */
  PERIODIC_COEFFICIENT("a coefficient that is periodic in time"),

  /**
   * An algebraic group w = Σ aⱼ x(t - τⱼ) + R w(t - τ), with numbers aⱼ, one integrated group x and
   * |R| &lt; 1, as extended feedback makes. Its own roots lie left of the imaginary axis.
   */
  MEMORY("a line with memory"),

  /** An algebraic group that reads only integrated groups and algebraic ones before it. */
  ALGEBRAIC_SIGNAL("an algebraic signal, such as a named term behind two distributed delays"),

  /** Any other algebraic group. A neutral term is one too. */
  DIFFERENCE_EQUATION("a neutral term or a difference equation");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** Returns it in words, with its article. */
  public String description() {
    return description;
  }
}
