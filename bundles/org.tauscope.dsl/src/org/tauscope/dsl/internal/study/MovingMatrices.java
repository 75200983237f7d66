package org.tauscope.dsl.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.Numbers;
import org.tauscope.core.system.DelayedTerm;
import org.tauscope.core.system.Matrix;
import org.tauscope.core.system.PeriodicPlant;
import org.tauscope.core.system.VectorField;
import org.tauscope.dsl.internal.program.Frame;
import org.tauscope.dsl.internal.program.Schedule;
import org.tauscope.dsl.internal.program.Varies;

/** Evaluates the plant's matrices at other times than 0. */
final class MovingMatrices {
  private static final long TIME = 1;
  private static final double[] CHECKED_PHASES = {0.1183, 0.4317, 0.7759};
  private static final double PERIOD_TOLERANCE = 1e-8;

  private final Blueprint.Plant plant;
  private final Schedule schedule;

  MovingMatrices(Blueprint blueprint) {
    plant = blueprint.plant();
    schedule =
        new Schedule(
            blueprint.tape(),
            Map.of(plant.time(), TIME),
            new int[0],
            List.of(plant.a(), plant.terms()));
  }

  /**
   * Returns the periodic plant at a frame's values.
   *
   * @throws InvalidSystemException if the matrices do not have the stated period
   */
  PeriodicPlant plant(Frame frame) {
    Periodic periodic = new Periodic(frame.copy(), frame.numbers()[plant.period()]);
    double period = periodic.period();

    double[][] first = periodic.samples(0);
    double[][] second = periodic.samples(1);
    for (int entry = 0; entry < first[0].length; entry++) {
      double size = 0;
      double gap = 0;
      for (int k = 0; k < first.length; k++) {
        size = Math.max(size, Math.abs(first[k][entry]));
        gap = Math.max(gap, Math.abs(first[k][entry] - second[k][entry]));
      }
      if (gap > PERIOD_TOLERANCE * size) {
        throw new InvalidSystemException(
            "the coefficients do not repeat after the period "
                + Numbers.rounded(period, 10)
                + "; state it exactly, such as 2 * pi / omega for cos(omega * t)");
      }
    }
    return periodic;
  }

  /** Returns A x + Σ B x(t - delay), for one thread, which hands the frame over. */
  VectorField field(Frame frame) {
    return (time, state, delayed, rate) -> {
      if (plant.isPeriodic()) {
        moveTo(frame, time);
      }
      Arrays.fill(rate, 0, plant.states().size(), 0);
      addProduct(frame.get(plant.a()), state, rate);
      List<DelayedTerm> terms = frame.get(plant.terms());
      for (int k = 0; k < terms.size(); k++) {
        addProduct(terms.get(k).matrix(), delayed[k], rate);
      }
    };
  }

  private static void addProduct(Matrix matrix, double[] vector, double[] sum) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        sum[i] += matrix.get(i, j) * vector[j];
      }
    }
  }

  private Frame moveTo(Frame frame, double time) {
    frame.numbers()[plant.time()] = time;
    schedule.run(frame, TIME);
    return frame;
  }

  /** Each call works on a copy of the frame, which makes it thread-safe. */
  private final class Periodic implements PeriodicPlant {
    private final Frame frame;
    private final double period;

    Periodic(Frame frame, double period) {
      this.frame = frame;
      this.period = period;
    }

    @Override
    public double period() {
      return period;
    }

    @Override
    public Matrix instantaneous(double time) {
      return (plant.a().varies(Varies.TIME) ? moveTo(frame.copy(), time) : frame).get(plant.a());
    }

    @Override
    public Matrix delayed(int term, double time) {
      Frame then = plant.terms().varies(Varies.TIME) ? moveTo(frame.copy(), time) : frame;
      return then.get(plant.terms()).get(term).matrix();
    }

    /** Returns the entries of all matrices at some phases of one cycle. */
    double[][] samples(int cycle) {
      return Arrays.stream(CHECKED_PHASES)
          .mapToObj(phase -> moveTo(frame.copy(), (cycle + phase) * period))
          .map(
              then ->
                  Stream.concat(
                          Stream.of(then.get(plant.a())),
                          then.get(plant.terms()).stream().map(DelayedTerm::matrix))
                      .flatMapToDouble(matrix -> Arrays.stream(matrix.toArray()))
                      .toArray())
          .toArray(double[][]::new);
    }
  }
}
