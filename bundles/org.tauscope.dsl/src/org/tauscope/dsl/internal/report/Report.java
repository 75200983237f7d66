package org.tauscope.dsl.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Span;

/** Collects the diagnostics of a spec and its overrides. */
public final class Report {
  private static final int MOST = 50;

  private final Map<EObject, SourceText> sources;
  private final List<Diagnostic> diagnostics;
  private int errors;

  /** Creates an empty report. */
  public Report() {
    sources = new HashMap<>();
    diagnostics = new ArrayList<>();
  }

  /** Creates a report that goes on from another, which stays as it is. */
  public Report(Report earlier) {
    sources = earlier.sources;
    diagnostics = new ArrayList<>(earlier.diagnostics);
    errors = earlier.errors;
  }

  /** Returns an empty report about the same texts. */
  public Report blank() {
    Report blank = new Report();
    blank.sources.putAll(sources);
    return blank;
  }

  /** Says from which text a tree was read. */
  public void register(EObject root, SourceText source) {
    sources.put(root, source);
  }

  /** Adds an error, with the texts that would mend it. */
  public void error(IssueCode code, Place place, String message, List<String> replacements) {
    add(source(place).diagnostic(true, code, message, span(place), replacements));
  }

  /** Adds an error. */
  public void error(IssueCode code, Place place, String message) {
    error(code, place, message, List.of());
  }

  /** Adds a warning, with the texts that would mend it. */
  public void warning(IssueCode code, Place place, String message, List<String> replacements) {
    add(source(place).diagnostic(false, code, message, span(place), replacements));
  }

  /** Adds a diagnostic, unless there are very many or its place already has one like it. */
  public void add(Diagnostic next) {
    errors += next.isError() ? 1 : 0;
    int alike = 0;
    for (Diagnostic earlier : diagnostics) {
      if (earlier.isError() == next.isError()) {
        alike++;
        if (earlier.span().offset() == next.span().offset()
            && Objects.equals(earlier.override(), next.override())) {
          return;
        }
      }
    }
    if (alike < MOST) {
      diagnostics.add(next);
    }
  }

  /** Returns whether further errors would be dropped. */
  public boolean isFull() {
    return errors >= MOST;
  }

  /** Returns how many errors were added. */
  public int errors() {
    return errors;
  }

  /** Returns a place with its line and column. */
  public Span span(Place place) {
    return source(place).span(place.offset(), place.length());
  }

  /** Returns the diagnostics in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics.stream().sorted(Comparator.comparingInt(d -> d.span().offset())).toList();
  }

  private SourceText source(Place place) {
    return Objects.requireNonNull(sources.get(EcoreUtil.getRootContainer(place.element())));
  }
}
