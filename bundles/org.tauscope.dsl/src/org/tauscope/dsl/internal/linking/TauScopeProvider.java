package org.tauscope.dsl.internal.linking;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.tauscope.dsl.language.Builtins;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.model.Spec;
import org.tauscope.model.Symbol;

/** Offers {@link SymbolTable} to the linker. A spec sees no other file. */
public final class TauScopeProvider implements IScopeProvider {
  private final Builtins builtins;

  /** Keeps the names of a spec on the root of its tree. */
  private static final class Names extends AdapterImpl {
    private final SymbolTable symbols;

    Names(SymbolTable symbols) {
      this.symbols = symbols;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Names.class;
    }
  }

  /** Creates the provider. */
  public TauScopeProvider(Builtins builtins) {
    this.builtins = builtins;
  }

  /** Returns the names of a spec as they were when it was last linked. */
  public SymbolTable symbols(Spec spec) {
    return EcoreUtil.getExistingAdapter(spec, Names.class) instanceof Names names
        ? names.symbols
        : new SymbolTable(spec, builtins);
  }

  void collectNames(Spec spec) {
    keep(new SymbolTable(spec, builtins), spec);
  }

  void shareNames(Spec owner, Spec guest) {
    keep(symbols(owner), guest);
  }

  private static void keep(SymbolTable symbols, Spec spec) {
    spec.eAdapters().remove(EcoreUtil.getExistingAdapter(spec, Names.class));
    spec.eAdapters().add(new Names(symbols));
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (!(EcoreUtil.getRootContainer(context) instanceof Spec spec)) {
      return IScope.NULLSCOPE;
    }
    SymbolTable symbols = symbols(spec);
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
