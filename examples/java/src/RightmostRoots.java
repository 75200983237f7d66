import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.kernel.Arguments;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.kernel.DelayKernel;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;
import org.tauscope.core.system.Matrix;

/**
 * Calls the numerics from plain Java, without OSGi and without a spec. In an installation:
 *
 * <pre>java -cp lib/tauscope.jar examples/java/src/RightmostRoots.java</pre>
 */
public final class RightmostRoots {
  private RightmostRoots() {}

  /** Prints the gain, the verdict and the leading root of a focus under variable-delay feedback. */
  public static void main(String[] arguments) {
    Registry registry = Registry.installed();
    DelayKernel sawtooth = registry.kernel("sawtooth").orElseThrow().contribution().get();
    Delay delay =
        sawtooth.delay(
            new Arguments(
                List.of("mean", "amplitude", "frequency"), 1, 0.5, Double.POSITIVE_INFINITY));
    Matrix focus = Matrix.ofRows(new double[] {0.1, Math.PI}, new double[] {-Math.PI, 0.1});

    SolverSession session =
        registry.solvers().stream()
            .filter(solver -> solver.contribution().name().equals("roots"))
            .findFirst()
            .orElseThrow()
            .contribution()
            .get()
            .open(Cancellation.NEVER);
    for (double gain : new double[] {0, 0.05, 0.1, 1}) {
      DelayLine line = DelayLine.of(gain, Matrix.identity(2), delay);
      Spectrum spectrum = session.rightmost(LinearSystem.of(focus, List.of(), List.of(line)), 1);
      System.out.println(
          gain + " " + spectrum.status().label() + " " + spectrum.re() + " " + spectrum.im());
    }
  }
}
