package org.tauscope.ui.editor.internal;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.tauscope.dsl.language.Role;

/** The pictures beside proposals and in the outline. */
final class Icons {
  private Icons() {}

  static Image of(Role role) {
    String name =
        switch (role) {
          case PARAMETER, VARIABLE -> "parameter";
          case STATE -> "state";
          case KERNEL -> "kernel";
          case FUNCTION, CONSTANT, SOLVER -> "function";
          case SETTING, ARGUMENT -> "setting";
          case BLOCK -> "block";
          case ANALYSIS -> "analysis";
          default -> "keyword";
        };
    String key = Specs.BUNDLE + "." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
              .orElseThrow());
    }
    return images.get(key);
  }
}
