package org.tauscope.floquet.internal;

/** Where the slot of each element starts in a sequence, that of element 0 being at 0. */
final class SlotLayout {
  private final PeriodicMesh mesh;
  private final int[] starts;

  SlotLayout(PeriodicMesh mesh, int signals) {
    this.mesh = mesh;
    WorkLimits.hold((double) mesh.size() * signals);
    starts = new int[mesh.size() + 1];
    for (int element = 0; element < mesh.size(); element++) {
      starts[element + 1] = starts[element] + signals * (mesh.terms(element) + 1);
    }
  }

  PeriodicMesh mesh() {
    return mesh;
  }

  int start(int element) {
    int periods = Math.floorDiv(element, mesh.size());
    return starts[element - periods * mesh.size()] + periods * length();
  }

  /** Returns the length of all slots of a period. */
  int length() {
    return starts[mesh.size()];
  }
}
