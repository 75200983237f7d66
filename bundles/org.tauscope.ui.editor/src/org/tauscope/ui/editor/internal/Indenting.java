package org.tauscope.ui.editor.internal;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.tauscope.dsl.ide.editing.Snippet;

/** Indents the line after an opening brace, and takes a closing brace back to the margin. */
public final class Indenting extends DefaultIndentLineAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    boolean newLine = TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0;
    if (!newLine && !command.text.equals("}")) {
      return;
    }
    IRegion line = lineAt(document, command.offset);
    if (!newLine) {
      if (document.get().substring(line.getOffset(), command.offset).isBlank()) {
        command.length = command.offset - line.getOffset();
        command.offset = line.getOffset();
      }
      return;
    }
    String code = Specs.of(document).withoutComments();
    String lineEnd = command.text;
    super.customizeDocumentCommand(document, command);
    if (code.substring(line.getOffset(), command.offset).stripTrailing().endsWith("{")) {
      command.text += Snippet.INDENT;
      if (code.startsWith("}", command.offset)) {
        command.caretOffset = command.offset + command.text.length();
        command.shiftsCaret = false;
        command.text += lineEnd;
      }
    }
  }

  private static IRegion lineAt(IDocument document, int offset) {
    try {
      return document.getLineInformationOfOffset(offset);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The cursor lies outside the text", e);
    }
  }
}
