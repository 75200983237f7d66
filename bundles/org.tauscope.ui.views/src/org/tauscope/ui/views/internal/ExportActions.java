package org.tauscope.ui.views.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.tauscope.ui.Export;
import org.tauscope.ui.Exportable;

/** The actions that write or copy what one view shows. */
final class ExportActions {
  private final Action export;
  private final Action copyPicture;
  private final Action copyData;

  ExportActions(Exportable view) {
    export = Actions.push("&Export…", "export", () -> view.export().ifPresent(Export::openDialog));
    copyPicture =
        Actions.push(
            "&Copy Picture", "copy-picture", () -> view.export().ifPresent(Export::copyPicture));
    copyData =
        Actions.push("Copy &Data", "copy-data", () -> view.export().ifPresent(Export::copyData));
  }

  /** Returns all actions, in the order of a menu. */
  List<Action> all() {
    return List.of(copyPicture, copyData, export);
  }

  /** Returns the action for the Copy command, which takes the data while a condition holds. */
  Action copy(BooleanSupplier data) {
    return Actions.push(
        "&Copy", "copy-data", () -> (data.getAsBoolean() ? copyData : copyPicture).run());
  }

  void setEnabled(boolean enabled) {
    all().forEach(action -> action.setEnabled(enabled));
  }
}
