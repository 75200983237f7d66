package org.tauscope.ui.editor.internal;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/**
 * The pop-up of an explanation. The platform's own reads HTML, which swallows the {@code <} of a
 * formula, and on GTK has no border to set it off from the text behind it.
 */
final class HelpControl extends AbstractInformationControl {
  private static final int MARGIN = 6;
  private static final int WIDEST = 620;
  private static final int TALLEST = 300;

  private @Nullable StyledText text;

  HelpControl(Shell parent) {
    super(parent, false);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    StyledText created = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.BORDER);
    created.setForeground(parent.getForeground());
    created.setBackground(parent.getBackground());
    created.setFont(JFaceResources.getDialogFont());
    created.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    created.setLineSpacing(2);
    text = created;
  }

  /** Shows the part before the first empty line, the code, in the editor's font. */
  @Override
  public void setInformation(String information) {
    if (text != null) {
      text.setText(information);
      StyleRange code = new StyleRange(0, (information + "\n\n").indexOf("\n\n"), null, null);
      code.font = JFaceResources.getTextFont();
      text.setStyleRange(code);
    }
  }

  @Override
  public boolean hasContents() {
    return text != null && text.getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    int width = Math.min(WIDEST, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARGIN);
    return getShell().computeSize(width, SWT.DEFAULT);
  }

  /** The editor's own limit, a few lines, would cut off a kernel's explanation. */
  @Override
  public Point computeSizeConstraints(int widthInChars, int heightInChars) {
    return new Point(WIDEST + 2 * MARGIN, TALLEST);
  }
}
