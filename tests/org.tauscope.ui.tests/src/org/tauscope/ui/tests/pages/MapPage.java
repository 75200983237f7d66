package org.tauscope.ui.tests.pages;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Widgets;

/** The Stability Map view, for a map of one panel over two parameters. */
public final class MapPage extends ResultPage {
  private static final Pattern NUMBER = Pattern.compile("(\\w+) = (-?[\\d.]+(?:e-?\\d+)?)");

  /**
   * What the line below the map says.
   *
   * @param text all of it
   * @param values the numbers in it, by name
   */
  public record Readout(String text, Map<String, Double> values) {
    public double get(String name) {
      return values.get(name);
    }
  }

  public MapPage() {
    this("map");
  }

  /** Another view whose figure is pickable. */
  public MapPage(String view) {
    super(inFront(view).root);
  }

  /** Moves the pointer to a place, given as shares of the view, and reads what is under it. */
  public Readout hover(double across, double down) {
    return Driver.await(
        "a value under the pointer",
        () -> {
          String text = readoutAt(across, down);
          return new Readout(
              text,
              NUMBER
                  .matcher(text)
                  .results()
                  .collect(Collectors.toMap(m -> m.group(1), m -> Double.valueOf(m.group(2)))));
        },
        readout -> !readout.values().isEmpty());
  }

  /** Moves the pointer to a place, and returns the line below the plot as it is. */
  public String readoutAt(double across, double down) {
    Widgets.mouse(canvas(), SWT.MouseMove, at(across, down), 0);
    return Driver.call(
        () -> Widgets.all(root, Label.class).stream().reduce((a, b) -> b).orElseThrow().getText());
  }

  /** Clicks a place, and returns what was under the pointer. */
  public Readout click(double across, double down) {
    hover(across, down);
    // In one turn of the UI thread, so that no new picture comes between the readout and the click.
    return Driver.call(
        () -> {
          Readout readout = hover(across, down);
          Widgets.mouse(canvas(), SWT.MouseDown, at(across, down), 1);
          Widgets.mouse(canvas(), SWT.MouseUp, at(across, down), 1);
          return readout;
        });
  }

  /** Turns the wheel one notch forward. */
  public void zoomIn(double across, double down) {
    hover(across, down);
    Widgets.mouse(canvas(), SWT.MouseVerticalWheel, at(across, down), 3);
  }

  /** Drags the map sideways. */
  public void drag(double from, double to) {
    hover(from, 0.5);
    Widgets.mouse(canvas(), SWT.MouseDown, at(from, 0.5), 1);
    Widgets.mouse(canvas(), SWT.MouseMove, at(to, 0.5), 0);
    Widgets.mouse(canvas(), SWT.MouseUp, at(to, 0.5), 1);
  }

  /**
   * Waits until the first and last value of the horizontal parameter in the data are acceptable.
   */
  public double[] awaitRange(Predicate<double[]> acceptable) {
    return Driver.poll(
        "the range of the map",
        () -> {
          DoubleSummaryStatistics values =
              copyData().stream()
                  .skip(1)
                  .mapToDouble(row -> Double.parseDouble(row.get(0)))
                  .summaryStatistics();
          return new double[] {values.getMin(), values.getMax()};
        },
        acceptable);
  }

  private Point at(double across, double down) {
    Point size = Driver.call(canvas()::getSize);
    return new Point((int) (across * size.x), (int) (down * size.y));
  }
}
