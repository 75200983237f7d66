package org.tauscope.core.internal.registry;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.registry.Contribution;

/** A contribution whose class is loaded on first use. */
final class LazyContribution<T> implements Contribution<T> {
  private final Declaration declaration;
  private final Class<T> type;
  private final UnaryOperator<T> guard;
  private final String name;
  private volatile @Nullable T instance;

  LazyContribution(Declaration declaration, Class<T> type, UnaryOperator<T> guard) {
    this.declaration = declaration;
    this.type = type;
    this.guard = guard;
    name = declaration.element().name();
    declaration.element().text("class");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return declaration.element().description();
  }

  @Override
  public String origin() {
    return declaration.plugin();
  }

  @Override
  public T get() {
    T known = instance;
    if (known != null) {
      return known;
    }
    try {
      return load();
    } catch (XmlElement.Malformed e) {
      throw new AnalysisException(declaration.title() + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** Returns the instance, or throws {@link XmlElement.Malformed} with the cause. */
  synchronized T load() {
    T known = instance;
    if (known == null) {
      known = guard.apply(create());
      instance = known;
    }
    return known;
  }

  private T create() {
    Object made;
    try {
      made = declaration.factory().call();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new XmlElement.Malformed(PluginProblems.describe(e));
    }
    if (!type.isInstance(made)) {
      throw new XmlElement.Malformed(
          made.getClass().getName() + " does not implement " + type.getName());
    }
    return type.cast(made);
  }
}
