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
 * and each algebraic group must be a scalar recursion w = Σ aⱼ x(t - τⱼ) + R w(t - τ), which is
 * eliminated. A session keeps one instance, so that a point of a map allocates little.
 *
 * <p>Gains stay outside the matrices, so that a sweep of a gain or a delay keeps the factors. A
 * link shares its matrix with the next one if the two differ only in the gain and in that the
 * second has no delay.
 */
public final class LoopReduction {
  private List<SignalGroup> groups = List.of();
  private List<Link> links = List.of();
  private @Nullable Matrix instantaneous;
  private Matrix[] matrices = new Matrix[1];
  private Channel[] channels = new Channel[1];
  private int count;

  /**
   * Reduces a loop, in place of the last one. Returns false if a recursion is entered or read
   * through a distributed delay other than its own: no {@link Channel} is a product of two kernels.
   */
  public boolean load(LinearLoop loop) {
    groups = loop.groups();
    links = loop.links();
    instantaneous = null;
    count = 0;
    boolean statesOnly = groups.size() == 1;
    for (int k = 0; k < links.size(); k++) {
      Link link = links.get(k);
      if (link.gain() == 0 || !(statesOnly || groups.get(link.target()).isIntegrated())) {
        continue;
      }
      if (statesOnly || groups.get(link.source()).isIntegrated()) {
        Matrix matrix = statesOnly ? link.matrix() : placed(link, link.source());
        if (isZero(link.delay())) {
          addLagged(matrix, link.latency(), link.gain());
        } else {
          double undelayed = pairs(link, k + 1) ? links.get(++k).gain() : 0;
          add(matrix, link.latency(), link.delay(), link.gain(), undelayed, 0);
        }
      } else if (!eliminateRecursion(link)) {
        return false;
      }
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

  /** Returns whether the link at an index is this one without its delay, at any gain. */
  private boolean pairs(Link link, int index) {
    if (index == links.size()) {
      return false;
    }
    Link next = links.get(index);
    return isZero(next.delay())
        && next.target() == link.target()
        && next.source() == link.source()
        && next.latency() == link.latency()
        && next.matrix().equals(link.matrix());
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
      if (input.delay().equals(own)) {
        double undelayed = pairs(input, k + 1) ? reader.gain() * links.get(++k).gain() : 0;
        add(matrix, lag, own, gain, undelayed, recursion.gain());
      } else if (input.delay().width() == 0) {
        add(matrix, lag + input.delay().shortest(), own, 0, gain, recursion.gain());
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

  /** Plain terms with one delay are joined: they may cancel, which bounds taken apart never see. */
  private void addChannel(Matrix matrix, Channel channel) {
    for (int k = 0; channel.isPlain() && k < count; k++) {
      Channel other = channels[k];
      if (other.isPlain()
          && other.lag() == channel.lag()
          && other.delay().equals(channel.delay())) {
        matrices[k] = times(matrices[k], other.gain()).plus(times(matrix, channel.gain()));
        channels[k] = new Channel(other.delay(), 1, 0, other.lag(), 0);
        return;
      }
    }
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
