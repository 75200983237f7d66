package org.tauscope.analyses.internal.intervals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.analyses.internal.Sample;
import org.tauscope.analyses.internal.Snapshot;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Status;

/** Decides whether three successive snapshots show every change of verdict between them. */
final class Passage {
  /** A real part within this many errors of zero is too faint to tell a verdict from noise. */
  private static final double FAINT = 2;

  private Passage() {}

  static boolean isSettled(Snapshot first, Snapshot middle, Snapshot last) {
    List<Snapshot> all = List.of(first, middle, last);
    if (!all.stream().allMatch(snapshot -> snapshot.status().hasValue())
        || !first.isInPhaseWith(middle)
        || !middle.isInPhaseWith(last)) {
      return false;
    }
    double error =
        all.stream().mapToDouble(snapshot -> snapshot.sample().error()).max().orElseThrow();
    if (all.stream()
        .map(Snapshot::sample)
        .allMatch(s -> isFaint(s) || Math.abs(s.re()) <= FAINT * error)) {
      return true;
    }
    if (all.stream().allMatch(snapshot -> snapshot.status() == Status.STABLE)) {
      return tracks(all).allMatch(Track::staysLeft);
    }
    if (all.stream().noneMatch(snapshot -> isClearlyStable(snapshot.sample()))) {
      return middle.spectrum().roots().stream()
          .anyMatch(root -> new Track(all, 1, root).staysRight(FAINT));
    }
    Sample from = first.sample();
    Sample to = last.sample();
    boolean crosses = (from.re() < 0) != (to.re() < 0) && !isFaint(from) && !isFaint(to);
    return crosses
        && tracks(all).allMatch(track -> track.staysLeft() || track.drifts(to.re() - from.re()));
  }

  static boolean isClearlyStable(Sample sample) {
    return sample.status() == Status.STABLE && !isFaint(sample);
  }

  private static boolean isFaint(Sample sample) {
    return sample.status() == Status.MARGINAL || Math.abs(sample.re()) <= FAINT * sample.error();
  }

  /** The tracks of all roots that could reach the axis, from whichever snapshot lists them. */
  private static Stream<Track> tracks(List<Snapshot> all) {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Snapshot snapshot = all.get(i);
      for (Root root : snapshot.spectrum().roots()) {
        if (root.re() >= Math.min(0, snapshot.sample().re()) || !snapshot.isDeep(root)) {
          tracks.add(new Track(all, i, root));
        }
      }
    }
    return tracks.stream();
  }
}
