package org.tauscope.ui.internal.app;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.views.IViewRegistry;
import org.tauscope.ui.internal.ActionMenu;
import org.tauscope.ui.internal.session.ResultViews;

/** An entry for each view that makes sense in this product, contributed result views included. */
public final class ViewMenu extends ActionMenu {
  private static final String CATEGORY = "org.tauscope.ui.category";

  @Override
  protected List<IContributionItem> items() {
    IViewRegistry views = PlatformUI.getWorkbench().getViewRegistry();
    Stream<String> own =
        Stream.of(views.getCategories())
            .filter(category -> category.getId().equals(CATEGORY))
            .flatMap(category -> Stream.of(category.getViews()))
            .map(IViewDescriptor::getId);
    Stream<String> results = ResultViews.get().entries().stream().map(ResultViews.Entry::view);
    Stream<String> platform = Stream.of(ProblemsView.ID, IPageLayout.ID_OUTLINE);
    return Stream.of(results, own, platform)
        .flatMap(ids -> ids)
        .distinct()
        .flatMap(id -> Stream.ofNullable(views.find(id)))
        .map(ViewMenu::entry)
        .toList();
  }

  private static IContributionItem entry(IViewDescriptor view) {
    CommandContributionItemParameter entry =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench().getWorkbenchWindows()[0],
            view.getId(),
            IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
            CommandContributionItem.STYLE_PUSH);
    entry.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
    entry.label = view.getLabel();
    entry.icon = view.getImageDescriptor();
    return new CommandContributionItem(entry);
  }
}
