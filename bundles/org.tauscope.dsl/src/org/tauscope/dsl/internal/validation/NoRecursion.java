package org.tauscope.dsl.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Named;
import org.tauscope.model.Reference;

/** No function calls itself, directly or through others, since each call is written out. */
final class NoRecursion implements SpecRule {
  @Override
  public void check(RuleContext context, Report report) {
    Set<FunctionDefinition> done = new HashSet<>();
    for (FunctionDefinition function : context.all(FunctionDefinition.class)) {
      if (done.add(function)) {
        search(function, done, report);
      }
    }
  }

  /** Searches in depth with a stack of its own, since a chain of functions may be long. */
  private static void search(
      FunctionDefinition start, Set<FunctionDefinition> done, Report report) {
    List<FunctionDefinition> path = new ArrayList<>(List.of(start));
    Deque<Iterator<EObject>> rests = new ArrayDeque<>(List.of(Trees.all(start).iterator()));
    while (!rests.isEmpty()) {
      if (!rests.element().hasNext()) {
        rests.pop();
        path.remove(path.size() - 1);
      } else if (rests.element().next() instanceof Reference call
          && Trees.target(call) instanceof FunctionDefinition called) {
        if (done.add(called)) {
          path.add(called);
          rests.push(Trees.all(called).iterator());
        } else if (path.contains(called)) {
          List<String> cycle =
              path.stream().skip(path.indexOf(called)).map(Named::getName).toList();
          report.error(
              IssueCode.CYCLE,
              Place.ofName(call),
              Words.quote(called.getName())
                  + " calls itself"
                  + Words.route(cycle)
                  + "; a function is a formula, and cannot be recursive");
        }
      }
    }
  }
}
