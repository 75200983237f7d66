package org.tauscope.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.Named;
import org.tauscope.model.Spec;
import org.tauscope.model.SpecPackage;

/** One place where a name that the spec defines is written, and the place of its definition. */
public record Occurrence(ITextRegion region, ITextRegion definition) {
  /** Returns all of them in a linked tree, definitions included, in the order of the text. */
  static List<Occurrence> allIn(Spec spec) {
    List<Occurrence> names = new ArrayList<>();
    for (EObject element : Trees.all(spec)) {
      ITextRegion definition =
          definitionOf(element instanceof Named ? element : Trees.target(element));
      ITextRegion region =
          element instanceof Named ? definition : regionOf(element, Trees.nameReference(element));
      if (definition != null && region != null) {
        names.add(new Occurrence(region, definition));
      }
    }
    names.sort(Comparator.comparingInt(name -> name.region().getOffset()));
    return names;
  }

  private static @Nullable ITextRegion definitionOf(@Nullable EObject named) {
    return named == null ? null : regionOf(named, SpecPackage.Literals.NAMED__NAME);
  }

  private static @Nullable ITextRegion regionOf(
      EObject element, @Nullable EStructuralFeature feature) {
    List<INode> nodes =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(element, feature);
    return nodes.isEmpty()
        ? null
        : new TextRegion(nodes.get(0).getOffset(), nodes.get(0).getLength());
  }

  /** Returns whether this is the definition itself. */
  public boolean defines() {
    return region.equals(definition);
  }
}
