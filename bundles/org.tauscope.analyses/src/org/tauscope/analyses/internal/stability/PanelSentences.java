package org.tauscope.analyses.internal.stability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.study.AnalysisRequest;

/** Joins the sentences of several panels into one summary. */
public final class PanelSentences {
  private PanelSentences() {}

  /** Appends each panel's sentences to some findings; one that several share is said once. */
  public static List<String> after(
      List<String> findings, AnalysisRequest request, IntFunction<List<String>> caveats) {
    Map<String, Set<Integer>> sentences = new LinkedHashMap<>();
    for (int i = 0; i < request.panels().size(); i++) {
      for (String sentence : caveats.apply(i)) {
        sentences.computeIfAbsent(sentence, key -> new TreeSet<>()).add(i);
      }
    }
    List<String> words = new ArrayList<>(findings);
    sentences.forEach((sentence, panels) -> words.add(inPanels(request, panels, sentence)));
    return List.copyOf(words);
  }

  private static String inPanels(AnalysisRequest request, Set<Integer> panels, String sentence) {
    if (panels.size() == request.panels().size()) {
      return sentence;
    }
    if (panels.size() == 1) {
      return inPanel(request, panels.iterator().next(), sentence);
    }
    return panels.stream()
        .map(panel -> Titles.words(request, panel))
        .map(title -> title.substring(0, title.indexOf(')') + 1))
        .collect(Collectors.joining(", ", "", ". " + sentence));
  }

  /** Returns a sentence after the title of its panel, if that has one. */
  public static String inPanel(AnalysisRequest request, int panel, String sentence) {
    String title = Titles.words(request, panel);
    return title.isEmpty() ? sentence : title + ". " + sentence;
  }
}
