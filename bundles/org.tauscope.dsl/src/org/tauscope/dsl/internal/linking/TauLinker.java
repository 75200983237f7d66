package org.tauscope.dsl.internal.linking;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Spec;

/**
 * Links each name through {@link TauScopeProvider}, at once and without proxies: a spec refers to
 * no other file, and a tree that is linked whole can be compiled without a resource set.
 */
public final class TauLinker implements ILinker {
  private final TauScopeProvider scopes;

  /** Creates the linker. */
  public TauLinker(TauScopeProvider scopes) {
    this.scopes = scopes;
  }

  @Override
  public void linkModel(EObject model, IDiagnosticConsumer unknown) {
    scopes.collectNames((Spec) model);
    for (EObject element : link(model)) {
      for (INode node : NodeModelUtils.findNodesForFeature(element, Trees.nameReference(element))) {
        String message = "unknown name " + Words.quote(Trees.writtenName(element));
        unknown.consume(
            new XtextLinkingDiagnostic(node, message, Diagnostic.LINKING_DIAGNOSTIC),
            Severity.ERROR);
      }
    }
  }

  /** Links a part of another text, such as an override, as if it stood in a spec. */
  public void linkInto(Spec spec, EObject part) {
    scopes.shareNames(spec, (Spec) EcoreUtil.getRootContainer(part));
    link(part);
  }

  /** Returns the elements whose names stand for nothing. */
  private List<EObject> link(EObject root) {
    List<EObject> unknown = new ArrayList<>();
    for (EObject element : Trees.all(root)) {
      EReference reference = Trees.nameReference(element);
      if (reference != null) {
        IEObjectDescription target =
            scopes
                .getScope(element, reference)
                .getSingleElement(QualifiedName.create(Trees.writtenName(element)));
        element.eSet(reference, target == null ? null : target.getEObjectOrProxy());
        if (target == null) {
          unknown.add(element);
        }
      }
    }
    return unknown;
  }
}
