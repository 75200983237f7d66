package org.tauscope.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.tauscope.dsl.TauRuntimeModule;
import org.tauscope.dsl.TauStandaloneSetup;

/** Registers the language together with its editor services. */
public class TauIdeSetup extends TauStandaloneSetup {
  /** Creates the setup. */
  public TauIdeSetup() {}

  @Override
  public Injector createInjector() {
    return Guice.createInjector(Modules2.mixin(new TauRuntimeModule(), new TauIdeModule()));
  }
}
