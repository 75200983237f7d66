package org.tauscope.dsl.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes valid specs in all the spellings of the language, with careless white space. */
final class RandomSpec {
  /** Marks a place where any white space or comment may stand, or none. */
  private static final String FREE = "~";

  private final Random random;
  private final String lineEnd;
  private final List<String> numbers = new ArrayList<>(List.of("K"));
  private final int states;

  private RandomSpec(long seed) {
    random = new Random(seed);
    lineEnd = pick("\n", "\r\n", "\r");
    states = 1 + random.nextInt(3);
  }

  static String of(long seed) {
    RandomSpec spec = new RandomSpec(seed);
    return spec.scatter(String.join(" ", spec.declarations()));
  }

  private List<String> declarations() {
    List<String> all =
        new ArrayList<>(List.of("param K~=~" + literal(), "param wave~=~" + pick("sine", "w")));
    for (String name : List.of("gain", "points", "τ₀", "gamma", "density", "near")) {
      if (random.nextBoolean()) {
        all.add("param " + name + "~=~" + number(3));
        numbers.add(name);
      }
    }
    all.add(
        "function g~(~a~,~b~)~=~a~"
            + pick("<", "<=", "≥", "==", "!=")
            + "~-~b "
            + pick("and", "or")
            + " not a");
    all.add("waveform w~(~u~)~=~sin~(~u~)~" + pick("", "^~3", "³"));
    all.add("density bump~(~s~)~=~s from 0 to " + positive());
    all.add("system~" + block(random.nextBoolean() ? matrices() : equations()));
    for (int line = random.nextInt(2); line >= 0; line--) {
      String name = line == 0 ? pick("f", "line", "sweep") : "g";
      all.add(
          "line "
              + name
              + "~"
              + block(
                  List.of(
                      "gain~=~K~*~" + number(0), "delay~=~" + delay(), "coupling~=~" + matrix())));
    }
    all.add(
        "roots "
            + pick("r", "vary", "points")
            + "~"
            + block(
                pick(
                    List.of(),
                    List.of("count~=~3", "with K~=~" + signed()),
                    List.of("each~(~K~)~in~(~1~)~,~(~-~2~)"))));
    all.add("map m~" + block(List.of("sweep K from -~1 to " + positive() + pick("", " points 3"))));
    all.replaceAll(declaration -> declaration + pick("", "", "~;"));
    Collections.shuffle(all, random);
    return all;
  }

  private String block(List<String> entries) {
    List<String> shuffled = new ArrayList<>(entries);
    Collections.shuffle(shuffled, random);
    return "{~" + String.join(pick(" ", "~;~"), shuffled) + "~}";
  }

  private List<String> matrices() {
    return List.of("A~=~" + matrix(), "delayed " + matrix() + " by " + delay());
  }

  private List<String> equations() {
    List<String> all =
        new ArrayList<>(
            List.of(
                "equilibrium near y0~=~0",
                "u" + pick("", "~(~t~)") + "~=~g~(~y0~,~1~)~*~2j",
                "v~=~u~(~t~-~1~)"));
    for (int i = 0; i < states; i++) {
      all.add(
          "y"
              + i
              + "~"
              + pick("'", "′")
              + "~=~-~y"
              + i
              + "~+~0.01~*~sin~(~"
              + number(1)
              + "~)~*~y0~(~t~-~"
              + delay()
              + "~)");
    }
    return all;
  }

  private String delay() {
    return pick(
        positive(), "bump", "wave~(~2~,~1~)", "gamma~(~shape~=~2~,~mean~=~" + positive() + "~)");
  }

  private String matrix() {
    return switch (random.nextInt(5)) {
      case 0 -> "[~" + rows(() -> number(1), "~,~", "~;~") + "~]" + pick("", "~'");
      case 1 -> "[~[~" + rows(() -> number(1), "~,~", "~]~,~[~") + "~]~]";
      case 2 -> "[~" + rows(this::signed, pick("_", "__", "\t"), "~;~") + "~]";
      case 3 ->
          "[~" + rows(this::signed, "_", pick("", "_%_row") + lineEnd + pick("", "___")) + "~]";
      default -> number(0) + "~*~" + pick("identity", "np.eye") + "~(~" + states + "~)";
    };
  }

  private String rows(Supplier<String> entry, String comma, String semicolon) {
    return IntStream.range(0, states)
        .mapToObj(
            row ->
                IntStream.range(0, states)
                    .mapToObj(column -> entry.get())
                    .collect(Collectors.joining(comma)))
        .collect(Collectors.joining(semicolon));
  }

  /** Signs between operands have space on both sides or none: {@code [a -b]} is refused. */
  private String number(int depth) {
    return switch (depth == 0 ? random.nextInt(2) : random.nextInt(8)) {
      case 0 -> literal();
      case 1 ->
          random.nextInt(4) == 0
              ? pick("pi", "π", "np.pi")
              : numbers.get(random.nextInt(numbers.size()));
      case 2 -> number(depth - 1) + pick("+", "-", " + ", " − ") + number(depth - 1);
      case 3 -> number(depth - 1) + pick("~*~", "~×~", "~·~", " .* ") + number(depth - 1);
      case 4 -> "(~" + pick("-", "−", "+") + "~" + number(depth - 1) + "~)";
      case 5 -> "(~" + number(depth - 1) + "~)" + pick("~^~2", "~**~2", "²", "_/~" + positive());
      case 6 -> positive() + pick(" .^ ", "~^~") + "-~2~*~" + number(depth - 1);
      default -> pick("sin~(~", "max~(~1~,~") + number(depth - 1) + "~)";
    };
  }

  private String signed() {
    return pick("", "-", "+") + literal();
  }

  private String literal() {
    return random.nextInt(5) == 0 ? "0" : positive();
  }

  private String positive() {
    return pick("1", "2.", ".5", "1.25", "3e-1", "2E+0");
  }

  /** Fills the free places, and each space with at least some white space; "_" is one space. */
  private String scatter(String text) {
    StringBuilder scattered = new StringBuilder();
    for (char letter : (FREE + text + FREE).toCharArray()) {
      if (letter == ' ' || (letter == FREE.charAt(0) && random.nextBoolean())) {
        scattered.append(
            random.nextInt(12) == 0
                ? comment()
                : pick(" ", " ", " ", "   ", "\t", "\u00a0", lineEnd, lineEnd + lineEnd + "  "));
      } else if (letter != FREE.charAt(0)) {
        scattered.append(letter == '_' ? ' ' : letter);
      }
    }
    return scattered.toString();
  }

  private String comment() {
    return pick(
        " // a { b" + lineEnd,
        "# ( " + lineEnd,
        lineEnd + " % é" + lineEnd,
        " /* ] */ ",
        " /* a" + lineEnd + " b */",
        " ..." + lineEnd,
        " \\" + lineEnd);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
