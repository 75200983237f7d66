package org.tauscope.core.figure;

/**
 * A symbol at each of some points.
 *
 * @param points where they stand
 * @param ink their role
 * @param symbol their shape
 * @param name their entry in the legend
 */
public record Marks(Points points, Ink ink, Symbol symbol, Label name) implements Layer {
  /** The shape of a mark. */
  public enum Symbol {
    /** A filled disc: a root, the end of a branch. */
    DOT,
    /** An open circle, wider than a dot: the start of a branch. */
    RING,
    /** A diagonal cross. */
    CROSS,
    /** A filled diamond with an outline, which shows on any shade: a chosen point. */
    DIAMOND
  }

  /** Marks with no entry in the legend. */
  public static Marks of(Points points, Ink ink, Symbol symbol) {
    return new Marks(points, ink, symbol, Label.NONE);
  }

  /** These marks with an entry in the legend. */
  public Marks named(Label text) {
    return new Marks(points, ink, symbol, text);
  }
}
