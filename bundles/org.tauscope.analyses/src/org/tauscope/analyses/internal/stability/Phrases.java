package org.tauscope.analyses.internal.stability;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tauscope.core.Numbers;
import org.tauscope.core.figure.Label;

/** Writes names, places, counts and shares as every summary does. */
public final class Phrases {
  private Phrases() {}

  /** Returns "K = 1, φ = 0.5". */
  public static String place(List<String> names, List<Double> values) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> symbol(names.get(i)) + " = " + Numbers.rounded(values.get(i), 6))
        .collect(Collectors.joining(", "));
  }

  /** Returns a name as the pictures show it. */
  public static String symbol(String name) {
    return Label.name(name).plain();
  }

  /** Returns "1 point" or "2 points". */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Ends a text with a full stop. */
  public static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  /** A share in per cent, which reads as 0% or 100% only if it is. */
  public static String percent(double share) {
    String text = Numbers.rounded(100 * share, 3);
    return share < 1 && text.equals("100") ? "over 99.9%" : text + "%";
  }
}
