package org.tauscope.dsl.ide.internal.completion;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tauscope.core.registry.KernelEntry;
import org.tauscope.core.registry.SolverEntry;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.ide.internal.help.Call;
import org.tauscope.dsl.ide.internal.help.Hovers;
import org.tauscope.dsl.ide.internal.help.KernelInfo;
import org.tauscope.dsl.ide.internal.help.Vocabulary;
import org.tauscope.dsl.language.BuiltinFunction;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Statement;
import org.tauscope.dsl.language.SymbolTable;
import org.tauscope.dsl.language.Word;

/** Proposes the names that may stand in an expression. */
final class ValueProposals {
  private static final int DETAIL = 30;

  private final ScannedSpec scanned;
  private final Vocabulary vocabulary;
  private final Cursor cursor;
  private final ProposalCollector proposals;

  ValueProposals(
      ScannedSpec scanned, Vocabulary vocabulary, Cursor cursor, ProposalCollector proposals) {
    this.scanned = scanned;
    this.vocabulary = vocabulary;
    this.cursor = cursor;
    this.proposals = proposals;
  }

  /** Proposes the named arguments that the kernel around the cursor still lacks. */
  void arguments() {
    Call call = cursor.call().orElse(null);
    if (call != null) {
      for (KernelEntry.Parameter parameter :
          call.lacking(
              vocabulary
                  .kernel(scanned, call.target())
                  .map(KernelInfo::parameters)
                  .orElse(List.of()))) {
        proposals.add(
            parameter.name(),
            " =",
            Role.ARGUMENT,
            Templates.arguments(List.of(parameter)),
            KernelInfo.help(parameter));
      }
    }
  }

  /** Proposes all that makes sense in the statement. */
  void all() {
    Statement statement = cursor.statement();
    if (statement == null) {
      return;
    }
    if (statement.sets(SymbolTable.SOLVER)) {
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
      proposals.add(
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
        own -> own != statement && vocabulary.kernel(scanned, own.token(1).name()).isEmpty());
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
    Hovers hovers = new Hovers(scanned, vocabulary, name -> Optional.empty());
    for (Statement own : scanned.declarations()) {
      Word word = own.declared();
      if (word != null
          && word.role() == role
          && proposals.fits(word.token().text())
          && wanted.test(own)) {
        String name = word.token().text();
        proposals.add(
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
    for (Statement own : scanned.declarations()) {
      String name = own.token(1).text();
      if (own.role() == Role.KEYWORD && own != cursor.statement()) {
        vocabulary
            .kernel(scanned, own.token(1).name())
            .ifPresent(kernel -> kernel(name, kernel, called));
      }
    }
    for (String name : vocabulary.listed(Role.KERNEL)) {
      vocabulary.contributed(name).ifPresent(kernel -> kernel(name, kernel, called));
    }
  }

  private void kernel(String name, KernelInfo kernel, boolean called) {
    Snippet snippet = Snippet.of(name);
    if (called && !kernel.parameters().isEmpty()) {
      snippet = snippet.text("(").then(Templates.arguments(kernel.required())).text(")");
    }
    proposals.add(name, called ? kernel.arguments() : "", Role.KERNEL, snippet, kernel.help());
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
        proposals.add(
            name, function.signature().substring(name.length()), role, call.text(")"), help);
      }
    }
  }

  private void plain(String name, Role role, Help help) {
    proposals.add(name, "", role, Snippet.of(name), help);
  }
}
