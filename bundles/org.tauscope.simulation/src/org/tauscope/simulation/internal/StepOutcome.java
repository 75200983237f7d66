package org.tauscope.simulation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Curve;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Points;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.Trajectory;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.simulation.internal.integration.Termination;

/** The result of {@code step}. */
record StepOutcome(AnalysisRequest request, List<Course> courses, List<String> solvers)
    implements Result {
  /** An overshoot below this share is the error of the integration. */
  private static final double NEGLIGIBLE = 1e-7;

  /**
   * One panel's response.
   *
   * @param finalValue NaN unless the system is stable
   */
  record Course(
      String input,
      String output,
      Spectrum spectrum,
      double finalValue,
      Termination termination,
      Samples rows,
      StepTrace trace,
      Points drawn) {
    /**
     * Returns the share by which the peak lies beyond the final value; NaN if that is 0 or lacking.
     */
    double overshoot() {
      double share = finalValue == 0 ? Double.NaN : trace.peak() / finalValue - 1;
      return share < NEGLIGIBLE ? 0 : share;
    }

    /**
     * Returns when it came to stay in the band. That is NaN unless it has stayed there for half a
     * swing of the leading mode, or for that mode's decay time if that is shorter.
     */
    double settlingTime() {
      double watched = termination.time() - trace.lastOutside();
      double needed =
          Math.min(
              -1 / spectrum.re(),
              spectrum.im() > 0 ? Math.PI / spectrum.im() : Double.POSITIVE_INFINITY);
      return Double.isFinite(finalValue) && watched >= Math.min(needed, termination.time() / 4)
          ? trace.lastOutside()
          : Double.NaN;
    }
  }

  @Override
  public List<Table> tables() {
    return List.of(
        new PanelTable(
            "",
            request.panels(),
            List.of("t", courses.get(0).output()),
            courses.stream().map(course -> course.rows().size()).toList(),
            (panel, row, column) -> courses.get(panel).rows().cell(row, column)));
  }

  @Override
  public Figure figure() {
    List<Layer> layers = new ArrayList<>(List.of(Rule.atY(0, Ink.GUIDE)));
    for (int panel = 0; panel < courses.size(); panel++) {
      Course course = courses.get(panel);
      if (Double.isFinite(course.finalValue())) {
        layers.add(
            0,
            Rule.atY(course.finalValue(), Ink.GUIDE)
                .stroked(Stroke.DASHED)
                .named(Label.text("final value")));
      }
      layers.add(Curve.of(course.drawn(), Ink.series(panel)).named(Titles.of(request, panel)));
    }
    return Figure.of(
        org.tauscope.core.figure.Panel.of(
                Axis.of(Label.name("t")), Axis.of(Label.name(courses.get(0).output())))
            .with(layers));
  }

  @Override
  public List<String> summary() {
    List<String> words = new ArrayList<>();
    for (Course course : courses) {
      String title = Titles.words(request, words.size());
      words.add(
          (title.isEmpty() ? "" : title + ". ")
              + words(course)
              + (course.termination().note().isEmpty() ? "" : " " + course.termination().note()));
    }
    return words;
  }

  private static String words(Course course) {
    String output = Label.name(course.output()).plain();
    if (Double.isNaN(course.finalValue())) {
      return switch (course.spectrum().status()) {
        case UNSTABLE -> "The linearised system is unstable, so there is no final value.";
        case FAILED, INVALID ->
            "There is no verdict on stability, and so no final value: "
                + course.spectrum().note()
                + ".";
        default ->
            "The linearised system has a root on the imaginary axis, so no final value is given.";
      };
    }
    String peak =
        Numbers.brief(course.trace().peak())
            + " at t = "
            + Numbers.brief(course.trace().peakTime());
    String start = "After a unit step of " + Label.name(course.input()).plain() + ", " + output;
    String motion =
        course.finalValue() == 0
            ? " reaches " + peak + " and returns to 0."
            : " tends to "
                + Numbers.brief(course.finalValue())
                + (course.overshoot() > 0
                    ? ". It overshoots by "
                        + Numbers.rounded(100 * course.overshoot(), 3)
                        + "%, to "
                        + peak
                        + "."
                    : ", without overshoot up to t = "
                        + Numbers.brief(course.termination().time())
                        + ".");
    String band =
        "within 2% of " + (course.finalValue() == 0 ? "that peak's size" : "the final value");
    return start
        + motion
        + (Double.isNaN(course.settlingTime())
            ? " The run is too short to show when it settles " + band + "; raise 'until'."
            : " From t = "
                + Numbers.brief(course.settlingTime())
                + " to the end of the run it stays "
                + band
                + ".");
  }

  @Override
  public Map<String, Object> facts() {
    List<Map<String, Object>> panels = new ArrayList<>();
    for (Course course : courses) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("status", course.spectrum().status().label());
      facts.put("final", course.finalValue());
      facts.put("peak", course.trace().peak());
      facts.put("peak_time", course.trace().peakTime());
      facts.put("overshoot", course.overshoot());
      facts.put("settling_time", course.settlingTime());
      facts.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
      panels.add(facts);
    }
    return Map.of("panels", panels);
  }

  @Override
  public boolean hasFailures() {
    return courses.stream()
        .anyMatch(course -> course.termination().ending() == Trajectory.Ending.FAILED);
  }
}
