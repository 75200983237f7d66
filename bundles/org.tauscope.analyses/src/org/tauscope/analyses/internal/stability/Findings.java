package org.tauscope.analyses.internal.stability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Sentences for a panel's summary, with the entries that say the same in its JSON.
 *
 * @param words whole sentences
 * @param facts entries by their keys
 */
public record Findings(List<String> words, Map<String, Object> facts) {
  /** Nothing to say. */
  public static final Findings NONE = new Findings(List.of(), Map.of());

  /** Returns these and then some more. */
  public Findings and(Findings more) {
    Map<String, Object> all = new LinkedHashMap<>(facts);
    all.putAll(more.facts);
    return new Findings(Stream.concat(words.stream(), more.words.stream()).toList(), all);
  }
}
