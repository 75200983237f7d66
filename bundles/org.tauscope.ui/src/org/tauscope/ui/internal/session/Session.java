package org.tauscope.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;
import org.tauscope.ui.OpenSpec;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.files.SpecFiles;

/** The work on one open spec: its analyses, and the point that sliders and clicks have chosen. */
public final class Session implements OpenSpec {
  private final ITextEditor editor;
  private final LiveText text;
  private final Map<Source, SessionRun> runs = new LinkedHashMap<>();

  /**
   * The one run of each kind and role that views show. Of those that share a view, the last is
   * seen.
   */
  private final List<SessionRun> inFront = new ArrayList<>();

  /** The ranges of the sliders, which grow until the text changes. */
  private final Map<String, Sweep> ranges = new HashMap<>();

  private ParameterChanges changes = ParameterChanges.NONE;
  private List<Binding> point = List.of();
  private @Nullable Spec lastValid;
  private @Nullable Source lastRun;

  Session(ITextEditor editor, IDocument document) {
    this.editor = editor;
    text = new LiveText(document, this::accept);
  }

  /** Returns the name of the spec's file. */
  public String name() {
    return editor.getEditorInput().getName();
  }

  /** Returns where the spec's file lies. */
  public Optional<Path> location() {
    return SpecFiles.location(editor.getEditorInput());
  }

  /** Returns the text. */
  public LiveText text() {
    return text;
  }

  /** Returns the position of the editor's cursor. */
  public int cursor() {
    return editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        ? selection.getOffset()
        : 0;
  }

  ParameterChanges parameterChanges() {
    return changes;
  }

  @Override
  public Map<String, String> changes() {
    Map<String, String> written = new LinkedHashMap<>();
    changes.values().forEach((name, value) -> written.put(name, ParameterChanges.literal(value)));
    return written;
  }

  @Override
  public boolean hasError() {
    return text.latest().flatMap(Spec::fault).isPresent();
  }

  @Override
  public String comment(String parameter) {
    return lastValid == null ? "" : lastValid.comment(parameter);
  }

  @Override
  public Sweep range(String parameter) {
    double value =
        Ranges.number(point, parameter)
            .orElseThrow(() -> new IllegalArgumentException("the spec has no number " + parameter));
    Sweep known =
        ranges.computeIfAbsent(parameter, name -> Ranges.of(lastValid().orElseThrow(), name));
    Sweep range = Ranges.including(known, value);
    ranges.put(parameter, range);
    return range;
  }

  @Override
  public OptionalDouble evaluate(String typed) {
    return Spec.number(typed);
  }

  /** Returns the last reading that was free of errors. */
  public Optional<Spec> lastValid() {
    return Optional.ofNullable(lastValid);
  }

  @Override
  public List<Binding> point() {
    return point;
  }

  @Override
  public List<SessionRun> runs() {
    return List.copyOf(runs.values());
  }

  /** Returns the analysis that the user ran last. */
  public Optional<Source> lastRun() {
    return Optional.ofNullable(lastRun);
  }

  /** Returns the last run, among those that views show, whose source passes a test. */
  Optional<SessionRun> inFront(Predicate<Source> sources) {
    return inFront.stream()
        .filter(run -> sources.test(run.source()))
        .reduce((earlier, later) -> later);
  }

  /** Makes the views of a run's kind show that run. */
  void bringToFront(SessionRun run) {
    inFront.removeIf(other -> other.source().isLike(run.source()));
    inFront.add(run);
    Sessions.get().changed();
  }

  /** Calls back with the reading of the present text, or shows the user its first error. */
  public void whenValid(Consumer<Spec> action) {
    text.whenRead(spec -> spec.fault().ifPresentOrElse(this::show, () -> action.accept(spec)));
  }

  /** Runs an analysis and brings its view to the front. */
  public void run(Spec spec, Source source) {
    run(spec, List.of(source));
  }

  /** Runs analyses side by side. Where their views cover one another, the first comes on top. */
  public void run(Spec spec, List<? extends Source> sources) {
    prepareRuns(spec);
    sources.forEach(source -> runOf(source).startOver(spec));
    for (int i = sources.size() - 1; i >= 0; i--) {
      lastRun = sources.get(i);
      bringToFront(runOf(lastRun));
      ResultViews.get().reveal(sources.get(i));
    }
    prepareRuns(spec);
  }

  /**
   * Fills the views for a spec that was just opened, if it is free of errors: runs its first
   * analysis of one point, and its first of any other kind.
   */
  public void runFirst() {
    text.whenRead(
        spec -> {
          if (spec.fault().isEmpty()) {
            Map<Boolean, Source> firsts = new LinkedHashMap<>();
            spec.blocks().forEach(b -> firsts.putIfAbsent(b.role() == Linking.Role.POINT, b));
            run(spec, List.copyOf(firsts.values()));
          }
        });
  }

  @Override
  public void set(String parameter, Value value) {
    // A map that is out of date may still have a parameter that the spec has lost.
    if (lastValid == null || !lastValid.takes(parameter, value)) {
      return;
    }
    ParameterChanges rest = changes.without(parameter::equals);
    boolean asWritten = lastValid.parameters(rest).contains(new Binding(parameter, value));
    replaceChanges(asWritten ? rest : changes.with(parameter, value));
  }

  @Override
  public void pick(List<Binding> values) {
    values.forEach(binding -> set(binding.name(), binding.value()));
    validSpec().ifPresent(this::prepareRuns);
    for (Source.AtPoint atPoint : pointSources()) {
      inFront.replaceAll(run -> atPoint.isLike(run.source()) ? runOf(atPoint) : run);
      if (atPoint.grid() != null) {
        ResultViews.get().reveal(atPoint);
      }
    }
    Sessions.get().changed();
  }

  @Override
  public void reset(Predicate<String> parameters) {
    replaceChanges(changes.without(parameters));
  }

  @Override
  public void writeToSpec() {
    whenValid(
        spec -> {
          MultiTextEdit edit = new MultiTextEdit();
          changes.values().forEach((name, value) -> edit.addChild(spec.replacement(name, value)));
          // The point stays where it is until the new text has been read.
          changes = ParameterChanges.NONE;
          text.apply(edit);
          runs.values().forEach(SessionRun::expire);
        });
  }

  /** Appends a block to the text, as an edit that can be undone, and runs it from there. */
  public void write(Source.Draft draft) {
    String gap = text.get().endsWith("\n") || text.get().endsWith("\r") ? "\n" : "\n\n";
    int end = text.get().length();
    text.apply(new InsertEdit(end, (gap + draft.text()).replace("\n", text.lineEnd())));
    editor.selectAndReveal(text.get().length(), 0);
    drop(draft::equals);
    whenValid(spec -> run(spec, draft.block()));
  }

  /** Returns the reading of the present text, if it is ready and free of errors. */
  Optional<Spec> validSpec() {
    return lastValid().filter(spec -> spec.text().equals(text.get()));
  }

  void dispose() {
    text.dispose();
    drop(source -> true);
  }

  private void replaceChanges(ParameterChanges fresh) {
    changes = fresh;
    point = lastValid == null ? List.of() : lastValid.parameters(changes);
    validSpec().ifPresent(this::prepareRuns);
    Sessions.get().changed();
  }

  /** Readies the views of one point, and forgets the blocks that were deleted. */
  private void prepareRuns(Spec spec) {
    drop(source -> source instanceof Source.Block && !spec.blocks().contains(source));
    List<Source.AtPoint> points = pointSources();
    drop(source -> source instanceof Source.AtPoint && !points.contains(source));
    for (Source source : points) {
      SessionRun run = runOf(source);
      run.expire();
      if (inFront(source::isLike).isEmpty()) {
        inFront.add(0, run);
      }
    }
    Sessions.get().changed();
  }

  private List<Source.AtPoint> pointSources() {
    Optional<Source> grid =
        inFront(source -> source.role() == Linking.Role.GRID).map(SessionRun::source);
    return AnalysisKinds.inRole(Linking.Role.POINT).stream()
        .map(kind -> new Source.AtPoint(kind, grid.filter(g -> g.kind().equals(kind)).orElse(null)))
        .toList();
  }

  private SessionRun runOf(Source source) {
    return runs.computeIfAbsent(source, key -> new SessionRun(this, source));
  }

  private void drop(Predicate<Source> which) {
    runs().stream().filter(run -> which.test(run.source())).forEach(SessionRun::cancel);
    runs.keySet().removeIf(which);
    inFront.removeIf(run -> which.test(run.source()));
  }

  /** A value that the user types into the text wins over an earlier slider. */
  private void accept(Spec spec) {
    Spec before = lastValid;
    if (spec.fault().isEmpty()) {
      if (before != null) {
        changes = changes.without(name -> !spec.written(name).equals(before.written(name)));
        Map<String, Value> values = changes.values();
        changes =
            changes.without(name -> !spec.takes(name, Objects.requireNonNull(values.get(name))));
      }
      lastValid = spec;
      point = spec.parameters(changes);
      ranges.clear();
    }
  }

  private void show(Spec.Fault fault) {
    editor.selectAndReveal(fault.offset(), 0);
    MessageDialog.openError(
        Ui.shell(),
        "The spec has an error",
        name() + ", line " + fault.line() + ": " + fault.message());
    editor.getSite().getPage().activate(editor);
  }
}
