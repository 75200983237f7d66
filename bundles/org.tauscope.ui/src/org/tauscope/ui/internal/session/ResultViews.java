package org.tauscope.ui.internal.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.views.IViewRegistry;
import org.jspecify.annotations.Nullable;
import org.tauscope.ui.ResultView;
import org.tauscope.ui.internal.Ui;

/** Reads the extension point {@code resultViews}, and feeds the open views from the active spec. */
public final class ResultViews {
  /** The kind of a view that takes the results for which no other view is contributed. */
  private static final String OTHERS = "*";

  private static final ResultViews INSTANCE = new ResultViews();

  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private final Map<IViewPart, Optional<Outcome>> delivered = new WeakHashMap<>();

  /** Searching the window for its views is too slow to repeat on each move of a slider. */
  private @Nullable List<IViewPart> open;

  /**
   * One contribution.
   *
   * @param view the identifier of the view
   * @param label the name of the view
   * @param analysis the kind whose results it shows
   * @param origin the bundle that contributes it
   */
  public record Entry(String view, String label, String analysis, String origin) {}

  private ResultViews() {
    IViewRegistry views = PlatformUI.getWorkbench().getViewRegistry();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(Ui.BUNDLE, "resultViews")) {
      String origin = element.getContributor().getName();
      String id = String.valueOf(element.getAttribute("view"));
      String analysis = element.getAttribute("analysis");
      IViewDescriptor view = views.find(id);
      if (view == null) {
        leaveOut(id, origin, "no view with that id is contributed to org.eclipse.ui.views");
      } else if (analysis == null) {
        leaveOut(id, origin, "it names no analysis");
      } else {
        entries.add(new Entry(id, view.getLabel(), analysis, origin));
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
  public Optional<Run> shownIn(String view) {
    return Sessions.get().active().flatMap(session -> session.inFront(kind -> shows(view, kind)));
  }

  /** Returns whether a view takes the results of a kind. */
  public boolean shows(String view, String kind) {
    return viewsOf(kind).anyMatch(entry -> entry.view().equals(view));
  }

  /** Returns the runs whose views the user can see. */
  public List<Run> visibleRuns() {
    return openViews()
        .filter(view -> view.getSite().getPage().isPartVisible(view))
        .flatMap(view -> shownIn(view.getSite().getId()).stream())
        .distinct()
        .toList();
  }

  /** Brings a view of a kind to the front unless one is there, and leaves the focus alone. */
  void reveal(String kind) {
    IWorkbenchPage page = Ui.page().orElse(null);
    Entry first = viewsOf(kind).findFirst().orElse(null);
    if (page == null
        || first == null
        || openViews().anyMatch(v -> page.isPartVisible(v) && shows(v.getSite().getId(), kind))) {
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
    visibleRuns().forEach(Run::follow);
    openViews().forEach(this::feed);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two results by value would cost too much.
  private void feed(IViewPart part) {
    String id = part.getSite().getId();
    if (!(part instanceof ResultView view)) {
      leaveOut(id, part.getSite().getPluginId(), "it does not implement ResultView");
      return;
    }
    Optional<Run> run = shownIn(id);
    Optional<Outcome> outcome = run.flatMap(Run::outcome);
    Optional<Outcome> before = delivered.put(part, outcome);
    try {
      if (before == null || before.orElse(null) != outcome.orElse(null)) {
        outcome.map(Outcome::result).ifPresentOrElse(view::show, view::clear);
      }
      view.showState(run.map(Run::state).orElse(""));
    } catch (RuntimeException | LinkageError e) {
      String problem = sentence(id, part.getSite().getPluginId(), "has failed: " + Ui.reason(e));
      if (problems.add(problem)) {
        Ui.log(problem, e);
      }
      part.getViewSite().getActionBars().getStatusLineManager().setErrorMessage(problem);
    }
  }

  private Stream<Entry> viewsOf(String kind) {
    String wanted = entries.stream().anyMatch(e -> e.analysis().equals(kind)) ? kind : OTHERS;
    return entries.stream().filter(entry -> entry.analysis().equals(wanted));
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
