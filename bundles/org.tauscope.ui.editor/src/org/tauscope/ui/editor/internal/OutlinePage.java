package org.tauscope.ui.editor.internal;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** The declarations of a spec as a tree. Choosing one selects it in the text. */
final class OutlinePage extends ContentOutlinePage {
  // The editor's widget holds the latest outline and its page, of which either may come first.
  private static final String SYMBOLS = Specs.BUNDLE + ".symbols";
  private static final String PAGE = Specs.BUNDLE + ".outline";

  private final ITextEditor editor;
  private final ITextViewer text;

  OutlinePage(ITextEditor editor, ITextViewer text) {
    this.editor = editor;
    this.text = text;
  }

  static void show(ITextViewer text, List<DocumentSymbol> symbols) {
    text.getTextWidget().setData(SYMBOLS, symbols);
    if (text.getTextWidget().getData(PAGE) instanceof OutlinePage page
        && !page.getControl().isDisposed()) {
      page.getTreeViewer().refresh();
      page.getTreeViewer().expandAll();
    }
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(text);
    tree.expandAll();
    // Not the viewer's selection event: a refresh fires that too, and would move the cursor.
    tree.getTree().addListener(SWT.Selection, event -> reveal());
    tree.getTree()
        .addListener(
            SWT.DefaultSelection,
            event -> {
              reveal();
              editor.getSite().getPage().activate(editor);
            });
    text.getTextWidget().setData(PAGE, this);
  }

  private void reveal() {
    if (getTreeViewer().getStructuredSelection().getFirstElement()
        instanceof DocumentSymbol symbol) {
      Edits.select(text, new Lines(text.getDocument().get()).region(symbol.getSelectionRange()));
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return text.getTextWidget().getData(SYMBOLS) instanceof List<?> symbols
          ? symbols.toArray()
          : new Object[0];
    }

    @Override
    public Object[] getChildren(Object symbol) {
      return ((DocumentSymbol) symbol).getChildren().toArray();
    }

    @Override
    public @Nullable Object getParent(Object symbol) {
      return null;
    }

    @Override
    public boolean hasChildren(Object symbol) {
      return getChildren(symbol).length > 0;
    }
  }

  private static final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      DocumentSymbol symbol = (DocumentSymbol) element;
      StyledString label = new StyledString(symbol.getName());
      return symbol.getDetail().isEmpty()
          ? label
          : label.append(" " + symbol.getDetail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return Icons.of(SpecDocument.role((DocumentSymbol) element));
    }
  }
}
