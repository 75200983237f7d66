package org.tauscope.dsl.ide.internal.completion;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.dsl.ide.internal.help.Help;
import org.tauscope.dsl.ide.internal.help.Hovers;
import org.tauscope.dsl.ide.internal.help.Kernel;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.ide.internal.text.Call;
import org.tauscope.dsl.ide.internal.text.Role;
import org.tauscope.dsl.ide.internal.text.Sketch;
import org.tauscope.dsl.ide.internal.text.Statement;
import org.tauscope.dsl.ide.internal.text.Word;
import org.tauscope.dsl.scoping.BuiltinFunction;
import org.tauscope.dsl.scoping.Symbols;

/** Proposes the names that may stand in an expression. */
final class Values {
  private static final int DETAIL = 30;

  private final Sketch sketch;
  private final Vocabulary vocabulary;
  private final Cursor cursor;
  private final Offers offers;

  Values(Sketch sketch, Vocabulary vocabulary, Cursor cursor, Offers offers) {
    this.sketch = sketch;
    this.vocabulary = vocabulary;
    this.cursor = cursor;
    this.offers = offers;
  }

  /** Proposes the named arguments that the kernel around the cursor still lacks. */
  void arguments() {
    Call call = cursor.call().orElse(null);
    if (call != null) {
      for (KernelEntry.Parameter parameter :
          call.lacking(
              vocabulary.kernel(sketch, call.target()).map(Kernel::parameters).orElse(List.of()))) {
        offers.add(
            parameter.name(),
            " =",
            Role.ARGUMENT,
            Templates.arguments(List.of(parameter)),
            Kernel.help(parameter));
      }
    }
  }

  /** Proposes all that makes sense in the statement. */
  void all() {
    Statement statement = cursor.statement();
    if (statement == null) {
      return;
    }
    if (statement.sets(Symbols.SOLVER)) {
      for (SolverEntry entry : vocabulary.contributions().solvers()) {
        plain(entry.contribution().name(), Role.SOLVER, Vocabulary.help(entry));
      }
      return;
    }
    boolean delay = isDelay(statement);
    if (delay) {
      kernels(true);
    }
    if (statement.opensWith("waveform", "density")
        && statement.token(3).isWord()
        && cursor.before().stream().noneMatch(word -> word.token().is("from"))) {
      offers.add(
          statement.token(3).text(),
          "",
          Role.VARIABLE,
          Snippet.of(statement.token(3).text()),
          null);
    }
    if (statement.role() == Role.STATE) {
      declared(Role.STATE);
    }
    declared(
        Role.PARAMETER,
        own -> own != statement && vocabulary.kernel(sketch, own.token(1).name()).isEmpty());
    if (statement.opensWith("param", "with", "each")
        && cursor.call().isEmpty()
        && lastIs("=", "in", ",", "(")) {
      kernels(false);
    }
    Statement head = cursor.head();
    if (head != null && head.opensWith("system")) {
      builtins(Role.VARIABLE);
    }
    builtins(Role.CONSTANT);
    builtins(Role.FUNCTION);
  }

  /** Proposes the spec's parameters or states. */
  void declared(Role role) {
    declared(role, own -> true);
  }

  private void declared(Role role, Predicate<Statement> wanted) {
    Hovers hovers = new Hovers(sketch, vocabulary, name -> Optional.empty());
    for (Statement own : sketch.declarations()) {
      Word word = own.declared();
      if (word != null
          && word.role() == role
          && offers.fits(word.token().text())
          && wanted.test(own)) {
        String name = word.token().text();
        offers.add(
            name,
            role == Role.PARAMETER ? " " + own.excerpt(2, DETAIL) : "",
            role,
            Snippet.of(name),
            hovers.declared(own));
      }
    }
  }

  private boolean isDelay(Statement statement) {
    Optional<Call> call = cursor.call();
    if (call.isPresent()) {
      return call.get().target().role() == Role.STATE;
    }
    return (statement.sets("delay") && lastIs("=")) || lastIs("by");
  }

  private boolean lastIs(String... spellings) {
    List<Word> before = cursor.before();
    return before.get(before.size() - 1).token().is(spellings);
  }

  private void kernels(boolean called) {
    for (Statement own : sketch.declarations()) {
      String name = own.token(1).text();
      if (own.role() == Role.KEYWORD && own != cursor.statement()) {
        vocabulary
            .kernel(sketch, own.token(1).name())
            .ifPresent(kernel -> kernel(name, kernel, called));
      }
    }
    for (String name : vocabulary.listed(Role.KERNEL)) {
      vocabulary.contributed(name).ifPresent(kernel -> kernel(name, kernel, called));
    }
  }

  private void kernel(String name, Kernel kernel, boolean called) {
    Snippet snippet = Snippet.of(name);
    if (called && !kernel.parameters().isEmpty()) {
      snippet = snippet.text("(").then(Templates.arguments(kernel.required())).text(")");
    }
    offers.add(name, called ? kernel.arguments() : "", Role.KERNEL, snippet, kernel.help());
  }

  private void builtins(Role role) {
    for (String name : vocabulary.listed(role)) {
      Help help = vocabulary.builtin(name).orElseThrow();
      BuiltinFunction function = vocabulary.function(name).orElse(null);
      if (function == null) {
        plain(name, role, help);
      } else {
        Snippet call = Snippet.of(name);
        for (String parameter : function.parameters()) {
          call = call.text(call.fields().isEmpty() ? "(" : ", ").field(parameter);
        }
        offers.add(name, function.signature().substring(name.length()), role, call.text(")"), help);
      }
    }
  }

  private void plain(String name, Role role, Help help) {
    offers.add(name, "", role, Snippet.of(name), help);
  }
}
