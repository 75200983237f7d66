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
          case PARAMETER, VARIABLE -> "parameter.svg";
          case STATE -> "state.svg";
          case KERNEL -> "kernel.svg";
          case FUNCTION, CONSTANT, SOLVER -> "function.svg";
          case SETTING, ARGUMENT -> "setting.svg";
          case BLOCK -> "block.svg";
          case ANALYSIS -> "analysis.svg";
          default -> "keyword.svg";
        };
    String key = Specs.BUNDLE + "." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name).orElseThrow());
    }
    return images.get(key);
  }
}
