package org.tauscope.dsl.ide.editing;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.core.study.Value;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.ide.internal.XtextServices;
import org.tauscope.dsl.ide.internal.completion.Completion;
import org.tauscope.dsl.ide.internal.format.Comments;
import org.tauscope.dsl.ide.internal.format.Layout;
import org.tauscope.dsl.ide.internal.help.Hovers;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.ScannedSpec;
import org.tauscope.dsl.language.Word;
import org.tauscope.model.Spec;

/**
 * The language services for one text, which never changes. Thread-safe: the methods that walk the
 * tree take turns, and those that need only tokens never wait for them.
 */
public final class SpecDocument {
  private final SpecServices services;
  private final String text;
  private final Supplier<ScannedSpec> scanned;
  private final Supplier<Reading> reading;
  private final Supplier<Boolean> parsed;
  private final Supplier<List<Occurrence>> names;

  SpecDocument(SpecServices services, String text) {
    this.services = services;
    this.text = text;
    scanned = Suppliers.memoize(() -> new ScannedSpec(text, services.vocabulary()::role));
    reading = Suppliers.memoize(() -> services.reader().read(text));
    parsed = Suppliers.memoize(this::parse);
    names = Suppliers.memoize(() -> Occurrence.allIn(reading.get().spec()));
  }

  /** Returns the text. */
  public String text() {
    return text;
  }

  /** Returns a part of the text. */
  public String text(ITextRegion region) {
    return text.substring(region.getOffset(), region.getOffset() + region.getLength());
  }

  /** Returns the tokens with their roles, for colouring. */
  public List<Word> words() {
    return scanned.get().words();
  }

  /** Returns the name or keyword that a cursor is in or beside. */
  public Optional<Word> wordAt(int offset) {
    return scanned.get().wordAt(offset);
  }

  /** Returns the text with blanks in place of its comments. */
  public String withoutComments() {
    return scanned.get().withoutComments();
  }

  /** Returns the diagnostics of the command line, with their quick fixes. */
  public List<EditorDiagnostic> problems() {
    QuickFixes problems = new QuickFixes(scanned.get(), services.vocabulary());
    return reading.get().diagnostics().stream().map(problems::of).toList();
  }

  /** Returns the errors that keep the text from being parsed. */
  public List<Diagnostic> syntaxErrors() {
    return parsed.get() ? List.of() : reading.get().diagnostics();
  }

  private boolean parse() {
    ICompositeNode root = NodeModelUtils.getNode(reading.get().spec());
    return root == null
        ? words().stream().allMatch(word -> word.role() == Role.COMMENT)
        : Streams.stream(root.getRootNode().getAsTreeIterable())
            .allMatch(node -> node.getSyntaxErrorMessage() == null);
  }

  /** Returns what may be written at a cursor, the likeliest first. */
  public List<Proposal> proposals(int offset) {
    return Completion.at(scanned.get(), services.vocabulary(), Math.min(offset, text.length()));
  }

  /** Explains the word at a cursor. */
  public Optional<Help> help(int offset) {
    return new Hovers(scanned.get(), services.vocabulary(), this::value).at(offset);
  }

  private synchronized Optional<Value> value(String parameter) {
    return reading.get().value(parameter);
  }

  /** Returns the name at a cursor, if the spec itself defines it. */
  public Optional<Occurrence> nameAt(int offset) {
    return wordAt(offset)
        .flatMap(
            word ->
                names().stream()
                    .filter(name -> name.region().contains(word.token().region()))
                    .findFirst());
  }

  /** Returns the definition and the uses of the name at a cursor, in the order of the text. */
  public List<Occurrence> occurrences(int offset) {
    return nameAt(offset)
        .map(
            name ->
                names().stream()
                    .filter(other -> other.definition().equals(name.definition()))
                    .toList())
        .orElse(List.of());
  }

  synchronized List<Occurrence> names() {
    return names.get();
  }

  /** Returns the place of the name at a cursor, if it can be renamed. */
  public ITextRegion renamable(int offset) throws EditRefusedException {
    requireSyntax("renaming");
    return nameAt(offset)
        .orElseThrow(
            () -> new EditRefusedException("Only a name that this spec defines can be renamed."))
        .region();
  }

  /** Returns the edits that give the name at a cursor a new spelling. */
  public List<ReplaceRegion> rename(int offset, String name) throws EditRefusedException {
    return Renaming.of(services, this, offset, name);
  }

  /** Returns the edits that lay out the text, or tells why there are none. */
  public List<ReplaceRegion> format() throws EditRefusedException {
    requireSyntax("formatting");
    return layout();
  }

  /** Returns the edits that lay out the text; none if it has a syntax error. */
  public List<ReplaceRegion> layout() {
    if (!syntaxErrors().isEmpty()) {
      return List.of();
    }
    List<Integer> doubts =
        reading.get().diagnostics().stream()
            .filter(found -> found.code() == IssueCode.DOUBTFUL)
            .map(found -> found.span().offset())
            .toList();
    return Layout.of(scanned.get(), doubts);
  }

  /** Returns the edits that turn the lines of a selection into comments, or back. */
  public List<ReplaceRegion> toggleComment(int start, int end) {
    return Comments.toggle(text, start, end);
  }

  /** Returns the declarations, each block with its entries. */
  public synchronized List<DocumentSymbol> outline() {
    return XtextServices.outline(treeForXtext());
  }

  /** Returns what one of the outline's symbols stands for. */
  public static Role role(DocumentSymbol symbol) {
    return switch (symbol.getKind()) {
      case Constant -> Role.PARAMETER;
      case Variable -> Role.STATE;
      case Function -> Role.KERNEL;
      case Struct -> Role.BLOCK;
      case Event -> Role.ANALYSIS;
      case Property -> Role.SETTING;
      default -> Role.KEYWORD;
    };
  }

  /** Returns the runs of lines that can be folded. */
  public synchronized List<FoldingRange> folds() {
    return XtextServices.folds(treeForXtext(), new Lines(textForXtext()));
  }

  private Spec treeForXtext() {
    String safe = textForXtext();
    return (safe.equals(text) ? reading.get() : services.reader().read(safe)).spec();
  }

  /**
   * Xtext reads past a final CR when it counts lines. With an LF behind it, the lines are the same.
   */
  private String textForXtext() {
    return text.endsWith("\r") ? text + "\n" : text;
  }

  private void requireSyntax(String action) throws EditRefusedException {
    List<Diagnostic> errors = syntaxErrors();
    if (!errors.isEmpty()) {
      throw new EditRefusedException(
          "Mend the error in line " + errors.get(0).span().line() + " before " + action + ".");
    }
  }
}
