package org.tauscope.solvers.internal.structure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.kernel.Delay;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;
import org.tauscope.core.loop.SignalGroup;
import org.tauscope.core.system.Matrix;
import org.tauscope.solvers.internal.factor.Channel;

/**
 * Forms the characteristic matrix of a loop from its groups and links. The links must be constant,
 * and each algebraic group that reads itself must be a scalar recursion w = Σ aⱼ x(t - τⱼ) + R w(t
 * - τ). All algebraic groups are eliminated. A session keeps one instance, so that a point of a map
 * allocates little.
 *
 * <p>Gains stay outside the matrices, so that a sweep of a gain or a delay keeps the factors. A
 * delayed link shares its matrix with its twin, wherever that stands: the same link without the
 * delay and with the opposite gain.
 */
public final class LoopReduction {
  /** Terms cancel if their sum is smaller than this share of their sizes. */
  private static final double CANCELLING = 0.1;

  /** The roles of a link: on its own, delayed with a twin, or that twin. */
  private static final byte SINGLE = 0;

  private static final byte PAIRED = 1;
  private static final byte TWIN = 2;

  private List<SignalGroup> groups = List.of();
  private List<Link> links = List.of();
  private @Nullable Matrix instantaneous;
  private Matrix[] matrices = new Matrix[1];
  private Channel[] channels = new Channel[1];
  private int count;

  private byte[] roles = {};

  /**
   * Reduces a loop, in place of the last one. Returns false if a recursion is entered or read
   * through a distributed delay other than its own: no {@link Channel} has that form.
   */
  public boolean load(LinearLoop loop) {
    groups = loop.groups();
    boolean statesOnly = groups.size() == 1;
    links = statesOnly ? loop.links() : SignalSubstitution.links(loop);
    instantaneous = null;
    count = 0;
    pairTwins(statesOnly);
    for (int k = 0; k < roles.length; k++) {
      if (roles[k] == TWIN) {
        continue;
      }
      Link link = links.get(k);
      if (link.gain() == 0 || !(statesOnly || groups.get(link.target()).isIntegrated())) {
        continue;
      }
      if (statesOnly || groups.get(link.source()).isIntegrated()) {
        Matrix matrix = statesOnly ? link.matrix() : placed(link, link.source());
        if (isZero(link.delay())) {
          addLagged(matrix, link.latency(), link.gain());
        } else {
          add(
              matrix,
              link.latency(),
              link.delay(),
              link.gain(),
              roles[k] == PAIRED ? -link.gain() : 0,
              0);
        }
      } else if (!eliminateRecursion(link)) {
        return false;
      }
    }
    // Joining appends the undelayed parts, which may cancel in their turn.
    for (int k = 0; k < count - 1; k++) {
      joinWithLater(k);
    }
    return true;
  }

  /** Returns each h_k, in an array that may be longer and that the next loop overwrites. */
  public Channel[] channels() {
    return channels;
  }

  /** Returns the loaded loop's matrix. */
  public CharacteristicMatrix matrix() {
    return new CharacteristicMatrix(
        instantaneous(), Arrays.copyOf(matrices, count), Arrays.copyOf(channels, count));
  }

  /** Returns whether only the channels differ, so that the same factors serve both. */
  public boolean hasMatricesOf(CharacteristicMatrix other) {
    boolean same = count == other.matrices.length && instantaneous().equals(other.instantaneous);
    for (int k = 0; same && k < count; k++) {
      same = matrices[k].equals(other.matrices[k]);
    }
    return same;
  }

  private void pairTwins(boolean statesOnly) {
    int n = links.size();
    if (roles.length != n) {
      roles = new byte[n];
    }
    Arrays.fill(roles, SINGLE);
    for (int k = 0; k < n; k++) {
      if (roles[k] == TWIN) {
        continue;
      }
      Link link = links.get(k);
      boolean seeks =
          !isZero(link.delay()) && (statesOnly || groups.get(link.source()).isIntegrated());
      for (int step = 1; seeks && step < n; step++) {
        int other = k + step < n ? k + step : k + step - n;
        if (roles[other] == SINGLE && isTwin(link, links.get(other))) {
          roles[k] = PAIRED;
          roles[other] = TWIN;
          break;
        }
      }
    }
  }

  private static boolean isTwin(Link link, Link other) {
    return other.gain() == -link.gain()
        && isZero(other.delay())
        && other.target() == link.target()
        && other.source() == link.source()
        && other.latency() == link.latency()
        && other.matrix().equals(link.matrix());
  }

  /** Replaces the algebraic group that a link reads by the links that feed it. */
  private boolean eliminateRecursion(Link reader) {
    if (reader.delay().width() > 0) {
      return false;
    }
    int group = reader.source();
    Link recursion =
        links.stream()
            .filter(link -> link.target() == group && link.source() == group)
            .findFirst()
            .orElseThrow();
    Delay own = wholeDelay(recursion);
    for (int k = 0; k < links.size(); k++) {
      Link input = links.get(k);
      if (input.target() != group || input.source() == group || input.gain() == 0) {
        continue;
      }
      Matrix matrix = placed(reader, input.source());
      double lag = reader.latency() + reader.delay().shortest() + input.latency();
      double gain = reader.gain() * input.gain();
      if (roles[k] == TWIN) {
        continue;
      }
      if (input.delay().equals(own)) {
        add(matrix, lag, own, gain, roles[k] == PAIRED ? -gain : 0, recursion.gain());
      } else if (input.delay().width() == 0) {
        add(matrix, lag + input.delay().shortest(), own, 0, gain, recursion.gain());
        add(matrix, lag, own, 0, roles[k] == PAIRED ? -gain : 0, recursion.gain());
      } else {
        return false;
      }
    }
    return true;
  }

  /** Adds the matrix times exp(-s lag) (a g + b) / (1 - R g), with g the delay's transform. */
  private void add(Matrix matrix, double lag, Delay delay, double a, double b, double feedback) {
    // The fraction is b + gain · v, with v as in Channel. This form is exact for b = -a.
    double gain = feedback == 0 ? a : a + (a + b) * feedback / (1 - feedback);
    if (isZero(delay) || gain == 0) {
      addLagged(matrix, lag, gain + b);
    } else if (Math.abs(b) > Math.abs(gain)) {
      addChannel(matrix, new Channel(delay, gain, 0, lag, feedback));
      addLagged(matrix, lag, b);
    } else {
      addChannel(matrix, new Channel(delay, gain, b / gain, lag, feedback));
    }
  }

  private void addLagged(Matrix matrix, double lag, double gain) {
    if (gain != 0 && lag > 0) {
      addChannel(matrix, new Channel(Delay.fixed(lag), gain, 0, 0, 0));
    } else if (gain != 0) {
      Matrix term = times(matrix, gain);
      instantaneous = instantaneous == null ? term : instantaneous.plus(term);
    }
  }

  /**
   * Adds up the terms that have the delay of the given one, if they cancel, which bounds taken
   * apart never see. Plain terms are always added up.
   */
  private void joinWithLater(int first) {
    Channel channel = channels[first];
    Matrix sum = null;
    double sizes = 0;
    boolean plain = channel.isPlain();
    for (int k = first + 1; k < count; k++) {
      if (channel.hasDelayOf(channels[k])) {
        sum = sum == null ? term(first) : sum;
        sum = sum.plus(term(k));
        sizes += size(term(k));
        plain &= channels[k].isPlain();
      }
    }
    if (sum == null || !(plain || size(sum) < CANCELLING * (sizes + size(term(first))))) {
      return;
    }
    Matrix[] oldMatrices = Arrays.copyOf(matrices, count);
    Channel[] old = Arrays.copyOf(channels, count);
    count = first;
    addChannel(sum, new Channel(channel.delay(), 1, 0, channel.lag(), channel.feedback()));
    for (int k = first; k < old.length; k++) {
      if (channel.hasDelayOf(old[k])) {
        addLagged(oldMatrices[k], old[k].lag(), old[k].gain() * old[k].offset());
      } else {
        addChannel(oldMatrices[k], old[k]);
      }
    }
  }

  private Matrix term(int k) {
    return times(matrices[k], channels[k].gain());
  }

  private static double size(Matrix matrix) {
    double[] sum = {0};
    matrix.forEachNonzero((i, j, value) -> sum[0] += Math.abs(value));
    return sum[0];
  }

  private void addChannel(Matrix matrix, Channel channel) {
    if (count == channels.length) {
      matrices = Arrays.copyOf(matrices, 2 * count);
      channels = Arrays.copyOf(channels, 2 * count);
    }
    matrices[count] = matrix;
    channels[count++] = channel;
  }

  /** Returns a link's matrix among all integrated signals, in the columns of a group. */
  private Matrix placed(Link link, int source) {
    int size = integratedBefore(groups.size());
    if (size == groups.get(0).size()) {
      return link.matrix();
    }
    double[] entries = new double[size * size];
    int corner = integratedBefore(link.target()) * size + integratedBefore(source);
    link.matrix().forEachNonzero((i, j, value) -> entries[corner + i * size + j] = value);
    return Matrix.of(size, size, entries);
  }

  private int integratedBefore(int group) {
    int signals = 0;
    for (int k = 0; k < group; k++) {
      signals += groups.get(k).isIntegrated() ? groups.get(k).size() : 0;
    }
    return signals;
  }

  private Matrix instantaneous() {
    return instantaneous != null
        ? instantaneous
        : Matrix.diagonal(new double[integratedBefore(groups.size())]);
  }

  private static Delay wholeDelay(Link link) {
    Delay delay = link.delay();
    return link.latency() == 0
        ? delay
        : Delay.distributed(delay.distribution(), delay.shortest() + link.latency(), delay.width());
  }

  private static boolean isZero(Delay delay) {
    return delay.shortest() == 0 && delay.width() == 0;
  }

  private static Matrix times(Matrix matrix, double gain) {
    return gain == 1 ? matrix : matrix.times(gain);
  }
}
