package org.tauscope.dsl.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declaration without braces, the head of a block, or one entry in a block.
 *
 * @param words at least one, and no comments
 * @param head that of the block in which it stands, or null
 */
public record Statement(List<Word> words, @Nullable Statement head) {
  /** Returns a token by its position, or an empty one if there is none. */
  public Token token(int index) {
    return index >= 0 && index < words.size() ? words.get(index).token() : Token.NONE;
  }

  /** Returns its last token. */
  public Token last() {
    return token(words.size() - 1);
  }

  /** Returns the role of its first word. */
  public Role role() {
    return words.get(0).role();
  }

  /** Returns whether it starts with one of these keywords. */
  public boolean opensWith(String... keywords) {
    return role() == Role.KEYWORD && token(0).is(keywords);
  }

  /** Returns whether it is the setting with this key. */
  public boolean sets(String key) {
    return role() == Role.SETTING && token(0).is(key);
  }

  /** Returns the word that names what it declares, or null if it declares nothing. */
  public @Nullable Word declared() {
    if (opensWith("param", "waveform", "density") && token(1).isWord()) {
      return words.get(1);
    }
    return role() == Role.STATE ? words.get(0) : null;
  }

  /** Returns how many of its tokens start before an offset. */
  public int countBefore(int offset) {
    int count = 0;
    while (count < words.size() && token(count).offset() < offset) {
      count++;
    }
    return count;
  }

  /** Returns its tokens from a position on as one line, cut off if that is longer than a limit. */
  public String excerpt(int from, int limit) {
    StringBuilder line = new StringBuilder();
    for (int i = from; i < words.size() && !(i == words.size() - 1 && token(i).is(";")); i++) {
      if (line.length() > limit) {
        return line + " …";
      }
      line.append(i > from && token(i).offset() > token(i - 1).end() ? " " : "")
          .append(token(i).text());
    }
    return line.toString();
  }
}
