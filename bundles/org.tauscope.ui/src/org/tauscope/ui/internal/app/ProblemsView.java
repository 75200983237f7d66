package org.tauscope.ui.internal.app;

import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, without its groups, filters and commands for projects. */
public final class ProblemsView extends MarkerSupportView {
  static final String ID = "org.tauscope.ui.problems";

  /** Creates the view. */
  public ProblemsView() {
    super(ID);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    if (getSite().getSelectionProvider() instanceof Viewer viewer) {
      viewer.getControl().setMenu(null);
    }
  }
}
