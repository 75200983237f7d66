package org.tauscope.cli.tests;

import java.util.List;
import java.util.Set;
import org.tauscope.core.Cancellation;
import org.tauscope.core.analysis.Analysis;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.kernel.Distribution;
import org.tauscope.core.kernel.Distributions;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.kernel.Waveform;
import org.tauscope.core.kernel.Waveforms;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.solver.LoopSession;
import org.tauscope.core.solver.LoopSolver;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Solver;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.core.system.LinearSystem;

/** Contributions as others might write them: one sound kernel, and each kind of fault. */
public final class Strangers {
  private static final Distribution FLAT = Distributions.ofDensity(u -> 1, 0, 1);

  private Strangers() {}

  /** Half the weight at 0 and half at the width. */
  public static final class Pair implements DelayKernel {
    @Override
    public Delay delay(Arguments arguments) {
      return Distributions.pointDelays(
          new double[] {0, arguments.get("width")}, new double[] {1, 1});
    }
  }

  /** The built-in sine about the delay 1, given only by its function. */
  public static final class OwnSine implements DelayKernel {
    private static final Waveform SINE = Waveforms.of(Math::sin);

    @Override
    public Delay delay(Arguments arguments) {
      return Delay.modulated(SINE, 1, 0.5, arguments.get("frequency"));
    }
  }

  /** Sound at its example value, so that the conformance check alone does not catch it. */
  abstract static class SoundAtWidthOne implements DelayKernel, Distribution {
    @Override
    public Delay delay(Arguments arguments) {
      double width = arguments.get("width");
      return Delay.distributed(width == 1 ? FLAT : this, 0, width);
    }

    @Override
    public double density(double u) {
      return FLAT.density(u);
    }
  }

  public static final class ThrowsOffTheRealAxis extends SoundAtWidthOne {
    @Override
    public void transform(double re, double im, Transform out) {
      if (im != 0) {
        throw new IllegalStateException("broken");
      }
      FLAT.transform(re, im, out);
    }
  }

  public static final class NanOffTheRealAxis extends SoundAtWidthOne {
    @Override
    public void transform(double re, double im, Transform out) {
      FLAT.transform(re, im == 0 ? 0 : 1, out);
      if (im != 0) {
        out.set(Double.NaN, 0, 0, 0);
      }
    }
  }

  public static final class WeighsTwo extends SoundAtWidthOne {
    @Override
    public void transform(double re, double im, Transform out) {
      FLAT.transform(re, im, out);
      out.set(2 * out.re(), 2 * out.im(), 2 * out.slopeRe(), 2 * out.slopeIm());
    }
  }

  /** Its transform is finite and of weight 1, but belongs to another density. */
  public static final class WrongTransform extends SoundAtWidthOne {
    @Override
    public Delay delay(Arguments arguments) {
      return Delay.distributed(this, 0, arguments.get("width"));
    }

    @Override
    public void transform(double re, double im, Transform out) {
      out.set(1, 0, 0, 0);
      out.delayBy(0.5, re, im);
    }
  }

  public static final class Chatty implements DelayKernel {
    public Chatty() {
      System.out.print("Content-Length: 999999\r\n\r\n");
    }

    @Override
    public Delay delay(Arguments arguments) {
      return Delay.fixed(1);
    }
  }

  public static final class ThrowingKernel implements DelayKernel {
    @Override
    public Delay delay(Arguments arguments) {
      return Delay.fixed(arguments.get("misspelt"));
    }
  }

  public static final class ThrowingConstructor implements DelayKernel {
    public ThrowingConstructor() {
      throw new IllegalStateException("no licence server");
    }

    @Override
    public Delay delay(Arguments arguments) {
      return Delay.fixed(1);
    }
  }

  public static class NanSolver implements Solver {
    @Override
    public boolean supports(LinearSystem system) {
      return true;
    }

    @Override
    public SolverSession open(Cancellation cancellation) {
      return (system, count) -> Spectrum.of(List.of(new Root(Double.NaN, 0, 1, 0)), -1, "");
    }
  }

  public static final class UndecidedSolver extends NanSolver {
    @Override
    public boolean supports(LinearSystem system) {
      throw new NoClassDefFoundError("org/example/Lapack");
    }
  }

  public static final class UndecidedLoopSolver implements LoopSolver {
    @Override
    public Set<Feature> handles() {
      throw new NoClassDefFoundError("org/example/Lapack");
    }

    @Override
    public LoopSession open(Cancellation cancellation) {
      return (loop, count) -> Spectrum.of(List.of(new Root(7, 0, 1, 0)), -1, "");
    }
  }

  public static final class EndlessAnalysis implements Analysis {
    @Override
    public Result run(AnalysisRequest request, RunContext context) {
      return run(request, context);
    }
  }
}
