package org.tauscope.analyses.internal.map.boundary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tauscope.core.result.Boundary;

/** A stretch of the edge, with the stable side on its left, and the branches that end it. */
final class BoundaryPiece {
  /** Ends this near, in cells, are the two flanks of a cusp that no branch could round. */
  private static final double CUSP = 0.05;

  private final List<BoundaryPoint> points;
  private final BoundaryBranch head;
  private BoundaryBranch tail;
  private boolean closed;

  BoundaryPiece(BoundaryBranch backward, BoundaryPoint start, BoundaryBranch forward) {
    points = new ArrayList<>(backward.points());
    Collections.reverse(points);
    points.add(start);
    points.addAll(forward.points());
    head = backward;
    tail = forward;
  }

  /** Joins each piece to the one that continues it, which may be itself. */
  static List<BoundaryPiece> joined(List<BoundaryPiece> pieces, MapPlane plane) {
    List<BoundaryPiece> curves = new ArrayList<>(pieces);
    for (BoundaryPiece piece : pieces) {
      while (!piece.closed && curves.contains(piece)) {
        BoundaryPiece next =
            curves.stream()
                .filter(other -> !other.closed && piece.leadsTo(other, plane))
                .min(Comparator.comparingDouble(piece::gap))
                .orElse(null);
        if (next == null) {
          break;
        }
        piece.closed = next.equals(piece);
        if (!piece.closed) {
          piece.points.addAll(next.points);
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

  Boundary.Path path(MapPlane plane) {
    return new Boundary.Path(
        Stream.concat(points.stream(), points.stream().limit(closed ? 1 : 0))
            .map(plane::point)
            .toList());
  }

  private boolean leadsTo(BoundaryPiece other, MapPlane plane) {
    if (points.size() < 3 && other.equals(this)) {
      return false;
    }
    if (plane.isOnFrame(last()) && tail.met() < 0 && other.head.met() < 0) {
      return false;
    }
    return gap(other) <= (tail.met() >= 0 || other.head.met() >= 0 ? 1 : CUSP);
  }

  private double gap(BoundaryPiece next) {
    return last().distance(next.points.get(0).at());
  }

  private Vec last() {
    return points.get(points.size() - 1).at();
  }
}
