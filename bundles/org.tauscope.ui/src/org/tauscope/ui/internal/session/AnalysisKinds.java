package org.tauscope.ui.internal.session;

import java.util.List;
import org.tauscope.core.registry.AnalysisEntry;
import org.tauscope.core.registry.Linking;
import org.tauscope.core.registry.Registry;

/** What the installed kinds of analysis declare about themselves. Any thread may ask. */
public final class AnalysisKinds {
  private AnalysisKinds() {}

  /** Returns the name of a kind in menus. */
  public static String label(String kind) {
    return Registry.installed().analysis(kind).map(AnalysisEntry::label).orElse(kind);
  }

  /** Returns the name of a kind with so many sweeps. */
  public static String label(String kind, int sweeps) {
    List<String> swept = Registry.installed().linking(kind).sweptLabels();
    return sweeps == 0 || swept.isEmpty() ? label(kind) : swept.get(sweeps - 1);
  }

  /** Returns the kinds that have a role, the built-in ones first. */
  public static List<String> inRole(Linking.Role role) {
    return Registry.installed().analyses().stream()
        .map(entry -> entry.contribution().name())
        .filter(kind -> role(kind) == role)
        .toList();
  }

  static Linking.Role role(String kind) {
    return Registry.installed().linking(kind).role();
  }

  static Linking.Role role(String kind, int sweeps) {
    return Registry.installed().linking(kind).role(sweeps);
  }
}
