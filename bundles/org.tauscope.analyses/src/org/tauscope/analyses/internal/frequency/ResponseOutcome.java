package org.tauscope.analyses.internal.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tauscope.analyses.internal.stability.Facts;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.analyses.internal.stability.PanelSentences;
import org.tauscope.analyses.internal.stability.Phrases;
import org.tauscope.core.Numbers;
import org.tauscope.core.analysis.PanelTable;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Marks;
import org.tauscope.core.laplace.SignalPath;
import org.tauscope.core.solver.Status;
import org.tauscope.core.study.AnalysisRequest;

/** The result of {@code response}. */
record ResponseOutcome(
    AnalysisRequest request,
    List<FrequencyPanel> panels,
    List<Norms> norms,
    List<List<BodeCurve>> curves,
    List<String> solvers)
    implements Result {
  /** The peak gain and the deviation under white noise; NaN where there is none. */
  record Norms(PeakGain peak, double rms) {}

  @Override
  public List<Table> tables() {
    return List.of(
        PanelTable.ofRows(
            "",
            request,
            List.of("omega", "re", "im", "gain", "phase"),
            panel ->
                curves.get(panel).get(0).rows().stream()
                    .<List<?>>map(
                        row ->
                            List.of(
                                row.omega(),
                                row.value().getReal(),
                                row.value().getImaginary(),
                                row.gain(),
                                row.phase()))
                    .toList()),
        PanelTable.ofRows(
            "peak",
            request,
            List.of("gain", "omega", "rms"),
            panel ->
                List.of(List.of(peak(panel).gain(), peak(panel).omega(), norms.get(panel).rms()))));
  }

  private PeakGain peak(int panel) {
    PeakGain peak = norms.get(panel).peak();
    return peak.isConfirmed() ? peak : PeakGain.NONE;
  }

  @Override
  public Figure figure() {
    List<PeakGain> peaks =
        IntStream.range(0, panels.size())
            .mapToObj(this::peak)
            .filter(peak -> peak.omega() > 0 && Double.isFinite(peak.omega()))
            .toList();
    Marks marks =
        new Marks(
            FigureParts.points(peaks, PeakGain::omega, PeakGain::gain),
            Ink.HIGHLIGHT,
            Marks.Symbol.DIAMOND,
            Label.text("peak"));
    SignalPath path = panels.get(0).response().path;
    Label gain = Label.of("gain |{" + path.outputName() + "} / {" + path.inputName() + "}|");
    return new FrequencyFigures(request, curves)
        .bode(gain, peaks.isEmpty() ? List.of() : List.of(marks), List.of());
  }

  @Override
  public Map<String, Figure> moreFigures() {
    return Map.of("nyquist", new FrequencyFigures(request, curves).nyquist("{G}"));
  }

  @Override
  public List<String> summary() {
    List<String> findings =
        IntStream.range(0, panels.size())
            .mapToObj(index -> PanelSentences.inPanel(request, index, words(index)))
            .toList();
    return PanelSentences.after(findings, request, this::caveats);
  }

  private List<String> caveats(int index) {
    List<String> words = new ArrayList<>(panels.get(index).caveats());
    curves.get(index).get(0).rows().stream()
        .filter(row -> Double.isNaN(row.phase()))
        .findFirst()
        .ifPresent(
            row ->
                words.add(
                    "From ω = "
                        + Numbers.brief(row.omega())
                        + " on, the phase turns too often to be followed."));
    return words;
  }

  private String words(int index) {
    FrequencyPanel panel = panels.get(index);
    if (!panel.isStable()) {
      return panel.instability("peak gain and response to noise");
    }
    PeakGain peak = norms.get(index).peak();
    String way =
        "from "
            + Phrases.symbol(panel.response().path.inputName())
            + " to "
            + Phrases.symbol(panel.response().path.outputName());
    if (peak.ceiling() == 0) {
      return "Stable, but nothing leads " + way + " in the linearised system.";
    }
    if (Double.isInfinite(peak.gain())) {
      return "Stable, but an ideal derivative lies on the way "
          + way
          + ", so the gain grows with the frequency without bound.";
    }
    String gain =
        peak.isConfirmed()
            ? "the greatest gain " + way + " is " + Numbers.rounded(peak.gain(), 6) + place(peak)
            : "the greatest gain "
                + way
                + " could not be confirmed; it lies between "
                + Numbers.brief(peak.gain())
                + " and "
                + Numbers.brief(peak.ceiling());
    return "Stable: " + gain + ". " + noise(norms.get(index).rms());
  }

  private static String place(PeakGain peak) {
    String doubt =
        peak.ceiling() > peak.gain() * (1 + 2 * PeakGain.TOLERANCE)
            ? ", and bounded by " + Numbers.rounded(peak.ceiling(), 6)
            : "";
    return (Double.isInfinite(peak.omega())
            ? ", approached at high frequencies"
            : ", at ω = " + Numbers.brief(peak.omega()))
        + doubt;
  }

  private static String noise(double rms) {
    if (Double.isNaN(rms)) {
      return "The response to noise could not be confirmed, since the ripple of the delays reaches too far.";
    }
    return Double.isInfinite(rms)
        ? "White noise passes straight through, so the output's deviation under it is infinite."
        : "Under white noise of unit intensity, the output deviates by " + Numbers.brief(rms) + ".";
  }

  @Override
  public Map<String, Object> facts() {
    return Facts.ofPanels(
            request,
            index ->
                new Facts()
                    .leading(panels.get(index).spectrum())
                    .number("gain", peak(index).gain())
                    .number("omega", peak(index).omega())
                    .number("ceiling", norms.get(index).peak().ceiling())
                    .number("rms", norms.get(index).rms()))
        .toMap();
  }

  @Override
  public boolean hasFailures() {
    return IntStream.range(0, panels.size())
        .anyMatch(
            index ->
                panels.get(index).isStable()
                    ? Double.isNaN(peak(index).gain()) || Double.isNaN(norms.get(index).rms())
                    : panels.get(index).spectrum().status() == Status.FAILED);
  }
}
