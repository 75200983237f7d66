package org.tauscope.ui.tests.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.tauscope.ui.tests.driver.Driver;
import org.tauscope.ui.tests.driver.Keyboard;
import org.tauscope.ui.tests.driver.Menus;
import org.tauscope.ui.tests.driver.Widgets;

/** A view that shows a result. */
public class ResultPage {
  private static final String VIEWS = "org.tauscope.ui.views.";

  final Control root;

  ResultPage(Control root) {
    this.root = root;
  }

  /** Waits until the workbench has brought a view to the front. */
  public static ResultPage inFront(String name) {
    return new ResultPage(Workbench.view(VIEWS + name));
  }

  /** Brings a view to the front, as a click on its tab does. */
  public static ResultPage show(String name) {
    return new ResultPage(Workbench.showView(VIEWS + name));
  }

  /** Returns the line above the result. */
  public String state() {
    return Driver.call(
        () ->
            Widgets.all(root, Label.class).stream()
                .filter(label -> label.getImage() == null)
                .findFirst()
                .map(Label::getText)
                .orElse(""));
  }

  public String awaitState(Predicate<String> acceptable) {
    return Driver.await("the state of the view", this::state, acceptable);
  }

  /** Waits for the finished result with a caption. */
  public ResultPage awaitResult(String caption) {
    awaitState(caption::equals);
    return this;
  }

  /** Clicks the link beside the state. */
  public void follow(String link) {
    Link found =
        Driver.find(
            "the link " + link,
            () ->
                Widgets.all(root, Link.class).stream()
                    .filter(l -> l.getText().contains(link))
                    .findFirst());
    Driver.start(() -> found.notifyListeners(SWT.Selection, new Event()));
  }

  /** Chooses among several analyses of the view's kind. */
  public ResultPage choose(String name) {
    Widgets.choose(Widgets.first(root, Combo.class), name);
    return this;
  }

  /** Chooses among several figures of the result. */
  public void chooseFigure(String label) {
    Widgets.click(Widgets.button(root, label));
  }

  /** Returns a cell of the view's table as a number. */
  public double cell(int row, String column) {
    return Driver.call(
        () -> {
          Table table = Widgets.first(root, Table.class);
          int index =
              Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(column);
          return Double.parseDouble(Widgets.rows(table).get(row).get(index));
        });
  }

  public Menus menu() {
    return Menus.context(canvas());
  }

  /** Returns the main table as Copy Data gives it: the header, then the rows. */
  public List<List<String>> copyData() {
    Workbench.clearClipboard();
    menu().click("Copy Data");
    String csv = (String) Workbench.clipboard(TextTransfer::getInstance);
    return csv.lines().map(line -> List.of(line.split(",", -1))).toList();
  }

  /** Exports the picture as SVG and returns that text. */
  public String exportSvg(Path folder) throws IOException {
    Path file = Files.createTempDirectory(folder, "export").resolve("picture.svg");
    menu().click("Export…");
    DialogPage.titled("Export").enter("File:", file.toString()).closeWith("Export");
    Driver.await("the exported file", () -> Files.exists(file));
    return Files.readString(file);
  }

  /** Waits until the pixels on the screen, as RGB values, are acceptable. */
  public int[] awaitPixels(Predicate<int[]> acceptable) {
    return Driver.await("the picture", () -> Widgets.pixels(canvas()), acceptable);
  }

  /** Waits until a plot, which unlike a hint has colours, is on the screen. */
  public int[] awaitPlot() {
    return awaitPixels(pixels -> colouredShare(pixels) > 0);
  }

  /** Returns the share of pixels that are far from any grey. */
  public static double colouredShare(int[] pixels) {
    return IntStream.of(pixels)
            .filter(rgb -> new RGB(rgb >> 16, rgb >> 8 & 255, rgb & 255).getHSB()[1] > 0.5)
            .count()
        / (double) pixels.length;
  }

  /** Returns the time from the start of an action until a new picture has been painted. */
  public long nanosToRedraw(Runnable action) {
    Canvas canvas = canvas();
    CompletableFuture<Long> painted = new CompletableFuture<>();
    Listener onPaint = event -> painted.complete(System.nanoTime());
    Listener listener = event -> canvas.addListener(SWT.Paint, onPaint);
    Driver.run(() -> canvas.addListener(SWT.Modify, listener));
    long start = System.nanoTime();
    action.run();
    long end = painted.orTimeout(1, TimeUnit.MINUTES).join();
    Driver.run(() -> canvas.removeListener(SWT.Modify, listener));
    return end - start;
  }

  public void focus() {
    Keyboard.focus(canvas());
  }

  Canvas canvas() {
    return Widgets.first(root, Canvas.class);
  }
}
