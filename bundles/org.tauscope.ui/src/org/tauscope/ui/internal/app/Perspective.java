package org.tauscope.ui.internal.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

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
    // Views of other plug-ins open here.
    results.addPlaceholder("*");
    IFolderLayout point = layout.createFolder("point", IPageLayout.BOTTOM, 0.62f, "results");
    addViews(point, "spectrum", "time", "kernel");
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
