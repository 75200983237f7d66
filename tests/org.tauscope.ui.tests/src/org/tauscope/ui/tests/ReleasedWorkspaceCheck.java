package org.tauscope.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;
import org.tauscope.ui.tests.pages.EditorPage;
import org.tauscope.ui.tests.pages.MapPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.ResultPage;
import org.tauscope.ui.tests.pages.Workbench;

/** Looks at the window from inside the workbench that {@link ReleasedWorkspaceTest} starts. */
public final class ReleasedWorkspaceCheck implements IStartup {
  static final String PROPERTY = "tauscope.checkReleasedWorkspace";
  static final String PASSED = "The workspace is whole.";

  private static final String VIEWS = "org.tauscope.ui.views.";
  private static final String RATE = "org.example.released.rate";

  @Override
  public void earlyStartup() {
    if (Boolean.getBoolean(PROPERTY)) {
      try {
        check();
        System.out.println(PASSED);
      } catch (AssertionError | RuntimeException e) {
        e.printStackTrace();
      } finally {
        Driver.display().asyncExec(PlatformUI.getWorkbench()::close);
      }
    }
  }

  private static void check() {
    assertTrue(EditorPage.of("decay.tau").text().startsWith("param a = -0.75"));
    IEditorReference[] editors = Driver.call(() -> Workbench.page().getEditorReferences());
    assertEquals(
        Set.of("hayes.tau", "decay.tau"),
        Driver.call(
            () -> Stream.of(editors).map(IEditorReference::getName).collect(Collectors.toSet())));

    new MapPage().awaitResult("rates");
    assertEquals(-0.75, ResultPage.inFront("spectrum").awaitResult("leading").cell(0, "re"));
    Label rate = Widgets.first(Workbench.view(RATE), Label.class);
    Driver.await("the plug-in's view", rate::getText, "rate -0.75"::equals);
    Workbench.view(VIEWS + "optimum");
    assertEquals(
        Set.of(
            VIEWS + "parameters",
            "org.tauscope.ui.problems",
            IPageLayout.ID_OUTLINE,
            VIEWS + "optimum"),
        stackOf(VIEWS + "optimum"));
    assertEquals(
        Set.of(VIEWS + "map", VIEWS + "locus", VIEWS + "intervals"), stackOf(VIEWS + "map"));

    new ParametersPage().enter("a", "-2");
    Driver.await("the plug-in's view", rate::getText, "rate -2"::equals);

    Driver.run(
        () ->
            Stream.of(editors)
                .filter(editor -> editor.getName().equals("hayes.tau"))
                .forEach(editor -> Workbench.page().activate(editor.getPart(true))));
    EditorPage.of("hayes.tau").awaitText(text -> text.contains("x(t - tau)"));
    for (String view : List.of("locus", "intervals", "optimum", "time", "kernel")) {
      assertEquals(1, Widgets.all(Workbench.showView(VIEWS + view), Canvas.class).size(), view);
    }
  }

  private static Set<String> stackOf(String view) {
    return Driver.call(
        () ->
            Workbench.page()
                .findView(view)
                .getSite()
                .getService(MPart.class)
                .getCurSharedRef()
                .getParent()
                .getChildren()
                .stream()
                .filter(MUIElement::isToBeRendered)
                .map(MUIElement::getElementId)
                .collect(Collectors.toSet()));
  }
}
