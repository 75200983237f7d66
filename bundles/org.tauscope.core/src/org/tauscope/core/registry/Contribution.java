package org.tauscope.core.registry;

/**
 * One named extension. Its description is read without loading its class.
 *
 * @param <T> the interface that it implements
 */
public interface Contribution<T> {
  /** Returns the name that specs use. */
  String name();

  /** Returns a sentence or two for hovers and listings. */
  String description();

  /** Returns the symbolic name of the bundle that contributes it. */
  String origin();

  /**
   * Returns the one instance, made on first use.
   *
   * @throws org.tauscope.core.analysis.AnalysisException naming the plug-in, if it cannot be loaded
   */
  T get();
}
