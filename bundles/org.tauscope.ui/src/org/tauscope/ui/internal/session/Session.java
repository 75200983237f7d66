package org.tauscope.ui.internal.session;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Value;
import org.tauscope.ui.internal.Ui;
import org.tauscope.ui.internal.files.SpecFiles;

/** The work on one open spec: its analyses, and the point that sliders and clicks have chosen. */
public final class Session {
  private final ITextEditor editor;
  private final LiveText text;
  private final Map<Source, Run> runs = new LinkedHashMap<>();

  /** The run that the views of each kind show; the kind that was run last comes last. */
  private final Map<String, Run> inFront = new LinkedHashMap<>();

  private Tuning tuning = Tuning.NONE;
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

  /** Returns what sliders and clicks have changed against the spec. */
  public Tuning tuning() {
    return tuning;
  }

  /** Returns the last reading that was free of errors. */
  public Optional<Spec> lastValid() {
    return Optional.ofNullable(lastValid);
  }

  /** Returns the parameters at the present point. */
  public List<Binding> point() {
    return lastValid == null ? List.of() : lastValid.parameters(tuning);
  }

  /** Returns all runs. */
  public List<Run> runs() {
    return List.copyOf(runs.values());
  }

  /** Returns the analysis that the user ran last. */
  public Optional<Source> lastRun() {
    return Optional.ofNullable(lastRun);
  }

  /** Returns the last run, among those that views show, whose kind passes a test. */
  public Optional<Run> inFront(Predicate<String> kinds) {
    return inFront.values().stream()
        .filter(run -> kinds.test(run.source().kind()))
        .reduce((earlier, later) -> later);
  }

  /** Makes the views of a run's kind show that run. */
  public void bringToFront(Run run) {
    inFront.remove(run.source().kind());
    inFront.put(run.source().kind(), run);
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
    engage(spec);
    sources.forEach(source -> runOf(source).startOver(spec));
    for (int i = sources.size() - 1; i >= 0; i--) {
      lastRun = sources.get(i);
      bringToFront(runOf(lastRun));
      ResultViews.get().reveal(sources.get(i).kind());
    }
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
            spec.blocks().forEach(b -> firsts.putIfAbsent(Kinds.AT_POINT.contains(b.kind()), b));
            run(spec, List.copyOf(firsts.values()));
          }
        });
  }

  /** Sets a parameter, and has the visible results follow. */
  public void tune(String parameter, Value value) {
    // A map that is out of date may still have a parameter that the spec has lost.
    if (lastValid == null || !lastValid.takes(parameter, value)) {
      return;
    }
    Tuning rest = tuning.without(parameter::equals);
    boolean asWritten = lastValid.parameters(rest).contains(new Binding(parameter, value));
    retune(asWritten ? rest : tuning.with(parameter, value));
  }

  /** Sets several parameters, and turns the views of one point to the new point. */
  public void pick(List<Binding> values) {
    values.forEach(binding -> tune(binding.name(), binding.value()));
    pointSources().forEach(source -> bringToFront(runOf(source)));
  }

  /** Gives some parameters the values of the spec again. */
  public void reset(Predicate<String> parameters) {
    retune(tuning.without(parameters));
  }

  /** Puts the tuned values into the text, as one edit that can be undone. */
  public void writeTuning() {
    whenValid(
        spec -> {
          MultiTextEdit edit = new MultiTextEdit();
          tuning.values().forEach((name, value) -> edit.addChild(spec.replacement(name, value)));
          tuning = Tuning.NONE;
          text.apply(edit);
          runs.values().forEach(Run::expire);
        });
  }

  /** Appends a block to the text, as an edit that can be undone, and runs it from there. */
  public void write(Source.Draft draft) {
    String gap = text.get().endsWith("\n") || text.get().endsWith("\r") ? "\n" : "\n\n";
    int end = text.get().length();
    text.apply(new InsertEdit(end, (gap + draft.text()).replace("\n", text.lineEnd())));
    editor.selectAndReveal(text.get().length(), 0);
    drop(draft::equals);
    whenValid(spec -> run(spec, new Source.Block(draft.kind(), draft.name())));
  }

  /** Returns the reading of the present text, if it is ready and free of errors. */
  Optional<Spec> validSpec() {
    return lastValid().filter(spec -> spec.text().equals(text.get()));
  }

  void dispose() {
    text.dispose();
    drop(source -> true);
  }

  private void retune(Tuning fresh) {
    tuning = fresh;
    validSpec().ifPresent(this::engage);
    Sessions.get().changed();
  }

  /** Readies the views of one point, and forgets the blocks that were deleted. */
  private void engage(Spec spec) {
    drop(source -> source instanceof Source.Block && !spec.blocks().contains(source));
    for (Source source : pointSources()) {
      Run run = runOf(source);
      run.expire();
      inFront.putIfAbsent(source.kind(), run);
    }
    Sessions.get().changed();
  }

  private static List<Source.AtPoint> pointSources() {
    return Kinds.AT_POINT.stream()
        .filter(kind -> Registry.installed().analysis(kind).isPresent())
        .map(Source.AtPoint::new)
        .toList();
  }

  private Run runOf(Source source) {
    return runs.computeIfAbsent(source, key -> new Run(this, source));
  }

  private void drop(Predicate<Source> which) {
    runs().stream().filter(run -> which.test(run.source())).forEach(Run::cancel);
    runs.keySet().removeIf(which);
    inFront.values().removeIf(run -> which.test(run.source()));
  }

  /** A value that the user types into the text wins over an earlier slider. */
  private void accept(Spec spec) {
    Spec before = lastValid;
    if (spec.fault().isEmpty()) {
      if (before != null) {
        tuning = tuning.without(name -> !spec.written(name).equals(before.written(name)));
        Map<String, Value> values = tuning.values();
        tuning =
            tuning.without(name -> !spec.takes(name, Objects.requireNonNull(values.get(name))));
      }
      lastValid = spec;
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
