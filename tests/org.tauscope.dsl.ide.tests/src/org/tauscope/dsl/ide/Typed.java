package org.tauscope.dsl.ide;

import java.util.List;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.ide.editing.EditorDiagnostic;
import org.tauscope.dsl.ide.editing.SpecDocument;
import org.tauscope.dsl.ide.editing.SpecServices;

/** A text and a cursor in it. */
record Typed(SpecDocument spec, int cursor) {
  static final SpecServices SERVICES = new SpecServices(new WithPlugIn(Registry.installed()));

  static final String PLANT =
      """
      param K = 0.5 // the gain
      param tau = 2 * K
      system {
          A = [0.1, pi; -pi, 0.1]
      }
      """;

  /** Takes the cursor from the bar in a text. */
  static Typed at(String marked) {
    return new Typed(SERVICES.open(marked.replace("|", "")), marked.indexOf('|'));
  }

  static List<String> errors(String text) {
    return SERVICES.open(text).problems().stream()
        .filter(EditorDiagnostic::isError)
        .map(EditorDiagnostic::message)
        .toList();
  }
}
