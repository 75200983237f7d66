package org.tauscope.core.loop;

import java.util.List;

/** Some signals of a loop that are of one kind and are read together. Immutable. */
public final class SignalGroup {
  /** What a group's equation gives. */
  public enum Kind {
    /** The rate of each signal. */
    INTEGRATED,
    /** The value of each signal. */
    ALGEBRAIC
  }

  private final Kind kind;
  private final int size;
  private final int offset;

  SignalGroup(Kind kind, int size, int offset) {
    if (size < 1) {
      throw new IllegalArgumentException("a group needs at least one signal");
    }
    this.kind = kind;
    this.size = size;
    this.offset = offset;
  }

  /** Appends a group to a list, and returns its index. */
  static int append(List<SignalGroup> groups, Kind kind, int size) {
    groups.add(new SignalGroup(kind, size, total(groups)));
    return groups.size() - 1;
  }

  static int total(List<SignalGroup> groups) {
    if (groups.isEmpty()) {
      return 0;
    }
    SignalGroup last = groups.get(groups.size() - 1);
    return last.offset + last.size;
  }

  /** Returns what its equation gives. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether its equation gives rates. */
  public boolean isIntegrated() {
    return kind == Kind.INTEGRATED;
  }

  /** Returns the number of its signals. */
  public int size() {
    return size;
  }

  /** Returns the place of its first signal among those of all groups. */
  public int offset() {
    return offset;
  }
}
