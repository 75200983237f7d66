package org.tauscope.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.system.Matrix;

/**
 * Takes links into the frame of a rotating solution, where a delay τ also turns by -frequency τ.
 */
final class TurningFrame {
  private static final double ASYMMETRY = 1e-12;

  private TurningFrame() {}

  /** Returns the links with those from some index on, which are the lines', in the frame. */
  static List<Link> ofLines(List<Link> links, int first, OperatingPoint point) {
    List<Link> turned = new ArrayList<>(links.subList(0, first));
    Matrix generator = point.onComplexStates(0, 1, 0);
    for (Link link : links.subList(first, links.size())) {
      if (link.target() != 0 || link.source() != 0) {
        throw new InvalidSystemException(
            "a line with memory or a lowpass cannot hold a rotating solution; write the filter as a complex state");
      }
      double size = largest(link.matrix());
      Matrix commutator =
          link.matrix().times(generator).plus(generator.times(link.matrix()).times(-1));
      if (link.gain() != 0 && largest(commutator) > ASYMMETRY * size) {
        throw new InvalidSystemException(
            "a line's coupling breaks the symmetry of rotation; it must act on each complex state as a complex number does");
      }
      turned.add(of(link, point));
    }
    return List.copyOf(turned);
  }

  static Link of(Link link, OperatingPoint point) {
    if (link.delay().width() > 0) {
      throw new InvalidSystemException("a rotating solution needs fixed delays");
    }
    double lag = link.latency() + link.delay().shortest();
    return lag == 0
        ? link
        : link.withMatrix(link.matrix().times(point.turn(-point.frequency() * lag)));
  }

  /** Returns the link that the turning of the frame itself adds. */
  static Link ownTurning(OperatingPoint point) {
    return Link.of(0, 0, point.onComplexStates(0, -point.frequency(), 0));
  }

  private static double largest(Matrix matrix) {
    return Arrays.stream(matrix.toArray()).map(Math::abs).max().orElse(0);
  }
}
