package org.tauscope.dsl.ide.editing;

import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.language.Role;

/**
 * One thing that may be written at the cursor.
 *
 * @param name the word that it starts with
 * @param detail what the list shows directly behind the name
 * @param replaced the word at the cursor, which may be empty
 */
public record Proposal(
    String name,
    String detail,
    Role role,
    Snippet snippet,
    @Nullable Help help,
    ITextRegion replaced) {
  /** Returns whether a name fits what has been typed. */
  public static boolean matches(String name, String typed) {
    return name.regionMatches(true, 0, typed, 0, typed.length());
  }
}
