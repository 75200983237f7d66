package org.tauscope.dsl.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.language.Role;
import org.tauscope.dsl.language.Token;
import org.tauscope.dsl.language.Word;

/** The roles of words as semantic tokens, which colour a spec without a grammar in the client. */
final class SemanticTokenEncoder {
  private static final List<String> TYPES =
      Stream.of(Role.values()).map(SemanticTokenEncoder::type).distinct().toList();

  private SemanticTokenEncoder() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  static SemanticTokens of(OpenText text) {
    Lines lines = text.lines();
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastStart = 0;
    for (Word word : text.spec().words()) {
      Token token = word.token();
      // Most clients take no token that spans lines.
      for (int line = lines.lineOf(token.offset());
          word.role() != Role.OTHER && line <= lines.lineOf(token.end());
          line++) {
        int start = Math.max(token.offset(), lines.start(line));
        int length = Math.min(token.end(), lines.end(line)) - start;
        if (length > 0) {
          int from = line == lastLine ? lastStart : lines.start(line);
          data.addAll(
              List.of(line - lastLine, start - from, length, TYPES.indexOf(type(word.role())), 0));
          lastLine = line;
          lastStart = start;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Role role) {
    return switch (role) {
      case KEYWORD, ANALYSIS -> SemanticTokenTypes.Keyword;
      case BLOCK -> SemanticTokenTypes.Namespace;
      case SETTING, ARGUMENT -> SemanticTokenTypes.Property;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case STATE, VARIABLE, OTHER -> SemanticTokenTypes.Variable;
      case KERNEL -> SemanticTokenTypes.Type;
      case FUNCTION -> SemanticTokenTypes.Function;
      case CONSTANT, SOLVER -> SemanticTokenTypes.EnumMember;
      case NUMBER -> SemanticTokenTypes.Number;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
