package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tauscope.xppaut.OdeStatement.Kind;

/**
 * Sorts the translated statements into the parts of a spec. A comment goes with the statement that
 * follows it, and a note stands above the line that it is about. The formatter does the layout.
 */
final class SpecWriter {
  private final OdeModel model;
  private final Translation translation;
  private final ImportNotes notes;
  private final List<String> head = new ArrayList<>();
  private final List<String> definitions = new ArrayList<>();
  private final List<String> system = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();
  private final List<String> sets = new ArrayList<>();
  private final List<String> waiting = new ArrayList<>();
  private final Set<Integer> annotated = new HashSet<>();
  private boolean begun;

  SpecWriter(OdeModel model, Translation translation, ImportNotes notes) {
    this.model = model;
    this.translation = translation;
    this.notes = notes;
  }

  String write(String fileName, List<OdeRun> runs) {
    OdeRun own = runs.get(0);
    boolean runnable = !own.states().isEmpty();
    for (OdeStatement statement : model.statements()) {
      List<String> part = part(statement);
      annotate(statement, part);
      int first = part.size();
      translation.of(statement).ifPresent(right -> define(statement, right, part));
      if (!runnable && part.size() > first && isTerm(statement)) {
        // A named term needs an equation beside it.
        part.addAll(comment(part.remove(first)));
      }
      if (statement.kind() == Kind.SET) {
        runs.stream()
            .filter(run -> statement.equals(run.set()))
            .forEach(
                run ->
                    sets.addAll(
                        runnable ? block(run, List.of()) : comment(statement.line().source())));
      }
    }
    if (!translation.start().isEmpty()) {
      definitions.add("param " + translation.start() + " = " + own.start());
    }
    List<String> origin = comment("Imported from the XPPAUT model " + fileName + ".");
    if (notes.all().stream().anyMatch(ImportNote::isLoss)) {
      origin.addAll(comment("It is not the whole model: look for \"not carried over\" below."));
    }
    return Stream.of(
            origin,
            head,
            definitions,
            braced("system", system),
            runnable ? block(own, settings) : settings,
            sets,
            waiting)
        .map(part -> String.join("\n", part).strip())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private boolean isTerm(OdeStatement statement) {
    return statement.kind() == Kind.AUX
        || (statement.kind() == Kind.FIXED && !translation.isConstant(statement));
  }

  private boolean isLost(OdeStatement statement) {
    return notes.on(statement.line()).stream().anyMatch(ImportNote::isLoss);
  }

  private List<String> part(OdeStatement statement) {
    return switch (statement.kind()) {
      case TEXT -> isLost(statement) ? system : waiting;
      case PARAMETER, DERIVED, FUNCTION, FOREIGN_FUNCTION -> definitions;
      case FIXED -> translation.isConstant(statement) ? definitions : system;
      case STATE, AUX, FOREIGN_STATE -> system;
      case INITIAL, PAST, ARRAY_START, OPTION -> settings;
      case SET -> sets;
    };
  }

  private void annotate(OdeStatement statement, List<String> part) {
    OdeLine line = statement.line();
    if (statement.kind() != Kind.TEXT || isLost(statement)) {
      if (!begun) {
        // The opening comments are about the model, but for a last paragraph that touches the code.
        int gap = waiting.lastIndexOf("");
        List<String> opening = waiting.subList(0, gap > 0 ? gap : waiting.size());
        head.addAll(opening);
        opening.clear();
        begun = true;
      }
      part.addAll(waiting);
      waiting.clear();
    }
    if (!annotated.add(line.number())) {
      return;
    }
    if (line.source().isEmpty()) {
      part.add("");
    }
    if (line.comment() != null) {
      part.addAll(comment(line.comment()));
    }
    for (ImportNote note : notes.on(line)) {
      part.addAll(comment(FormulaPrinter.lines(List.of(note.sentence().split("\\s+", -1)))));
    }
    if (isLost(statement)) {
      line.source().lines().forEach(written -> part.add("//     " + written.strip()));
    }
  }

  private void define(OdeStatement statement, Translated right, List<String> part) {
    String name = model.name(statement);
    String left = name;
    if (statement.kind() == Kind.FUNCTION) {
      List<String> arguments = new ArrayList<>(FormulaTranslator.argumentNames(statement));
      if (right.isMacro()) {
        part.add("//     " + statement.line().code());
        return;
      }
      arguments.addAll(right.signals());
      left = "function " + name + "(" + String.join(", ", arguments) + ")";
    } else if (statement.kind() == Kind.STATE) {
      left = name + "'";
    } else if (statement.isParameter() || translation.isConstant(statement)) {
      left = "param " + name;
    }
    part.add(left + " = " + FormulaPrinter.wrapped(right.formula()));
  }

  private static List<String> block(OdeRun run, List<String> comments) {
    List<String> body = new ArrayList<>(comments);
    body.removeIf(String::isEmpty);
    body.addAll(run.clauses());
    return braced("simulate " + run.name(), body);
  }

  private static List<String> braced(String opening, List<String> body) {
    return List.of(opening + " {", String.join("\n", body).strip(), "}", "");
  }

  private static List<String> comment(String text) {
    return Arrays.stream(text.split("\\R", -1))
        .map(line -> (line.startsWith(" ") ? "//" + line : "// " + line).stripTrailing())
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
