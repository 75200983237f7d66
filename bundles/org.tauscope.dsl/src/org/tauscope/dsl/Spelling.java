package org.tauscope.dsl;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int SUGGESTIONS = 3;

  private Spelling() {}

  /**
   * Returns the candidates nearest to a word, if any is near. Case, subscripts, underscores and
   * Greek letters written out count for nothing; otherwise one typo in three letters is allowed.
   */
  public static List<String> suggest(String word, Collection<String> candidates) {
    List<String> nearest = new ArrayList<>();
    if (word.length() > LONGEST_WORD) {
      return nearest;
    }
    String wanted = plain(word);
    int best = Math.min(3, word.length() / 3);
    for (String candidate : candidates) {
      if (candidate.length() > LONGEST_WORD || candidate.equals(word)) {
        continue;
      }
      int distance = distance(wanted, plain(candidate));
      if (distance < best) {
        best = distance;
        nearest.clear();
      }
      if (distance == best && nearest.size() < SUGGESTIONS && !nearest.contains(candidate)) {
        nearest.add(candidate);
      }
    }
    return nearest;
  }

  private static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    for (char letter : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
      if (Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK) {
        String full = Character.getName(letter);
        plain.append(full.substring(full.lastIndexOf(' ') + 1).replace("LAMDA", "LAMBDA"));
      } else if (letter != '_') {
        plain.append(letter);
      }
    }
    return plain.toString().toLowerCase(Locale.ROOT);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
