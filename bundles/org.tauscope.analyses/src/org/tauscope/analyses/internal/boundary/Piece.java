package org.tauscope.analyses.internal.boundary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.core.result.Boundary;

/** A stretch of the edge, with the stable side on its left, and the walks that ended it. */
final class Piece {
  /** Ends this near, in cells, are the two flanks of a cusp that no walk could round. */
  private static final double CUSP = 0.05;

  private final List<Site> sites;
  private final Walker head;
  private Walker tail;
  private boolean closed;

  Piece(Walker backward, Site start, Walker forward) {
    sites = new ArrayList<>(backward.sites());
    Collections.reverse(sites);
    sites.add(start);
    sites.addAll(forward.sites());
    head = backward;
    tail = forward;
  }

  /** Joins each piece to the one that continues it, which may be itself. */
  static List<Piece> joined(List<Piece> pieces, Plane plane) {
    List<Piece> curves = new ArrayList<>(pieces);
    for (Piece piece : pieces) {
      while (!piece.closed && curves.contains(piece)) {
        Piece next =
            curves.stream()
                .filter(other -> !other.closed && piece.leadsTo(other, plane))
                .min(Comparator.comparingDouble(piece::gap))
                .orElse(null);
        if (next == null) {
          break;
        }
        piece.closed = next.equals(piece);
        if (!piece.closed) {
          piece.sites.addAll(next.sites);
          piece.tail = next.tail;
          curves.remove(next);
        }
      }
    }
    return curves;
  }

  /** Returns at how many of its ends the edge could not be confirmed. */
  int breaks() {
    return closed ? 0 : (head.isBroken() ? 1 : 0) + (tail.isBroken() ? 1 : 0);
  }

  Boundary.Path path(Plane plane) {
    return new Boundary.Path(
        Stream.concat(sites.stream(), sites.stream().limit(closed ? 1 : 0))
            .map(plane::point)
            .toList());
  }

  private boolean leadsTo(Piece other, Plane plane) {
    if (sites.size() < 3 && other.equals(this)) {
      return false;
    }
    if (plane.isOnFrame(last()) && tail.met() < 0 && other.head.met() < 0) {
      return false;
    }
    return gap(other) <= (tail.met() >= 0 || other.head.met() >= 0 ? 1 : CUSP);
  }

  private double gap(Piece next) {
    return last().distance(next.sites.get(0).at());
  }

  private Vec last() {
    return sites.get(sites.size() - 1).at();
  }
}
