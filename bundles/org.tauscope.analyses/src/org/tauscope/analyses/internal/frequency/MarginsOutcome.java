package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Arrow;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/**
 * The result of {@code margins}.
 *
 * @param margins empty for a loop that is not stable, or where they could not be confirmed
 * @param curves of the open loop
 */
record MarginsOutcome(
    AnalysisRequest request,
    List<FrequencyPanel> panels,
    List<Optional<StabilityMargins.Found>> margins,
    List<List<BodeCurve>> curves,
    List<String> solvers)
    implements Result {
  private static final List<String> COLUMNS = List.of("gain_low", "gain_high", "phase", "delay");

  private List<StabilityMargins.Margin> columns(int panel) {
    return margins
        .get(panel)
        .map(found -> List.of(found.low(), found.high(), found.phase(), found.delay()))
        .orElse(
            Collections.nCopies(
                COLUMNS.size(), new StabilityMargins.Margin(Double.NaN, Double.NaN)));
  }

  @Override
  public List<Table> tables() {
    return List.of(
        PanelTable.ofRows(
            "",
            request,
            Stream.concat(COLUMNS.stream(), COLUMNS.stream().map(name -> "omega_" + name)).toList(),
            panel ->
                List.of(
                    Stream.concat(
                            columns(panel).stream().map(StabilityMargins.Margin::value),
                            columns(panel).stream().map(StabilityMargins.Margin::omega))
                        .toList())));
  }

  @Override
  public Figure figure() {
    List<Layer> onGain = new ArrayList<>();
    List<Layer> onPhase = new ArrayList<>(List.of(Rule.atY(-180, Ink.GUIDE)));
    for (int panel = 0; panel < panels.size(); panel++) {
      for (StabilityMargins.Margin factor : columns(panel).subList(0, 2)) {
        if (factor.omega() > 0 && Double.isFinite(factor.omega()) && factor.value() > 0) {
          onGain.add(
              new Arrow(
                  factor.omega(),
                  1 / factor.value(),
                  factor.omega(),
                  1,
                  Ink.HIGHLIGHT,
                  Label.text("margin")));
        }
      }
      StabilityMargins.Margin phase = columns(panel).get(2);
      if (phase.omega() > 0) {
        BodeCurve.Row near =
            Collections.min(
                curves.get(panel).stream().flatMap(curve -> curve.rows().stream()).toList(),
                Comparator.comparingDouble(
                    row ->
                        Math.abs(Math.log(row.omega() / phase.omega()))
                            + Math.abs(Math.log(row.gain()))));
        double critical = 180 + 360 * Math.rint((near.phase() - phase.value() - 180) / 360);
        onPhase.add(
            new Arrow(
                phase.omega(),
                critical + phase.value(),
                phase.omega(),
                critical,
                Ink.HIGHLIGHT,
                Label.text("margin")));
      }
    }
    return new FrequencyFigures(request, curves)
        .bode(Label.text("gain of the open loop"), onGain, onPhase);
  }

  @Override
  public Map<String, Figure> moreFigures() {
    return Map.of("nyquist", new FrequencyFigures(request, curves).nyquistOfLoop());
  }

  @Override
  public List<String> summary() {
    List<String> findings =
        IntStream.range(0, panels.size())
            .mapToObj(index -> PanelSentences.inPanel(request, index, words(index)))
            .toList();
    return PanelSentences.after(
        findings,
        request,
        index ->
            Stream.concat(
                    margins
                        .get(index)
                        .map(StabilityMargins.Found::doubt)
                        .filter(doubt -> !doubt.isEmpty())
                        .stream(),
                    panels.get(index).caveats().stream())
                .toList());
  }

  private String words(int index) {
    FrequencyPanel panel = panels.get(index);
    if (!panel.isStable()) {
      return panel.instability("margins");
    }
    String at = Phrases.symbol(panel.response().path.inputName());
    return margins
        .get(index)
        .map(found -> "Stable. At " + at + ", " + gain(found) + " " + phase(found))
        .orElse(
            "Stable, but the margins at "
                + at
                + " could not be confirmed, since the loop's gain does not fall off soon enough.");
  }

  private static String gain(StabilityMargins.Found found) {
    double high = found.high().value();
    String rise =
        Double.isInfinite(high)
            ? "the gain may rise by more than a millionfold"
            : "the gain may rise by the factor "
                + Numbers.brief(high)
                + " ("
                + Numbers.rounded(20 * Math.log10(high), 3)
                + " dB"
                + where(found.high())
                + ")";
    double low = found.low().value();
    return rise
        + (low > 0
            ? ", or fall to "
                + Numbers.brief(low)
                + " of its value ("
                + Numbers.rounded(20 * Math.log10(low), 3)
                + " dB"
                + where(found.low())
                + ")."
            : ", or fall to " + (low == 0 ? "any positive value." : "zero."));
  }

  private static String phase(StabilityMargins.Found found) {
    String phase =
        Double.isInfinite(found.phase().value())
            ? "The loop's gain is never 1, so there is no phase margin"
            : "The phase may "
                + (found.phase().value() < 0 ? "lead" : "lag")
                + " by a further "
                + Numbers.brief(Math.abs(found.phase().value()))
                + "° (ω = "
                + Numbers.brief(found.phase().omega())
                + ")";
    double delay = found.delay().value();
    if (delay == 0) {
      return phase
          + ". The least added delay makes the loop unstable, since its gain does not stay below 1 at high frequencies.";
    }
    return phase
        + (Double.isInfinite(delay)
            ? ", and any delay may be added."
            : ", or a delay of " + Numbers.brief(delay) + " may be added.");
  }

  private static String where(StabilityMargins.Margin margin) {
    return Double.isInfinite(margin.omega())
        ? ", at high frequencies"
        : ", ω = " + Numbers.brief(margin.omega());
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(
            request,
            index -> {
              Facts facts = new Facts().leading(panels.get(index).spectrum());
              IntStream.range(0, COLUMNS.size())
                  .forEach(k -> facts.number(COLUMNS.get(k), columns(index).get(k).value()));
              return facts;
            })
        .toMap();
  }

  @Override
  public boolean hasFailures() {
    return IntStream.range(0, panels.size())
        .anyMatch(
            index ->
                panels.get(index).isStable()
                    ? margins.get(index).isEmpty()
                    : panels.get(index).spectrum().status() == Status.FAILED);
  }
}
