package org.tauscope.solvers.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.core.loop.Feature;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.loop.Link;

/** Removes the algebraic groups that do not read themselves, by putting in their definitions. */
final class SignalSubstitution {
  private SignalSubstitution() {}

  /** Returns links with the loop's roots, of which none reads or feeds such a group. */
  static List<Link> links(LinearLoop loop) {
    List<Link> links = loop.links();
    if (loop.features().contains(Feature.ALGEBRAIC_SIGNAL)) {
      for (int group = 1; group < loop.groups().size(); group++) {
        links = loop.groups().get(group).isIntegrated() ? links : without(group, links);
      }
    }
    return links;
  }

  private static List<Link> without(int group, List<Link> links) {
    List<Link> inputs = links.stream().filter(link -> link.target() == group).toList();
    if (inputs.stream().anyMatch(link -> link.source() == group)) {
      return links;
    }
    List<Link> rest = new ArrayList<>();
    for (Link link : links) {
      if (link.source() == group) {
        inputs.forEach(input -> rest.add(inSeries(input, link)));
      } else if (link.target() != group) {
        rest.add(link);
      }
    }
    return rest;
  }

  private static Link inSeries(Link input, Link reader) {
    return Link.of(reader.target(), input.source(), reader.matrix().times(input.matrix()))
        .times(reader.gain() * input.gain())
        .through(Convolution.of(input.delay(), reader.delay(), input.latency() + reader.latency()));
  }
}
