package org.tauscope.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.study.LoopChange;
import org.tauscope.core.study.LoopFamily;

/** The loops of a family along one of its parameters, with the others held at a point. */
record FamilySection(LoopFamily family, int parameter, List<Double> point) implements LoopFamily {
  @Override
  public LinearLoop at(double... values) {
    return family.at(inFull(values));
  }

  @Override
  public Optional<LoopChange> change(double[] from, double[] to, double[] spread) {
    double[] own = new double[point.size()];
    own[parameter] = spread[0];
    return family.change(inFull(from), inFull(to), own);
  }

  private double[] inFull(double[] value) {
    double[] all = new double[point.size()];
    Arrays.setAll(all, i -> i == parameter ? value[0] : point.get(i));
    return all;
  }
}
