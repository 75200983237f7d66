package org.tauscope.xppaut;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tauscope.xppaut.OdeStatement.Kind;

/** Says what each line of a model is. */
final class OdeStatements {
  static final String NAME = "[\\p{L}_][\\p{L}\\d_]*";
  static final String DISCRETE = "it is a discrete map, and a spec holds differential equations";

  private static final String INTEGRAL =
      "Volterra equations have no counterpart; a weighted mean of the past can be written as a"
          + " distributed delay, such as x(t - gamma(mean, shape))";

  private static final Pattern PRIME = definition("(" + NAME + ")\\s*'");
  private static final Pattern QUOTIENT = definition("d(" + NAME + ")\\s*/\\s*dt");
  private static final Pattern MAP = definition("(" + NAME + ")\\s*\\(\\s*t\\s*\\+\\s*1\\s*\\)");
  private static final Pattern PAST = definition("(" + NAME + ")\\s*\\(\\s*0\\s*\\)");
  private static final Pattern DERIVED = definition("!\\s*(" + NAME + ")");
  private static final Pattern FIXED = definition("(" + NAME + ")");
  private static final Pattern AUX = definition("([^=]+?)");
  private static final Pattern FUNCTION =
      Pattern.compile("(" + NAME + ")\\s*\\(([\\p{L}\\d_,\\s]*)\\)\\s*=(.*)");
  private static final Pattern COMMAND = Pattern.compile("(\\p{L}+)\\s+([^=].*)");
  private static final Pattern SET = Pattern.compile("(\\S+?)\\s*\\{(.*)}");
  private static final Pattern FIRST_NAME = Pattern.compile(NAME);

  private final ImportNotes notes;
  private final List<OdeStatement> statements = new ArrayList<>();

  private OdeStatements(ImportNotes notes) {
    this.notes = notes;
  }

  /** Returns at least one statement for each line. */
  static List<OdeStatement> read(List<OdeLine> lines, ImportNotes notes) {
    OdeStatements reader = new OdeStatements(notes);
    for (OdeLine line : lines) {
      int before = reader.statements.size();
      try {
        reader.read(line);
      } catch (Untranslatable e) {
        notes.lose(line, e.reason());
      }
      if (reader.statements.size() == before) {
        reader.add(line, Kind.TEXT, "", "");
      }
    }
    return reader.statements;
  }

  /** Returns the entries of a list such as {@code a=1, b=2 c=3}; a missing value is empty. */
  static List<OdeStatement> entries(OdeLine line, Kind kind, String list) {
    return Pattern.compile("[,\\s]+")
        .splitAsStream(list.replaceAll("\\s*=\\s*", "="))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.split("=", 2))
        .map(sides -> new OdeStatement(line, kind, sides[0], sides.length > 1 ? sides[1] : ""))
        .toList();
  }

  private static Pattern definition(String left) {
    return Pattern.compile("(?i)" + left + "\\s*=(.*)");
  }

  private void read(OdeLine line) {
    String code = line.code();
    if (code.isEmpty()) {
      return;
    }
    if (code.startsWith("@")) {
      if (code.matches(".*(\\s=|=\\s).*")) {
        notes.remark(line, "XPPAUT skips an option with spaces around its =; the spec takes it");
      }
      statements.addAll(entries(line, Kind.OPTION, code.substring(1)));
    } else if (!readDefinition(line)) {
      Matcher command = COMMAND.matcher(code);
      if (!command.matches()) {
        throw new Untranslatable(whyUnread(code));
      }
      readCommand(line, OdeStatement.key(command.group(1)), command.group(2).strip());
    }
  }

  private static String whyUnread(String code) {
    if (code.matches("0\\s*=.*")) {
      return "an algebraic condition has no counterpart; solve it and write a named term";
    }
    if (code.startsWith("{")) {
      return "it is a row of a Markov chain's table, which has no counterpart";
    }
    if (code.startsWith("#include")) {
      return "other files are not read; paste that one into the model";
    }
    return "it is no statement of XPPAUT";
  }

  private boolean readDefinition(OdeLine line) {
    Matcher map = MAP.matcher(line.code());
    if (map.matches()) {
      add(line, Kind.FOREIGN_STATE, map.group(1), DISCRETE);
      return true;
    }
    Matcher function = FUNCTION.matcher(line.code());
    if (define(line, line.code(), PRIME, Kind.STATE)
        || define(line, line.code(), QUOTIENT, Kind.STATE)
        || define(line, line.code(), PAST, isRanged(line) ? Kind.ARRAY_START : Kind.PAST)
        || define(line, line.code(), DERIVED, Kind.DERIVED)
        || define(line, line.code(), FIXED, Kind.FIXED)) {
      return true;
    }
    if (!function.matches()) {
      return false;
    }
    List<String> arguments = List.of(function.group(2).strip().split("\\s*,\\s*", -1));
    if (hasIntegral(function.group(3))) {
      add(line, Kind.FOREIGN_STATE, function.group(1), INTEGRAL);
    } else {
      statements.add(
          new OdeStatement(line, Kind.FUNCTION, function.group(1), arguments, function.group(3)));
    }
    return true;
  }

  private boolean define(OdeLine line, String code, Pattern form, Kind kind) {
    Matcher definition = form.matcher(code);
    if (!definition.matches()) {
      return false;
    }
    if (!hasIntegral(definition.group(2))) {
      add(line, kind, definition.group(1), definition.group(2));
    } else if (kind == Kind.STATE || kind == Kind.FIXED) {
      add(line, Kind.FOREIGN_STATE, definition.group(1), INTEGRAL);
    } else {
      throw new Untranslatable(INTEGRAL);
    }
    return true;
  }

  private static boolean isRanged(OdeLine line) {
    return line.isElement() && line.source().split("=", 2)[0].contains("..");
  }

  private static boolean hasIntegral(String formula) {
    return formula.matches("(?i).*\\bint\\s*[\\[{].*");
  }

  /** XPPAUT knows a command by its first letter, or by two where one would be ambiguous. */
  private void readCommand(OdeLine line, String word, String rest) {
    boolean twoLetters = word.length() > 1 && "asto".contains(word.substring(0, 1));
    switch (word.substring(0, twoLetters ? 2 : 1)) {
      case "p", "n" -> readNumbers(line, Kind.PARAMETER, rest);
      case "i" -> readNumbers(line, Kind.INITIAL, rest);
      case "au" -> {
        if (!define(line, rest, AUX, Kind.AUX)) {
          throw new Untranslatable("aux needs a name and a formula");
        }
      }
      case "se" -> {
        Matcher set = SET.matcher(rest);
        if (!set.matches()) {
          throw new Untranslatable("a set needs a name and a list in braces");
        }
        add(line, Kind.SET, set.group(1), set.group(2));
      }
      case "w" -> {
        entries(line, Kind.PARAMETER, rest).stream()
            .filter(noise -> noise.name().matches(NAME))
            .forEach(noise -> add(line, Kind.PARAMETER, noise.name(), "0"));
        throw new Untranslatable("noise has no counterpart; the spec holds its mean, 0, instead");
      }
      case "on" -> notes.remark(line, "'only' is left out: a result has all columns");
      default -> readForeign(line, word.substring(0, twoLetters ? 2 : 1), rest);
    }
  }

  private void readForeign(OdeLine line, String command, String rest) {
    switch (command) {
      case "m" -> foreign(line, Kind.FOREIGN_STATE, rest, "a Markov chain has no counterpart");
      case "v" -> foreign(line, Kind.FOREIGN_STATE, rest, INTEGRAL);
      case "so" ->
          foreign(
              line,
              Kind.FOREIGN_STATE,
              rest,
              "a variable that an algebraic condition fixes has no counterpart");
      case "ta" ->
          foreign(
              line, Kind.FOREIGN_FUNCTION, rest, "a table has no counterpart; write a function");
      case "sp" ->
          foreign(
              line,
              Kind.FOREIGN_FUNCTION,
              rest,
              "a sum over a table has no counterpart; write its terms out");
      case "g" ->
          throw new Untranslatable(
              "an event that resets variables has no counterpart; the spec runs without it");
      case "b" ->
          throw new Untranslatable(
              "a boundary condition has no counterpart; the spec starts from initial values");
      case "e" -> throw new Untranslatable("a compiled library cannot be called");
      case "op" -> throw new Untranslatable("other files are not read; write the options with @");
      default -> throw new Untranslatable(whyUnread(line.code()));
    }
  }

  private void foreign(OdeLine line, Kind kind, String rest, String cause) {
    Matcher name = FIRST_NAME.matcher(rest);
    if (!name.find()) {
      throw new Untranslatable(cause);
    }
    add(line, kind, name.group(), cause);
  }

  private void readNumbers(OdeLine line, Kind kind, String list) {
    if (list.matches(".*\\d,\\d+([,\\s].*)?")) {
      notes.lose(line, "a comma ends an entry; if it is a decimal comma, write a point");
    }
    for (OdeStatement entry : entries(line, kind, list)) {
      if (entry.name().matches(NAME)) {
        add(line, kind, entry.name(), OdeNumbers.read(entry, notes));
      } else {
        notes.lose(line, "'" + entry.name() + "' is no name");
      }
    }
  }

  private void add(OdeLine line, Kind kind, String name, String value) {
    statements.add(new OdeStatement(line, kind, name, value));
  }
}
