package org.tauscope.ui.tests;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;
import org.tauscope.ui.tests.pages.CleanWorkbench;
import org.tauscope.ui.tests.pages.DialogPage;
import org.tauscope.ui.tests.pages.ParametersPage;
import org.tauscope.ui.tests.pages.Workbench;

@ExtendWith(CleanWorkbench.class)
class ContributedViewTest {
  private static final String VIEW = "org.tauscope.ui.tests.leading";

  @AfterEach
  void closeView() {
    Driver.run(() -> Workbench.page().hideView(Workbench.page().findView(VIEW)));
  }

  @Test
  void aContributedViewIsInTheMenuAndFollowsTheSliders(@TempDir Path folder) {
    Workbench.open(folder.resolve("spec.tau"), Specs.SUM);
    Workbench.menu().click("Window", "Leading Root");
    Label label = Widgets.first(Workbench.view(VIEW), Label.class);
    Driver.await("an empty view", label::getText, "nothing"::equals);
    new ParametersPage().enter("c", "2");
    Driver.await("the root", label::getText, "1.25"::equals);
  }

  @Test
  void aContributedViewPicksAPointAndExports(@TempDir Path folder) {
    Workbench.open(folder.resolve("spec.tau"), Specs.SUM + "roots all {}");
    Control view = Workbench.showView(VIEW);
    Workbench.menu().click("Analysis", "Run");
    Label label = Widgets.first(view, Label.class);
    Driver.await("the root", label::getText, "-0.75"::equals);

    Widgets.click(Widgets.button(view, "Pick a = 3"));
    new ParametersPage().await("a", a -> a == 3);
    Driver.await("the root", label::getText, "3.25"::equals);

    Driver.run(() -> Workbench.page().activate(Workbench.page().findView(VIEW)));
    Workbench.menu().click("File", "Export Result…");
    DialogPage.titled("Export").awaitText("Export roots").closeWith("Cancel");
  }

  @Test
  void aContributionWithoutItsViewIsNamed() {
    Workbench.menu().click("Help", "Plug-ins…");
    DialogPage.titled("Plug-ins")
        .awaitText("'org.tauscope.ui.tests.missing' of org.tauscope.ui.tests was left out");
  }
}
