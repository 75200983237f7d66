package org.tauscope.dsl.internal.report;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Named;
import org.tauscope.model.SpecPackage;

/**
 * A stretch of the text that an element of a spec was read from.
 *
 * @param element any element of that text
 */
public record Place(EObject element, int offset, int length) {
  /** Returns the place of a whole element. */
  public static Place of(EObject element) {
    return of(element, NodeModelUtils.findActualNodeFor(element));
  }

  /** Returns the place of one of an element's features. */
  public static Place of(EObject element, @Nullable EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty() ? of(element) : of(element, nodes.get(0));
  }

  /** Returns the place of the name that an element declares, or else of that which it mentions. */
  public static Place ofName(EObject element) {
    return of(
        element,
        element instanceof Named ? SpecPackage.Literals.NAMED__NAME : Trees.nameReference(element));
  }

  /** Returns the place of an element's first word. */
  public static Place ofHead(EObject element) {
    for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(element).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return of(element, leaf);
      }
    }
    return new Place(element, 0, 0);
  }

  private static Place of(EObject element, INode node) {
    return new Place(element, node.getOffset(), node.getLength());
  }

  /** Returns what is written there. */
  public String text() {
    return NodeModelUtils.getNode(element).getRootNode().getText().substring(offset, end());
  }

  /** Returns the offset just behind it. */
  public int end() {
    return offset + length;
  }
}
