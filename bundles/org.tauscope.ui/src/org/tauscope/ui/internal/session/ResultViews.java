package org.tauscope.ui.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.views.IViewRegistry;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.registry.Linking;
import org.tauscope.ui.ResultView;
import org.tauscope.ui.internal.Ui;

/** Reads the extension point {@code resultViews}, and feeds the open views from the active spec. */
public final class ResultViews {
  /** The kind of a view that takes the results for which no other view is contributed. */
  private static final String OTHERS = "*";

  private static final ResultViews INSTANCE = new ResultViews();

  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private final Map<IViewPart, Optional<TaskResult>> delivered = new WeakHashMap<>();

  /** Searching the window for its views is too slow to repeat on each move of a slider. */
  private @Nullable List<IViewPart> open;

  /**
   * One contribution.
   *
   * @param view the identifier of the view
   * @param label the name of the view
   * @param analysis the kind whose results it shows
   * @param link for the analysis "*", the only role that it takes; empty for any
   * @param origin the bundle that contributes it
   */
  public record Entry(String view, String label, String analysis, String link, String origin) {
    /** Returns whether the view shows an analysis of one point. */
    public boolean isOfPoint() {
      return link.equals("point") || AnalysisKinds.role(analysis) == Linking.Role.POINT;
    }
  }

  private ResultViews() {
    IViewRegistry views = PlatformUI.getWorkbench().getViewRegistry();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.BUNDLE, "resultViews")) {
      String origin = element.getContributor().getName();
      String id = String.valueOf(element.getAttribute("view"));
      String analysis = element.getAttribute("analysis");
      String link = Objects.requireNonNullElse(element.getAttribute("link"), "");
      IViewDescriptor view = views.find(id);
      if (view == null) {
        leaveOut(id, origin, "no view with that id is contributed to org.eclipse.ui.views");
      } else if (analysis == null) {
        leaveOut(id, origin, "it names no analysis");
      } else if (!link.isEmpty() && !(analysis.equals(OTHERS) && link.matches("none|point|grid"))) {
        leaveOut(id, origin, "its link must be none, point or grid, beside analysis=\"*\"");
      } else {
        entries.add(new Entry(id, view.getLabel(), analysis, link, origin));
      }
    }
    // The built-in view of a kind stays the one that a run brings to the front.
    entries.sort(Comparator.comparing(entry -> !entry.origin().equals("org.tauscope.ui.views")));
  }

  /** Returns the one instance. */
  public static ResultViews get() {
    return INSTANCE;
  }

  /** Returns the contributions that can be used. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Returns a sentence for each view that was left out or has failed. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** Returns the run of the active spec that a view shows. */
  public Optional<SessionRun> shownIn(String view) {
    return Sessions.get()
        .active()
        .flatMap(session -> session.inFront(source -> shows(view, source)));
  }

  /** Returns whether a view takes the results of a run. */
  public boolean shows(String view, SessionRun run) {
    return shows(view, run.source());
  }

  private boolean shows(String view, Source source) {
    return viewsOf(source).anyMatch(entry -> entry.view().equals(view));
  }

  /** Returns the runs whose views the user can see. */
  public List<SessionRun> visibleRuns() {
    return openViews()
        .filter(view -> view.getSite().getPage().isPartVisible(view))
        .flatMap(view -> shownIn(view.getSite().getId()).stream())
        .distinct()
        .toList();
  }

  /** Brings a view of an analysis to the front unless one is there, and leaves the focus alone. */
  void reveal(Source source) {
    IWorkbenchPage page = Ui.page().orElse(null);
    Entry first = viewsOf(source).findFirst().orElse(null);
    if (page == null
        || first == null
        || openViews().anyMatch(v -> page.isPartVisible(v) && shows(v.getSite().getId(), source))) {
      return;
    }
    try {
      page.bringToTop(page.showView(first.view(), null, IWorkbenchPage.VIEW_CREATE));
    } catch (PartInitException e) {
      Ui.refuse("Cannot open the view " + first.label() + " of " + first.origin() + ".", e);
    }
  }

  void partsChanged() {
    open = null;
  }

  void update() {
    visibleRuns().forEach(SessionRun::follow);
    openViews().forEach(this::feed);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two results by value would cost too much.
  private void feed(IViewPart part) {
    String id = part.getSite().getId();
    if (!(part instanceof ResultView view)) {
      leaveOut(id, part.getSite().getPluginId(), "it does not implement ResultView");
      return;
    }
    Optional<SessionRun> run = shownIn(id);
    Optional<TaskResult> outcome = run.flatMap(SessionRun::taskResult);
    Optional<TaskResult> before = delivered.put(part, outcome);
    try {
      if (before == null || before.orElse(null) != outcome.orElse(null)) {
        outcome.map(TaskResult::result).ifPresentOrElse(view::show, view::clear);
      }
      retitle(part, run);
      view.showState(run.map(SessionRun::state).orElse(""));
    } catch (RuntimeException | LinkageError e) {
      String problem = sentence(id, part.getSite().getPluginId(), "has failed: " + Ui.reason(e));
      if (problems.add(problem)) {
        Ui.log(problem, e);
      }
      part.getViewSite().getActionBars().getStatusLineManager().setErrorMessage(problem);
    }
  }

  /** A view that stands in for a kind without one of its own takes that kind's name meanwhile. */
  private void retitle(IViewPart part, Optional<SessionRun> run) {
    String id = part.getSite().getId();
    List<Entry> own = entries.stream().filter(entry -> entry.view().equals(id)).toList();
    if (own.size() > 1 || own.get(0).analysis().equals(OTHERS)) {
      String title =
          run.filter(shown -> !shown.kind().equals(own.get(0).analysis()))
              .map(SessionRun::label)
              .orElse(own.get(0).label());
      MPart tab = part.getSite().getService(MPart.class);
      if (tab != null && !title.equals(tab.getLabel())) {
        tab.setLabel(title);
      }
    }
  }

  /** Returns the views that name a kind; without any, those for its role; or else those for all. */
  private Stream<Entry> viewsOf(Source source) {
    String role = source.role().name().toLowerCase(Locale.ROOT);
    // The views of a kind that describes a point expect no result of a grid.
    boolean usual = source.role() == AnalysisKinds.role(source.kind());
    return Stream.of(
            usual ? entriesFor(source.kind(), "") : List.<Entry>of(),
            entriesFor(OTHERS, role),
            entriesFor(OTHERS, ""))
        .filter(found -> !found.isEmpty())
        .limit(1)
        .flatMap(List::stream);
  }

  private List<Entry> entriesFor(String analysis, String link) {
    return entries.stream()
        .filter(entry -> entry.analysis().equals(analysis) && entry.link().equals(link))
        .toList();
  }

  private Stream<IViewPart> openViews() {
    if (open == null) {
      open =
          Ui.page().stream()
              .flatMap(page -> Stream.of(page.getViewReferences()))
              .filter(
                  reference -> entries.stream().anyMatch(e -> e.view().equals(reference.getId())))
              .flatMap(reference -> Stream.ofNullable(reference.getView(false)))
              .toList();
    }
    return open.stream();
  }

  private void leaveOut(String view, String origin, String reason) {
    problems.add(sentence(view, origin, "was left out: " + reason));
  }

  private static String sentence(String view, String origin, String fate) {
    return "The result view '" + view + "' of " + origin + " " + fate + ".";
  }
}
