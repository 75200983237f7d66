package org.tauscope.ui.tests.pages;

import org.eclipse.swt.custom.StyledText;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;

/** The Explanation view. */
public final class ExplanationPage {
  private ExplanationPage() {}

  /** Waits until the view holds a text, and returns all that it says. */
  public static String await(String part) {
    StyledText words =
        Widgets.first(Workbench.showView("org.tauscope.ui.views.explanation"), StyledText.class);
    return Driver.await("an explanation with " + part, words::getText, text -> text.contains(part));
  }
}
