package org.tauscope.dsl.ide.internal.completion;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tauscope.core.registry.AnalysisEntry;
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
import org.tauscope.dsl.language.Syntax;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.DelayedMatrix;
import org.tauscope.model.EachClause;
import org.tauscope.model.Equation;
import org.tauscope.model.Input;
import org.tauscope.model.LineBlock;
import org.tauscope.model.NamedTerm;
import org.tauscope.model.Parameter;
import org.tauscope.model.PeriodicSolution;
import org.tauscope.model.RotatingSolution;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.SystemBlock;
import org.tauscope.model.WithClause;

/** Proposes the names that may stand in an expression. */
final class ValueProposals {
  private static final int DETAIL = 30;
  private static final String BY =
      Syntax.form(DelayedMatrix.class).keywordOf(SpecPackage.Literals.DELAYED_MATRIX__DELAY);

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
    List<String> choices = typeOf(statement).map(AnalysisEntry.Type::choices).orElse(List.of());
    if (!choices.isEmpty()) {
      choices.forEach(word -> proposals.add(word, "", Role.CONSTANT, Snippet.of(word), null));
      return;
    }
    AnalysisEntry.Type named = typeOf(statement).filter(SymbolTable::namesSignal).orElse(null);
    if (named != null) {
      Predicate<Statement> suits =
          own ->
              own.form() != null && SymbolTable.suits(named, own.form().type().getInstanceClass());
      declared(Role.STATE, suits);
      for (Statement line : scanned.statements()) {
        if (line.is(LineBlock.class) && suits.test(line)) {
          proposals.add(
              line.token(1).text(), "", Role.BLOCK, Snippet.of(line.token(1).text()), null);
        }
      }
      return;
    }
    boolean delay = isDelay(statement);
    if (delay) {
      kernels(true);
    }
    if (scanned.seesPeriod(statement)) {
      plain(vocabulary.period().code(), Role.CONSTANT, vocabulary.period());
    }
    // A statement's own variables are in sight up to its next keyword, those of a block throughout.
    boolean inBody =
        cursor.before().stream()
            .skip(1)
            .noneMatch(word -> word.role() == Role.KEYWORD && !word.token().isInValue());
    for (Statement binder = inBody ? statement : statement.head();
        binder != null;
        binder = binder.head()) {
      for (Token variable : binder.variables()) {
        proposals.add(variable.text(), "", Role.VARIABLE, Snippet.of(variable.text()), null);
      }
    }
    if (statement.role() == Role.STATE) {
      declared(Role.STATE, own -> own != statement || own.is(Equation.class));
    } else if (inSystem()) {
      declared(Role.STATE, own -> own.is(NamedTerm.class));
    }
    declared(
        Role.PARAMETER,
        own -> own != statement && vocabulary.kernel(scanned, own.token(1).name()).isEmpty());
    if ((statement.is(Parameter.class)
            || statement.is(WithClause.class)
            || statement.is(EachClause.class))
        && cursor.call().isEmpty()
        && (!last().isInValue() || last().is(",", "("))) {
      kernels(false);
    }
    if (inSystem() || holdsState(statement)) {
      builtins(Role.VARIABLE);
    }
    declared(Role.FUNCTION, own -> own != statement);
    builtins(Role.CONSTANT);
    builtins(Role.FUNCTION);
  }

  private boolean inSystem() {
    return Stream.iterate(cursor.head(), Objects::nonNull, Statement::head)
        .anyMatch(head -> head.is(SystemBlock.class));
  }

  private boolean holdsState(Statement setting) {
    return typeOf(setting).filter(AnalysisEntry.Type::holdsState).isPresent();
  }

  private Optional<AnalysisEntry.Type> typeOf(Statement setting) {
    return Optional.ofNullable(cursor.head()).flatMap(vocabulary::analysis).stream()
        .flatMap(entry -> entry.settings().stream())
        .filter(known -> setting.sets(known.name()))
        .map(AnalysisEntry.Setting::type)
        .findFirst();
  }

  /** Proposes the parameters that a clause may name, or what a guess may. */
  void mentioned(Role role) {
    declared(role, own -> !own.is(NamedTerm.class) && !own.is(Input.class));
    Statement statement = cursor.statement();
    if (role == Role.STATE
        && statement != null
        && (statement.is(RotatingSolution.class) || statement.is(PeriodicSolution.class))) {
      Help help =
          statement.is(RotatingSolution.class) ? vocabulary.frequency() : vocabulary.period();
      proposals.add(help.code(), "", role, Snippet.of(help.code()), help);
    }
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
        List<String> variables = own.variables().stream().map(Token::text).toList();
        if (role == Role.FUNCTION) {
          proposals.add(
              name,
              "(" + String.join(", ", variables) + ")",
              role,
              call(name, variables),
              hovers.declared(own));
        } else {
          String detail = role == Role.PARAMETER ? " " + own.excerpt(2, DETAIL) : "";
          proposals.add(name, detail, role, Snippet.of(name), hovers.declared(own));
        }
      }
    }
  }

  private boolean isDelay(Statement statement) {
    Optional<Call> call = cursor.call();
    if (call.isPresent()) {
      return call.get().target().role() == Role.STATE;
    }
    return (statement.sets("delay") && last().is("=")) || last().is(BY);
  }

  private Token last() {
    List<Word> before = cursor.before();
    return before.get(before.size() - 1).token();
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
        proposals.add(
            name,
            function.signature().substring(name.length()),
            role,
            call(name, function.parameters()),
            help);
      }
    }
  }

  private static Snippet call(String name, List<String> parameters) {
    Snippet call = Snippet.of(name + "(");
    for (String parameter : parameters) {
      call = call.text(call.fields().isEmpty() ? "" : ", ").field(parameter);
    }
    return call.text(")");
  }

  private void plain(String name, Role role, Help help) {
    proposals.add(name, "", role, Snippet.of(name), help);
  }
}
