package org.tauscope.dsl.ide;

/** The bindings of the language's editor services. */
public class TauIdeModule extends AbstractTauIdeModule {
  /** Creates the module. */
  public TauIdeModule() {}
}
