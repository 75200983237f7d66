package org.tauscope.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Settings;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.Value;

/** Chooses the coarse grids of previews, from what points have cost so far. */
final class PreviewGrids {
  private static final double FIRST_PREVIEW_SECONDS = 0.015;

  /** A grid that takes less than this is not worth another preview. */
  private static final double SHORT_WAIT_SECONDS = 0.6;

  private static final int FEWEST_POINTS = 8;
  private static final int GROWTH = 3;

  /** A point of a coarse grid costs more than one of a fine grid, whose neighbours are closer. */
  private static final double COARSE_PENALTY = 6;

  private double measuredPoints;

  /** Until it is measured, a point is taken to be slow. */
  private double secondsPerPoint = 1e-4;

  /** Returns the first grid to compute; the request itself if that is quick enough. */
  AnalysisRequest first(AnalysisRequest wanted) {
    if (!isGrid(wanted) || seconds(wanted) <= FIRST_PREVIEW_SECONDS) {
      return wanted;
    }
    double affordable = FIRST_PREVIEW_SECONDS / secondsPerPoint;
    affordable /= measuredPoints > GROWTH * affordable ? COARSE_PENALTY : 1;
    double perPanel = affordable / wanted.panels().size();
    double side = Math.pow(perPanel, 1.0 / wanted.panels().get(0).sweeps().size());
    return coarsened(wanted, Math.max(FEWEST_POINTS, (int) side));
  }

  /** Returns the grid that follows a preview. */
  AnalysisRequest after(AnalysisRequest preview, AnalysisRequest wanted) {
    AnalysisRequest finer = coarsened(wanted, GROWTH * longestSide(preview));
    boolean worthIt = seconds(wanted) > SHORT_WAIT_SECONDS && points(finer) < points(wanted) / 4;
    return worthIt ? finer : wanted;
  }

  /** Learns how long a grid took. */
  void record(AnalysisRequest done, long nanoseconds) {
    measuredPoints = Math.max(1, points(done));
    secondsPerPoint = nanoseconds * 1e-9 / measuredPoints;
  }

  private double seconds(AnalysisRequest request) {
    return points(request) * secondsPerPoint;
  }

  /** Other analyses follow curves along their sweeps, and need the steps that were asked for. */
  private static boolean isGrid(AnalysisRequest request) {
    return AnalysisKinds.role(request.kind(), request.panels().get(0).sweeps().size())
        == Linking.Role.GRID;
  }

  private static AnalysisRequest coarsened(AnalysisRequest request, int side) {
    if (longestSide(request) <= side) {
      return request;
    }
    Linking linking = Registry.installed().linking(request.kind());
    return request.withPanels(
        request.panels().stream().map(panel -> coarsened(panel, side, linking)).toList());
  }

  private static Panel coarsened(Panel panel, int side, Linking linking) {
    List<Sweep> sweeps =
        panel.sweeps().stream()
            .map(s -> new Sweep(s.parameter(), s.from(), s.to(), Math.min(side, s.points())))
            .toList();
    Map<String, Value> settings = new HashMap<>(panel.settings().values());
    settings.putAll(linking.previewSettings());
    return new Panel(panel.labels(), panel.model(), sweeps, panel.varied(), new Settings(settings));
  }

  private static int longestSide(AnalysisRequest request) {
    return request.panels().stream()
        .flatMap(panel -> panel.sweeps().stream())
        .mapToInt(Sweep::points)
        .max()
        .orElse(0);
  }

  static double points(AnalysisRequest request) {
    return request.panels().stream()
        .mapToDouble(p -> p.sweeps().stream().mapToDouble(Sweep::points).reduce(1, (a, b) -> a * b))
        .sum();
  }
}
