package org.tauscope.dsl.ide.internal.completion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Help;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.Proposal;
import org.tauscope.dsl.ide.editing.Snippet;
import org.tauscope.dsl.language.Role;

/** Collects the proposals that fit what has been typed, each once. */
final class ProposalCollector {
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();
  private final Cursor cursor;

  private final String lineEnd;

  ProposalCollector(String text, Cursor cursor) {
    this.cursor = cursor;
    lineEnd = Lines.usualEnd(text);
  }

  /** Adds a proposal; just its name, where its arguments or its value are written already. */
  void add(String name, String detail, Role role, Snippet snippet, @Nullable Help help) {
    boolean continued = List.of("(", "=").contains(cursor.next());
    Snippet fitted = continued ? Snippet.of(name) : snippet.withLineEnd(lineEnd);
    if (fits(name)) {
      proposals.putIfAbsent(
          name + detail, new Proposal(name, detail, role, fitted, help, cursor.word()));
    }
  }

  boolean fits(String name) {
    return Proposal.matches(name, cursor.typed());
  }

  List<Proposal> all() {
    return List.copyOf(proposals.values());
  }
}
