package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Words;

/** The states as the user counts them, and the real states that they become. */
final class StateLayout {
  private final List<String> written;
  private final BitSet complex;
  private final List<String> names = new ArrayList<>();
  private final int[] first;
  private int blockStates;

  /** Creates the layout from the written names, of which some are complex. */
  StateLayout(List<String> written, BitSet complex) {
    this.written = List.copyOf(written);
    this.complex = complex;
    first = new int[written.size()];
    for (int k = 0; k < first.length; k++) {
      first[k] = names.size();
      names.addAll(parts(written.get(k), complex.get(k)));
    }
  }

  /** Returns the names of a value's real parts. */
  static List<String> parts(String name, boolean complex) {
    return complex ? List.of(name + ".re", name + ".im") : List.of(name);
  }

  /** Returns the written names, in which a complex state counts once. */
  List<String> written() {
    return written;
  }

  /** Returns the names of the real states. */
  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  int size() {
    return names.size();
  }

  /** Notes how many states the transfer functions add behind the real states. */
  void setBlockStates(int count) {
    blockStates = count;
  }

  /** Returns the number of the real states together with those of the transfer functions. */
  int total() {
    return size() + blockStates;
  }

  boolean isComplex(int state) {
    return complex.get(state);
  }

  boolean hasComplex() {
    return !complex.isEmpty();
  }

  /** Returns the index of a written state's real part, which its imaginary part follows. */
  int first(int state) {
    return first[state];
  }

  /** Returns that index for each complex state. */
  List<Integer> turning() {
    return complex.stream().mapToObj(this::first).toList();
  }

  /** Writes a written state's value among the slots of the real states. */
  void put(int state, Term value, int[] slots, Compilation compilation, EObject at) {
    if (value.isComplex() && !isComplex(state)) {
      throw compilation.refuse(IssueCode.MISMATCH, at, "this is complex, but " + realState(state));
    }
    Term.Complex parts = new ComplexNumbers(compilation, at).of(value);
    slots[first[state]] = parts.re();
    if (isComplex(state)) {
      slots[first[state] + 1] = parts.im();
    }
  }

  /** Says for a message that a state is real, and why. */
  String realState(int state) {
    return "the state " + Words.quote(written.get(state)) + " is real, since its equation is";
  }
}
