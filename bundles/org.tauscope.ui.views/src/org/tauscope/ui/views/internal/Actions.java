package org.tauscope.ui.views.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.tauscope.ui.internal.Ui;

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

  private static Action of(String label, String icon, int style, Runnable effect) {
    Action action =
        new Action(label, style) {
          @Override
          public void run() {
            effect.run();
          }
        };
    action.setToolTipText(LegacyActionTools.removeMnemonics(label));
    action.setImageDescriptor(Ui.icon(icon));
    return action;
  }
}
