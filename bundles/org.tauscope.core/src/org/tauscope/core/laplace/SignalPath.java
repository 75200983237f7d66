package org.tauscope.core.laplace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tauscope.core.analysis.AnalysisException;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.study.Settings;
import org.tauscope.core.system.Matrix;
import org.tauscope.numerics.expression.Tape;
import org.tauscope.numerics.linear.RankOne;

/**
 * A loop's graph with some signals from outside and as many that are observed. Both are algebraic
 * signals, so each transfer function is an entry of the inverse of the {@link #matrix}.
 */
public final class SignalPath {
  private final SignalGraph graph;
  private final int[] inputs;
  private final int[] outputs;

  /** The transfer function is that of the output plus sᵏ times that of the k-th of these. */
  private final List<Integer> differentiated = new ArrayList<>();

  private final String inputName;
  private final String outputName;

  private SignalPath(LinearLoop loop, int channels, String inputName, String outputName) {
    if (loop.features().contains(Feature.PERIODIC_COEFFICIENT)) {
      throw new AnalysisException(
          "the system has coefficients that change in time, and so no transfer function; simulate it instead");
    }
    this.inputName = inputName;
    this.outputName = outputName;
    graph = SignalGraph.of(loop);
    inputs = IntStream.range(0, channels).map(k -> graph.addSignal(false)).toArray();
    outputs = IntStream.range(0, channels).map(k -> graph.addSignal(false)).toArray();
  }

  /**
   * Returns the path that the settings {@code input} and {@code output} name. Either may be left
   * out where there is no choice.
   *
   * @throws AnalysisException if one is lacking, or the path changes in time
   */
  public static SignalPath of(LinearLoop loop, List<String> states, Settings settings) {
    List<String> inputs = loop.inputs().stream().filter(name -> !name.endsWith("'")).toList();
    if (inputs.isEmpty()) {
      throw new AnalysisException(
          "the system has no input; declare one in it with 'input r', and use r in an equation");
    }
    List<String> outputs =
        Stream.concat(states.stream(), loop.outputs().stream())
            .filter(name -> !name.contains("."))
            .toList();
    String output = chosen(settings, "output", outputs);
    return between(loop, chosen(settings, "input", inputs), output, states.indexOf(output));
  }

  /** Returns the name that a setting holds, or the only one that it could. */
  public static String chosen(Settings settings, String setting, List<String> choices) {
    Optional<String> only = choices.size() == 1 ? Optional.of(choices.get(0)) : Optional.empty();
    return settings
        .name(setting)
        .or(() -> only)
        .orElseThrow(
            () ->
                new AnalysisException(
                    choices.isEmpty()
                        ? "'%s' is missing; it takes the name of a named term".formatted(setting)
                        : "'%s' is missing; add a line such as '%s = %s'"
                            .formatted(setting, setting, choices.get(choices.size() - 1))));
  }

  /** Returns the path from what is added to a named term where it is read, to the term itself. */
  public static SignalPath cutAtTerm(LinearLoop loop, String term) {
    return between(loop, term, term, -1);
  }

  /** Returns the path from what is added to a line's force to that force, over its rank. */
  public static SignalPath cutAtLine(LinearLoop loop, int line) {
    List<Link> forces =
        loop.links().stream().filter(link -> link.line() == line && link.target() == 0).toList();
    List<RankOne> parts = RankOne.split(forces.get(0).matrix().toRows());
    String name = loop.lines().get(line).name();
    SignalPath path = new SignalPath(loop, Math.max(1, parts.size()), name, name);
    List<Link> entries = new ArrayList<>(loop.rates());
    entries.add(Link.of(0, 0, Matrix.identity(loop.states())));
    for (int k = 0; k < parts.size(); k++) {
      Matrix column = Matrix.ofRows(parts.get(k).column()).transpose();
      for (Link entry : entries) {
        path.graph.connect(
            Link.of(entry.target(), 0, entry.matrix().times(column)),
            loop.groups().get(entry.target()).offset(),
            path.inputs[k]);
      }
      int output = path.outputs[k];
      for (Link force : forces) {
        int source = loop.groups().get(force.source()).offset();
        path.graph.terms(
            force,
            Matrix.ofRows(parts.get(k).row()),
            edge -> path.graph.connect(output, source + edge.source(), edge.gain(), edge.delay()));
      }
    }
    return path;
  }

  private static SignalPath between(LinearLoop loop, String input, String output, int state) {
    SignalPath path = new SignalPath(loop, 1, input, output);
    if (state >= 0) {
      path.graph.connect(path.outputs[0], state, 1, TotalDelay.NONE);
    }
    int row = state >= 0 ? -1 : loop.outputs().indexOf(output);
    NavigableMap<Integer, List<SignalGraph.Edge>> byOrder = new TreeMap<>();
    for (Link port : loop.ports()) {
      path.graph.terms(
          port,
          port.matrix(),
          edge -> {
            String read = port.source() == Link.PORT ? loop.inputs().get(edge.source()) : input;
            if ((port.target() == Link.PORT && edge.target() != row)
                || !read.replace("'", "").equals(input)) {
              return;
            }
            path.requireFinite(edge);
            int target =
                port.target() == Link.PORT
                    ? path.outputs[0]
                    : loop.groups().get(port.target()).offset() + edge.target();
            int source =
                port.source() == Link.PORT
                    ? path.inputs[0]
                    : loop.groups().get(port.source()).offset() + edge.source();
            byOrder
                .computeIfAbsent(read.length() - input.length(), key -> new ArrayList<>())
                .add(new SignalGraph.Edge(target, source, edge.gain(), edge.delay()));
          });
      path.requireConstant(port, row, loop.inputs());
    }
    path.connect(byOrder);
    return path;
  }

  private void requireFinite(SignalGraph.Edge edge) {
    if (!Double.isFinite(edge.gain())) {
      throw new AnalysisException(
          "the way from '%s' to '%s' has no finite slope at the equilibrium"
              .formatted(inputName, outputName));
    }
  }

  /** An entry that changes in time may be zero at the start, so several times are tried. */
  private void requireConstant(Link port, int row, List<String> names) {
    for (double time = 1e-9; port.coefficient() != null && time < 1e9; time *= Math.PI) {
      port.matrix(time)
          .plus(port.matrix().times(-1))
          .forEachNonzero(
              (i, j, change) -> {
                if ((port.target() != Link.PORT || i == row)
                    && (port.source() != Link.PORT
                        || names.get(j).replace("'", "").equals(inputName))) {
                  throw new AnalysisException(
                      "the way from '%s' to '%s' changes in time; simulate it instead"
                          .formatted(inputName, outputName));
                }
              });
    }
  }

  /**
   * Adds terms that carry powers of s, by a change of variables that lowers the highest. For the
   * power k, the algebraic signals w become w + sᵏ p and the integrated ones x become x + sᵏ⁻¹ q,
   * where p and q are what the terms give through the algebraic signals alone.
   */
  private void connect(NavigableMap<Integer, List<SignalGraph.Edge>> byOrder) {
    List<SignalGraph.Edge> plain = byOrder.getOrDefault(0, List.of());
    plain.forEach(edge -> graph.connect(edge.target(), edge.source(), edge.gain(), edge.delay()));
    byOrder.remove(0);
    List<SignalGraph.Edge> own = graph.edges();
    int size = graph.size();
    List<SignalGraph.Edge> lowered = new ArrayList<>();
    for (int order = byOrder.isEmpty() ? 0 : byOrder.lastKey(); order > 0; order--) {
      int copy = graph.size();
      IntStream.range(0, size).forEach(k -> graph.addSignal(false));
      lowered.addAll(byOrder.getOrDefault(order, List.of()));
      lowered.forEach(
          edge -> graph.connect(copy + edge.target(), edge.source(), edge.gain(), edge.delay()));
      lowered.clear();
      for (SignalGraph.Edge edge : own) {
        if (graph.isIntegrated(edge.source())) {
          lowered.add(
              new SignalGraph.Edge(edge.target(), copy + edge.source(), edge.gain(), edge.delay()));
        } else {
          graph.connect(copy + edge.target(), copy + edge.source(), edge.gain(), edge.delay());
        }
      }
      differentiated.add(0, copy + outputs[0]);
    }
    lowered.forEach(edge -> graph.connect(edge.target(), edge.source(), edge.gain(), edge.delay()));
    BitSet reached = graph.reached(Tape.setOf(inputs), true);
    while (!differentiated.isEmpty()
        && !reached.get(differentiated.get(differentiated.size() - 1))) {
      differentiated.remove(differentiated.size() - 1);
    }
  }

  /** Returns the graph. */
  public SignalGraph graph() {
    return graph;
  }

  /** Returns the signals that the inputs reach and that reach the outputs, with both. */
  public BitSet signals() {
    BitSet observed = Tape.setOf(outputs);
    differentiated.forEach(observed::set);
    return graph.between(Tape.setOf(inputs), observed);
  }

  /** Returns the characteristic matrix of the {@link #signals}. */
  public LoopMatrix matrix() {
    return new LoopMatrix(graph, signals());
  }

  /** Returns the number of inputs, which is that of the outputs. */
  public int channels() {
    return inputs.length;
  }

  /** Returns the signal of an input. */
  public int input(int channel) {
    return inputs[channel];
  }

  /** Returns the signal of an output. */
  public int output(int channel) {
    return outputs[channel];
  }

  /**
   * Returns the signals whose transfer functions, times s, s² and so on, are to be added to that of
   * the output. There are none unless the path is improper.
   */
  public List<Integer> differentiated() {
    return List.copyOf(differentiated);
  }

  /** Returns the name of the input. */
  public String inputName() {
    return inputName;
  }

  /** Returns the name of the output. */
  public String outputName() {
    return outputName;
  }
}
