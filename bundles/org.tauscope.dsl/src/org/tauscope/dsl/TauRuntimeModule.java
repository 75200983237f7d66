package org.tauscope.dsl;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Contributions;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.internal.linking.TauLinker;
import org.tauscope.dsl.internal.linking.TauScopeProvider;
import org.tauscope.dsl.internal.parser.ParserErrors;
import org.tauscope.dsl.internal.parser.TauValueConverters;
import org.tauscope.dsl.internal.validation.TauResourceValidator;
import org.tauscope.dsl.language.Builtins;

/**
 * Xtext's services for editors. They share parser, linker and validator with {@link SpecReader}.
 */
public class TauRuntimeModule extends AbstractTauRuntimeModule {
  private final Contributions contributions;

  /** Creates the module for the installed plug-ins. */
  public TauRuntimeModule() {
    this(Registry.installed());
  }

  /** Creates the module for some kernels, solvers and analyses. */
  public TauRuntimeModule(Contributions contributions) {
    this.contributions = contributions;
  }

  /** Makes the contributions and the built-in names available for injection. */
  public void configureContributions(Binder binder) {
    Builtins builtins = new Builtins(contributions);
    binder.bind(Contributions.class).toInstance(contributions);
    binder.bind(Builtins.class).toInstance(builtins);
    TauScopeProvider scopes = new TauScopeProvider(builtins);
    binder.bind(IScopeProvider.class).toInstance(scopes);
    binder.bind(ILinker.class).toInstance(new TauLinker(scopes));
    binder.bind(IResourceValidator.class).toInstance(new TauResourceValidator(builtins));
  }

  @Override
  public @Nullable Class<? extends IScopeProvider> bindIScopeProvider() {
    return null;
  }

  @Override
  public @Nullable Class<? extends ILinker> bindILinker() {
    return null;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TauValueConverters.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  /** Keeps the place of each syntax error, from which the validator words a message. */
  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ParserErrors.class;
  }
}
