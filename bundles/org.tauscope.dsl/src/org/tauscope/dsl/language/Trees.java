package org.tauscope.dsl.language;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.internal.parser.TauValueConverters;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Builtin;
import org.tauscope.model.BuiltinKind;
import org.tauscope.model.Clause;
import org.tauscope.model.EachClause;
import org.tauscope.model.Equation;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.ParameterClause;
import org.tauscope.model.Reference;
import org.tauscope.model.Setting;
import org.tauscope.model.Symbol;
import org.tauscope.model.SystemBlock;

/** Finds things in the tree of a spec. */
public final class Trees {
  private Trees() {}

  /** Returns the elements of a list that have a type. */
  public static <T> List<T> only(Class<T> type, List<?> elements) {
    List<T> found = new ArrayList<>();
    for (Object element : elements) {
      if (type.isInstance(element)) {
        found.add(type.cast(element));
      }
    }
    return found;
  }

  /** Returns an element and all inside it, outer ones first. */
  public static List<EObject> all(EObject root) {
    List<EObject> all = new ArrayList<>(List.of(root));
    root.eAllContents().forEachRemaining(all::add);
    return all;
  }

  /** Returns the element itself or the nearest one around it that has a type, or null. */
  public static <T> @Nullable T around(Class<T> type, EObject element) {
    EObject outer = element;
    while (outer != null && !type.isInstance(outer)) {
      outer = outer.eContainer();
    }
    return type.cast(outer);
  }

  /** Returns whether an element stands in an equation or a named term, and so may read states. */
  public static boolean readsStates(EObject element) {
    return around(Equation.class, element) != null || around(NamedTerm.class, element) != null;
  }

  /**
   * Returns whether a symbol is the built-in function that makes a block of a transfer function.
   */
  public static boolean isTransfer(@Nullable Symbol symbol) {
    return symbol instanceof Builtin builtin
        && builtin.getKind() == BuiltinKind.FUNCTION
        && builtin.getName().equals(BuiltinFunction.TRANSFER.word());
  }

  /** Returns whether a transfer function stands within an element. */
  public static boolean holdsTransfer(EObject element) {
    return all(element).stream()
        .anyMatch(part -> part instanceof Reference use && isTransfer(use.getTarget()));
  }

  /** Returns whether a system is given by equations or transfer functions, and not by matrices. */
  public static boolean hasEquations(SystemBlock system) {
    return !only(Equation.class, system.getStatements()).isEmpty()
        || only(NamedTerm.class, system.getStatements()).stream().anyMatch(Trees::holdsTransfer);
  }

  /** Returns the order of a derivative. A double or triple prime counts for so many. */
  public static int order(List<String> primes) {
    return primes.stream()
        .mapToInt(prime -> prime.equals("″") ? 2 : prime.equals("‴") ? 3 : 1)
        .sum();
  }

  /** Returns the first setting with a key among a block's statements, or null. */
  public static @Nullable Setting setting(List<?> statements, String key) {
    for (Object statement : statements) {
      if (statement instanceof Setting setting && key.equals(setting.getKey())) {
        return setting;
      }
    }
    return null;
  }

  /** Returns the feature by which an element mentions a name, or null if it mentions none. */
  public static @Nullable EReference nameReference(EObject element) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        return reference;
      }
    }
    return null;
  }

  /** Returns the name that an element mentions, whether it is known or not. */
  public static String writtenName(EObject element) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, nameReference(element));
    return nodes.isEmpty()
        ? ""
        : TauValueConverters.canonicalName(NodeModelUtils.getTokenText(nodes.get(0)));
  }

  /** Returns what the name that an element mentions stands for, or null if that is unknown. */
  public static @Nullable Symbol target(EObject element) {
    EReference reference = nameReference(element);
    return reference != null
            && element.eGet(reference) instanceof Symbol symbol
            && !symbol.eIsProxy()
        ? symbol
        : null;
  }

  /** Returns the elements by which an analysis's clauses name parameters. */
  public static List<EObject> parameterMentions(AnalysisBlock analysis) {
    List<EObject> mentions = new ArrayList<>();
    for (Clause clause : analysis.getClauses()) {
      if (clause instanceof ParameterClause) {
        mentions.add(clause);
      } else if (clause instanceof EachClause each) {
        mentions.addAll(each.getParameters());
      }
    }
    return mentions;
  }
}
