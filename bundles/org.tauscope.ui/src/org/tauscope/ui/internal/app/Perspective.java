package org.tauscope.ui.internal.app;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tauscope.ui.internal.session.ResultViews;

/**
 * The layout: the spec and its parameters on the left, results and the picked point on the right.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.tauscope.ui.perspective";
  private static final String VIEWS = "org.tauscope.ui.views.";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.32f, editor);
    addViews(results, "map", "locus", "intervals", "optimum");

    IFolderLayout point = layout.createFolder("point", IPageLayout.BOTTOM, 0.62f, "results");
    addViews(point, "spectrum", "time", "kernel");
    Set<String> placed = new HashSet<>();
    for (ResultViews.Entry entry : ResultViews.get().entries()) {
      // The other result views open beside those of their role.
      if (placed.add(entry.view()) && layout.getViewLayout(entry.view()) == null) {
        (entry.isOfPoint() ? point : results).addPlaceholder(entry.view());
      }
    }
    addViews(layout.createFolder("words", IPageLayout.RIGHT, 0.68f, "point"), "explanation");
    IFolderLayout inputs = layout.createFolder("inputs", IPageLayout.BOTTOM, 0.62f, editor);
    addViews(inputs, "parameters");
    inputs.addView(ProblemsView.ID);
    inputs.addView(IPageLayout.ID_OUTLINE);
    inputs.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
  }

  private static void addViews(IFolderLayout folder, String... names) {
    Stream.of(names).forEach(name -> folder.addView(VIEWS + name));
  }
}
