package org.tauscope.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.tauscope.model.SpecPackage;

/** Registers the language with EMF and Xtext, for editors. */
public class TauStandaloneSetup extends TauStandaloneSetupGenerated {
  /** Creates the setup. */
  public TauStandaloneSetup() {}

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // The grammar imports the model, which must be known before the grammar is loaded.
    EPackage.Registry.INSTANCE.putIfAbsent(SpecPackage.eNS_URI, SpecPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
