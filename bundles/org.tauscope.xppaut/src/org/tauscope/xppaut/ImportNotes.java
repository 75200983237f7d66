package org.tauscope.xppaut;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the notes on a model. The elements of an array share one note for each cause. */
final class ImportNotes {
  private final Map<Integer, Map<String, ImportNote>> byLine = new TreeMap<>();

  void lose(OdeLine line, String cause) {
    add(line, true, cause);
  }

  void remark(OdeLine line, String message) {
    add(line, false, message);
  }

  List<ImportNote> on(OdeLine line) {
    return List.copyOf(byLine.getOrDefault(line.number(), Map.of()).values());
  }

  List<ImportNote> all() {
    return byLine.values().stream().flatMap(notes -> notes.values().stream()).toList();
  }

  static String quoted(Collection<String> names) {
    List<String> shown = names.stream().limit(8).map(name -> "'" + name + "'").toList();
    int more = names.size() - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
  }

  private void add(OdeLine line, boolean isLoss, String message) {
    byLine
        .computeIfAbsent(line.number(), number -> new LinkedHashMap<>())
        .putIfAbsent(
            line.isElement() ? message.replaceAll("\\d+", "") : message,
            new ImportNote(line.number(), line.source(), isLoss, message));
  }
}
