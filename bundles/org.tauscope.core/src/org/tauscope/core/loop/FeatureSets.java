package org.tauscope.core.loop;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the features of a loop. Equal sets are one object, so that a map makes none. */
final class FeatureSets {
  private static final Feature[] ALL = Feature.values();
  private static final List<Set<Feature>> SETS =
      IntStream.range(0, 1 << ALL.length).mapToObj(FeatureSets::ofBits).toList();

  private FeatureSets() {}

  static Set<Feature> of(List<SignalGroup> groups, List<Link> links) {
    int bits = 0;
    for (int k = 0; k < links.size(); k++) {
      Link link = links.get(k);
      if (link.delay().width() > 0) {
        bits |=
            bit(link.delay().isTimeVarying() ? Feature.MOVING_DELAY : Feature.DISTRIBUTED_DELAY);
      }
      bits |= link.coefficient() == null ? 0 : bit(Feature.PERIODIC_COEFFICIENT);
    }
    for (int group = 1; group < groups.size(); group++) {
      bits |= groups.get(group).isIntegrated() ? 0 : bit(ofAlgebraic(group, groups, links));
    }
    return SETS.get(bits);
  }

  private static Feature ofAlgebraic(int group, List<SignalGroup> groups, List<Link> links) {
    int ownPasts = 0;
    int source = -1;
    boolean isMemory = true;
    for (Link link : links) {
      if (link.target() != group) {
        continue;
      }
      if (link.source() == group) {
        ownPasts++;
        isMemory &= Math.abs(link.gain()) < 1;
      } else if (groups.get(link.source()).isIntegrated()) {
        isMemory &= source < 0 || source == link.source();
        source = link.source();
      } else if (link.source() < group) {
        isMemory = false;
      } else {
        return Feature.DIFFERENCE_EQUATION;
      }
      isMemory &= link.isScalar();
    }
    if (ownPasts == 0) {
      return Feature.ALGEBRAIC_SIGNAL;
    }
    return isMemory && ownPasts == 1 ? Feature.MEMORY : Feature.DIFFERENCE_EQUATION;
  }

  private static int bit(Feature feature) {
    return 1 << feature.ordinal();
  }

  private static Set<Feature> ofBits(int bits) {
    Set<Feature> set = EnumSet.noneOf(Feature.class);
    for (Feature feature : ALL) {
      if ((bits & bit(feature)) != 0) {
        set.add(feature);
      }
    }
    return Collections.unmodifiableSet(set);
  }
}
