package org.tauscope.ui.views.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.FrameworkUtil;

/** Makes the actions of the views. */
public final class Actions {
  private Actions() {}

  /** Returns an action that does something once. */
  public static Action push(String label, String icon, Runnable effect) {
    return of(label, icon, IAction.AS_PUSH_BUTTON, effect);
  }

  /** Returns an action that is on or off. */
  public static Action toggle(String label, String icon, Runnable effect) {
    return of(label, icon, IAction.AS_CHECK_BOX, effect);
  }

  /** Returns an icon of this bundle by its name without the extension. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Actions.class).getEntry("icons/" + name + ".svg"));
  }

  private static Action of(String label, String icon, int style, Runnable effect) {
    Action action =
        new Action(label, style) {
          @Override
          public void run() {
            effect.run();
          }
        };
    action.setToolTipText(LegacyActionTools.removeMnemonics(label));
    action.setImageDescriptor(icon(icon));
    return action;
  }
}
