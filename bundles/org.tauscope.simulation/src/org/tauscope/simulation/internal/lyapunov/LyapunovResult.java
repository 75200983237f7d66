package org.tauscope.simulation.internal.lyapunov;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Readout;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Sweep;
import org.tauscope.simulation.internal.lyapunov.GrowthRecord.Exponent;

/** The result of {@code lyapunov}. */
record LyapunovResult(AnalysisRequest request, List<LyapunovPanel> panels)
    implements Result, Readout {

  @Override
  public List<Table> tables() {
    return List.of(
        PanelTable.ofRows("", request, columns("index", "exponent", "error"), this::exponents),
        PanelTable.ofRows("outcome", request, columns("motion", "until"), this::outcomes));
  }

  private List<String> columns(String... own) {
    return Stream.concat(Sweep.names(panels.get(0).sweeps()).stream(), Stream.of(own)).toList();
  }

  private List<List<?>> exponents(int p) {
    LyapunovPanel panel = panels.get(p);
    int count = panel.count();
    List<List<?>> rows = new ArrayList<>();
    for (int k = 0; k < count * panel.points().size(); k++) {
      Exponent exponent = panel.points().get(k / count).exponent(k % count);
      List<Object> row = panel.row(k / count);
      Collections.addAll(row, k % count + 1, exponent.value(), exponent.error());
      rows.add(row);
    }
    return rows;
  }

  private List<List<?>> outcomes(int p) {
    List<List<?>> rows = new ArrayList<>();
    for (LyapunovSpectrum point : panels.get(p).points()) {
      List<Object> row = panels.get(p).row(rows.size());
      Collections.addAll(row, point.attractor().word(), point.until());
      rows.add(row);
    }
    return rows;
  }

  @Override
  public Figure figure() {
    return LyapunovFigure.of(request, panels);
  }

  @Override
  public String readout(int panel, double x, double y) {
    if (panels.size() > 1 && panel >= panels.size()) {
      return "";
    }
    LyapunovPanel own = panels.get(panels.size() == 1 ? 0 : panel);
    long index = 0;
    for (int k = 0; k < own.sweeps().size(); k++) {
      Sweep sweep = own.sweeps().get(k);
      long nearest = sweep.nearest(k == 0 ? x : y);
      if (nearest < 0 || nearest >= sweep.points()) {
        return "Not computed here.";
      }
      index = index * sweep.points() + nearest;
    }
    LyapunovSpectrum point = own.points().get((int) index);
    return (own.sweeps().isEmpty() ? "" : own.place((int) index) + ":  ")
        + point.attractor().word()
        + "  "
        + listed(point);
  }

  /** Lists the exponents down to the second digit of their errors. */
  private static String listed(LyapunovSpectrum point) {
    return point.exponents().stream()
        .filter(one -> Double.isFinite(one.value() + one.error()))
        .map(
            one -> {
              BigDecimal error =
                  BigDecimal.valueOf(one.error()).round(new MathContext(2, RoundingMode.UP));
              return BigDecimal.valueOf(one.value())
                      .setScale(error.scale(), RoundingMode.HALF_EVEN)
                      .toPlainString()
                  + " ± "
                  + error.toPlainString();
            })
        .collect(Collectors.joining(", "));
  }

  @Override
  public List<String> summary() {
    List<String> paragraphs = new ArrayList<>();
    for (int p = 0; p < panels.size(); p++) {
      String title = Titles.words(request, p);
      paragraphs.add((title.isEmpty() ? "" : title + ": ") + words(panels.get(p)));
    }
    paragraphs.add(
        "The errors are statistical estimates from the scatter within a run, not bounds. Another history may lead to another attractor.");
    return paragraphs;
  }

  private static String words(LyapunovPanel panel) {
    List<LyapunovSpectrum> points = panel.points();
    if (panel.sweeps().isEmpty()) {
      LyapunovSpectrum only = points.get(0);
      return only.words()
          + (Double.isNaN(only.until())
              ? ""
              : " Lyapunov exponents up to t = "
                  + Numbers.brief(only.until())
                  + ": "
                  + listed(only)
                  + ".");
    }
    StringBuilder words =
        new StringBuilder(
            panel.counts().entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", points.size() + " runs: ", ".")));
    IntStream.range(0, points.size())
        .boxed()
        .filter(k -> !Double.isNaN(points.get(k).exponent(0).value()))
        .max(Comparator.comparingDouble(k -> points.get(k).exponent(0).value()))
        .ifPresent(
            k ->
                words.append(
                    " The first exponent is greatest at "
                        + panel.place(k)
                        + ", where the spectrum is "
                        + listed(points.get(k))
                        + "."));
    for (Attractor kind : List.of(Attractor.FAILED, Attractor.INVALID)) {
      IntStream.range(0, points.size())
          .filter(k -> points.get(k).attractor() == kind)
          .findFirst()
          .ifPresent(
              k ->
                  words.append(
                      " The first "
                          + kind.word()
                          + " point is "
                          + panel.place(k)
                          + ". "
                          + points.get(k).words()));
    }
    return words.toString();
  }

  private Stream<LyapunovSpectrum> points() {
    return panels.stream().flatMap(panel -> panel.points().stream());
  }

  @Override
  public List<String> solvers() {
    return points().flatMap(point -> point.methods().stream()).distinct().toList();
  }

  @Override
  public Map<String, Object> facts() {
    return Map.of("panels", panels.stream().map(LyapunovResult::facts).toList());
  }

  private static Map<String, Object> facts(LyapunovPanel panel) {
    if (!panel.sweeps().isEmpty()) {
      return Map.of("motions", panel.counts());
    }
    LyapunovSpectrum only = panel.points().get(0);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("motion", only.attractor().word());
    facts.put("until", only.until());
    facts.put("exponents", only.exponents().stream().map(Exponent::value).toList());
    facts.put("errors", only.exponents().stream().map(Exponent::error).toList());
    return facts;
  }

  @Override
  public boolean hasFailures() {
    return points().anyMatch(point -> point.attractor() == Attractor.FAILED);
  }
}
