package org.tauscope.numerics.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The surfaces on which some outputs jump or have a kink, and a copy of the outputs in which the
 * branch of each surface is an input. While those inputs stay the same, the copy is smooth.
 *
 * <p>A surface has a function σ. Its branch is the sign of σ or, for a staircase, the whole part.
 * Immutable.
 */
public final class Surfaces {
  private final List<Surface> surfaces = new ArrayList<>();
  private final int[] held;

  /**
   * One surface.
   *
   * @param sigma the slot of σ
   * @param heldSigma the slot of σ under the held branches of earlier surfaces
   * @param branch the input that holds its branch
   */
  private record Surface(int sigma, int heldSigma, int branch, boolean staircase, boolean jumps) {}

  /** Finds the surfaces that move with some inputs, and writes the copy. */
  public Surfaces(Recorder recorder, int[] inputs, int[] outputs) {
    Tape tape = recorder.tape();
    Map<Integer, Integer> copies = new HashMap<>();
    Map<List<Object>, Integer> known = new HashMap<>();
    Arrays.stream(inputs).forEach(input -> copies.put(input, input));
    BitSet cut = Tape.setOf(inputs);
    for (int slot : tape.sources(outputs, cut).stream().toArray()) {
      Op op = tape.op(slot);
      int left = tape.left(slot);
      int right = tape.right(slot);
      if (op == Op.LEAF
          || cut.get(slot)
          || !(copies.containsKey(left) || copies.containsKey(right))) {
        continue;
      }
      int a = copies.getOrDefault(left, left);
      int b = copies.getOrDefault(right, right);
      int copy =
          switch (op) {
            case SIGN_SLOPE, FLOOR_SLOPE -> recorder.constant(0);
            case SIGN, STEP, FLOOR, ABS, ATAN2 ->
                onBranch(recorder, op, a, b, branch(recorder, known, op, left, a));
            case MIN, MAX -> {
              int sigma = recorder.apply(Op.SUBTRACT, left, right);
              int heldSigma = recorder.apply(Op.SUBTRACT, a, b);
              yield onBranch(recorder, op, a, b, branch(recorder, known, op, sigma, heldSigma));
            }
            default -> a == left && b == right ? slot : recorder.apply(op, a, b);
          };
      copies.put(slot, copy);
    }
    held = Arrays.stream(outputs).map(slot -> copies.getOrDefault(slot, slot)).toArray();
  }

  /** Returns the input that holds the branch of a surface, which is added if it is new. */
  private int branch(
      Recorder recorder, Map<List<Object>, Integer> known, Op op, int sigma, int heldSigma) {
    boolean staircase = op == Op.FLOOR;
    int index = known.computeIfAbsent(List.of(sigma, staircase), key -> surfaces.size());
    if (index == surfaces.size()) {
      surfaces.add(new Surface(sigma, heldSigma, recorder.input(Varies.BRANCH), staircase, false));
    }
    Surface surface = surfaces.get(index);
    if (op != Op.ABS && op != Op.MIN && op != Op.MAX) {
      surfaces.set(index, new Surface(sigma, heldSigma, surface.branch(), staircase, true));
    }
    return surface.branch();
  }

  private static int onBranch(Recorder recorder, Op op, int a, int b, int branch) {
    if (op == Op.SIGN || op == Op.FLOOR) {
      return branch;
    }
    int above = recorder.apply(Op.STEP, branch);
    int side = recorder.choose(above, recorder.constant(1), recorder.constant(-1));
    return switch (op) {
      case ABS -> recorder.apply(Op.MULTIPLY, side, a);
      case MIN -> recorder.choose(above, b, a);
      case MAX -> recorder.choose(above, a, b);
      case ATAN2 -> {
        // Measured from the middle of the held half-plane, the angle has its cut out of the way.
        int turned =
            recorder.apply(
                Op.ATAN2, recorder.apply(Op.NEGATE, b), recorder.apply(Op.MULTIPLY, side, a));
        yield recorder.apply(
            Op.MULTIPLY, side, recorder.apply(Op.ADD, recorder.constant(Math.PI / 2), turned));
      }
      default -> above;
    };
  }

  /** Returns their number. */
  public int count() {
    return surfaces.size();
  }

  /** Returns the slots of the outputs under held branches. */
  public int[] heldOutputs() {
    return held.clone();
  }

  /** Returns the inputs that hold the branches. */
  public int[] branchInputs() {
    return surfaces.stream().mapToInt(Surface::branch).toArray();
  }

  /** Returns the slot of each σ. */
  public int[] sigmas() {
    return surfaces.stream().mapToInt(Surface::sigma).toArray();
  }

  /** Returns the slot of each σ under held branches. */
  public int[] heldSigmas() {
    return surfaces.stream().mapToInt(Surface::heldSigma).toArray();
  }

  /** Returns whether a surface's branch is the whole part of σ. */
  public boolean isStaircase(int surface) {
    return surfaces.get(surface).staircase();
  }

  /** Returns whether the outputs may jump on a surface, and not only have a kink. */
  public boolean jumps(int surface) {
    return surfaces.get(surface).jumps();
  }

  /** Returns the branch of a surface at a value of σ. */
  public double branchAt(int surface, double sigma) {
    return (isStaircase(surface) ? Math.floor(sigma) : Math.signum(sigma)) + 0.0;
  }
}
