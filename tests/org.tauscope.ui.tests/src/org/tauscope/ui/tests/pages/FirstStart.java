package org.tauscope.ui.tests.pages;

/** What the workbench showed when it started on an empty workspace, before any test touched it. */
public record FirstStart(String title, double colouredShare, String explanation) {
  private static FirstStart seen;

  public static synchronized FirstStart observe() {
    if (seen == null) {
      ResultPage map = ResultPage.inFront("map").awaitResult("domain");
      String explanation = ExplanationPage.await("Stability Map   domain");
      Workbench.awaitNoJob("Drawing");
      int[] pixels = map.awaitPlot();
      seen = new FirstStart(Workbench.title(), ResultPage.colouredShare(pixels), explanation);
    }
    return seen;
  }
}
