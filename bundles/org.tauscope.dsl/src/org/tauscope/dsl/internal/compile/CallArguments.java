package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Spelling;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Argument;
import org.tauscope.model.Expression;
import org.tauscope.model.FunctionDefinition;
import org.tauscope.model.Named;
import org.tauscope.model.Reference;

/** Matches the arguments of a call, by position and by name, with the parameters of its target. */
final class CallArguments {
  private CallArguments() {}

  /**
   * Returns the expression for each parameter, or null where none is given, and then any further.
   *
   * @param form how the call is written, for messages
   */
  static List<@Nullable Expression> match(
      CompilerContext context,
      List<Argument> given,
      List<String> names,
      boolean more,
      String form) {
    List<@Nullable Expression> matched = new ArrayList<>(Collections.nCopies(names.size(), null));
    boolean named = false;
    for (int i = 0; i < given.size(); i++) {
      Argument argument = given.get(i);
      String key = argument.getKey();
      named |= key != null;
      int position = key == null ? i : names.indexOf(key);
      if (position < 0) {
        List<String> meant = Spelling.suggest(key, names);
        String advice = Words.advice(meant, "the form is", List.of(form));
        context.report.error(
            IssueCode.UNKNOWN_NAME,
            Place.ofHead(argument),
            "there is no argument " + Words.quote(key) + advice,
            meant);
        throw new CompileAbort();
      }
      if (named && key == null) {
        throw context.refuse(
            IssueCode.MISPLACED,
            Place.of(argument),
            "after a named argument, name the others too; the form is " + form);
      }
      if (position >= names.size() && !more) {
        throw context.refuse(
            IssueCode.MISPLACED, Place.of(argument), "one argument too many; the form is " + form);
      }
      if (position >= names.size()) {
        matched.add(argument.getValue());
      } else if (matched.set(position, argument.getValue()) != null) {
        throw context.refuse(
            IssueCode.DUPLICATE,
            Place.of(argument),
            Words.quote(names.get(position)) + " is given twice; the form is " + form);
      }
    }
    return matched;
  }

  /** Returns the arguments of a call of one of the spec's own functions. */
  static List<Expression> of(CompilerContext context, FunctionDefinition function, Reference call) {
    List<String> names = function.getVariables().stream().map(Named::getName).toList();
    String form = function.getName() + "(" + String.join(", ", names) + ")";
    return required(context, call, names, false, form);
  }

  /** Returns the arguments of a function, which has no defaults. */
  static List<Expression> required(
      CompilerContext context, Reference call, List<String> names, boolean more, String form) {
    if (!call.isCall()) {
      throw context.refuse(
          IssueCode.MISSING,
          Place.of(call),
          Words.quote(call.getTarget().getName()) + " is a function; call it as " + form);
    }
    List<Expression> arguments = new ArrayList<>();
    for (Expression given : match(context, call.getArguments(), names, more, form)) {
      if (given == null) {
        throw missing(context, call, names.get(arguments.size()), form);
      }
      arguments.add(given);
    }
    return arguments;
  }

  static CompileAbort missing(CompilerContext context, EObject call, String name, String form) {
    return context.refuse(
        IssueCode.MISSING,
        Place.of(call),
        "the argument " + Words.quote(name) + " is missing; the form is " + form);
  }
}
