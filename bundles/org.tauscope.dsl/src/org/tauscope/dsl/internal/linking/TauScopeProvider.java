package org.tauscope.dsl.internal.linking;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.model.Spec;
import org.tauscope.model.Symbol;

/** Offers {@link SymbolTable} to Xtext's linker and to completion. A spec sees no other file. */
public final class TauScopeProvider implements IScopeProvider {
  private final Builtins builtins;
  private final OnChangeEvictingCache cache = new OnChangeEvictingCache();

  /** Creates the provider. */
  public TauScopeProvider(Builtins builtins) {
    this.builtins = builtins;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (!(EcoreUtil.getRootContainer(context) instanceof Spec spec)) {
      return IScope.NULLSCOPE;
    }
    SymbolTable symbols =
        cache.get(SymbolTable.class, spec.eResource(), () -> new SymbolTable(spec, builtins));
    return new AbstractScope(IScope.NULLSCOPE, false) {
      @Override
      protected Iterable<IEObjectDescription> getAllLocalElements() {
        return symbols.visible(context, reference).stream()
            .map(TauScopeProvider::describe)
            .toList();
      }

      @Override
      protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        Symbol symbol = symbols.find(context, reference, name.toString());
        return symbol == null ? List.of() : List.of(describe(symbol));
      }
    };
  }

  private static IEObjectDescription describe(Symbol symbol) {
    return EObjectDescription.create(QualifiedName.create(symbol.getName()), symbol);
  }
}
