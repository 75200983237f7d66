package org.tauscope.dsl.ide.editing;

import java.util.List;
import org.eclipse.xtext.util.ReplaceRegion;

/** Works with lists of edits that ascend and do not overlap. */
public final class TextEdits {
  private TextEdits() {}

  /** Returns the edited text. */
  public static String apply(String text, List<ReplaceRegion> edits) {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (ReplaceRegion edit : edits) {
      edited.append(text, done, edit.getOffset()).append(edit.getText());
      done = edit.getEndOffset();
    }
    return edited.append(text, done, text.length()).toString();
  }

  /** Returns one edit that does the work of several. */
  public static ReplaceRegion join(String text, List<ReplaceRegion> edits) {
    int start = edits.get(0).getOffset();
    int end = edits.get(edits.size() - 1).getEndOffset();
    return new ReplaceRegion(
        start, end - start, apply(text.substring(0, end), edits).substring(start));
  }

  /** Returns where a place in the text lies after the edits. */
  public static int follow(int offset, List<ReplaceRegion> edits) {
    int shift = 0;
    for (ReplaceRegion edit : edits) {
      if (edit.getOffset() >= offset) {
        break;
      }
      if (edit.getEndOffset() > offset) {
        return shift + Math.min(offset, edit.getOffset() + edit.getText().length());
      }
      shift += edit.getText().length() - edit.getLength();
    }
    return offset + shift;
  }
}
