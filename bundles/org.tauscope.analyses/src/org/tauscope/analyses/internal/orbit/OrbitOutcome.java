package org.tauscope.analyses.internal.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.Caveats;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.OrbitSentences;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.analyses.internal.stability.Verdicts;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.PeriodicOrbit;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Model;
import org.tauscope.core.system.Regime;

/** The result of {@code orbit}. */
record OrbitOutcome(AnalysisRequest request, List<SolvedOrbit> solved, List<String> solvers)
    implements Result {
  @Override
  public List<Table> tables() {
    Model model = request.panels().get(0).model();
    List<String> main = new ArrayList<>(List.of("period", "re", "im", "status"));
    main.addAll(OrbitSentences.rangeColumns(model));
    main.addAll(List.of("force", "error"));
    List<String> profile = new ArrayList<>(List.of("t"));
    profile.addAll(model.states());
    model.states().forEach(state -> profile.add("force_" + state));
    return List.of(
        PanelTable.ofRows("", request, main, panel -> List.of(row(solved.get(panel)))),
        PanelTable.ofRows(
            "profile",
            request,
            profile,
            panel -> solved.get(panel).orbit().map(OrbitOutcome::profile).orElse(List.of())),
        PanelTable.ofRows(
            "multipliers",
            request,
            List.of("re", "im", "modulus", "error"),
            panel ->
                solved.get(panel).multipliers().stream()
                    .<List<?>>map(m -> List.of(m.re(), m.im(), m.modulus(), m.error()))
                    .toList()));
  }

  private static List<?> row(SolvedOrbit panel) {
    Optional<PeriodicOrbit> orbit = panel.orbit();
    Spectrum spectrum = panel.spectrum();
    List<Object> row =
        new ArrayList<>(
            List.of(
                orbit.map(PeriodicOrbit::period).orElse(Double.NaN),
                spectrum.re(),
                spectrum.im(),
                spectrum.status().label()));
    row.addAll(
        orbit
            .map(OrbitSentences::ranges)
            .orElse(Collections.nCopies(2 * panel.model().states().size(), Double.NaN)));
    row.add(orbit.map(PeriodicOrbit::largestForce).orElse(Double.NaN));
    row.add(orbit.map(PeriodicOrbit::error).orElse(Double.NaN));
    return row;
  }

  private static List<List<?>> profile(PeriodicOrbit orbit) {
    return orbit.times().stream()
        .<List<?>>map(
            time ->
                Stream.of(new double[] {time}, orbit.state(time), orbit.force(time))
                    .flatMapToDouble(Arrays::stream)
                    .boxed()
                    .toList())
        .toList();
  }

  @Override
  public Figure figure() {
    return OrbitFigure.of(request, solved);
  }

  @Override
  public List<String> summary() {
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < solved.size(); i++) {
      findings.add(PanelSentences.inPanel(request, i, finding(solved.get(i))));
    }
    return PanelSentences.after(findings, request, i -> caveats(solved.get(i)));
  }

  private static String finding(SolvedOrbit panel) {
    Spectrum spectrum = panel.spectrum();
    PeriodicOrbit orbit = panel.orbit().orElse(null);
    if (orbit == null) {
      return "There is no result: " + Phrases.sentence(spectrum.note());
    }
    return "The orbit has "
        + OrbitSentences.described(panel.model(), orbit)
        + ". "
        + Verdicts.of(spectrum, Regime.PERIODIC);
  }

  private static List<String> caveats(SolvedOrbit panel) {
    LinearLoop loop = panel.loop();
    PeriodicOrbit orbit = panel.orbit().orElse(null);
    if (loop == null || orbit == null) {
      return List.of();
    }
    List<String> words = new ArrayList<>(multipliers(panel, orbit));
    words.addAll(OrbitSentences.control(panel.model(), orbit));
    words.add(
        "The relative error of the period and the profile is estimated at "
            + Numbers.rounded(orbit.error(), 1)
            + ".");
    words.addAll(OrbitSentences.omissions(loop.point(), orbit));
    Spectrum spectrum = panel.spectrum();
    if (spectrum.status().hasValue()) {
      if (!spectrum.note().isEmpty() && spectrum.reason() != Reason.NO_MORE_ROOTS) {
        words.add(Phrases.sentence(spectrum.note()));
      }
      words.addAll(Caveats.count(spectrum.isCounted()));
    }
    return words;
  }

  private static List<String> multipliers(SolvedOrbit panel, PeriodicOrbit orbit) {
    if (panel.multipliers().isEmpty()) {
      return List.of();
    }
    SolvedOrbit.Multiplier first = panel.multipliers().get(0);
    long cycles = Math.round(panel.commonPeriod() / orbit.period());
    int outside = panel.spectrum().unstableCount().orElse(0);
    return List.of(
        (first.im() == 0 ? "The leading multiplier is " : "The leading multipliers are ")
            + Numbers.brief(first.re())
            + (first.im() == 0
                ? ""
                : " ± "
                    + Numbers.brief(Math.abs(first.im()))
                    + "i, of modulus "
                    + Numbers.brief(first.modulus()))
            + (cycles > 1
                ? ", over the " + cycles + " periods after which the modulation repeats"
                : "")
            + (outside > 0
                ? "; " + outside + (outside == 1 ? " lies" : " lie") + " outside the unit circle."
                : "."));
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(request, i -> facts(solved.get(i))).toMap();
  }

  private static Facts facts(SolvedOrbit panel) {
    Spectrum spectrum = panel.spectrum();
    Facts facts = new Facts().leading(spectrum);
    if (spectrum.status().hasValue()) {
      facts.put("counted", spectrum.isCounted());
    }
    spectrum.unstableCount().ifPresent(count -> facts.put("unstable", count));
    LinearLoop loop = panel.loop();
    return loop == null ? facts : facts.operatingPoint(panel.model(), loop.point());
  }

  @Override
  public boolean hasFailures() {
    return solved.stream().anyMatch(panel -> !panel.spectrum().status().hasValue());
  }
}
