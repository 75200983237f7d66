package org.tauscope.core.internal.registry;

import java.util.concurrent.Callable;

/**
 * One element of an extension.
 *
 * @param point the extension point's full id
 * @param plugin the symbolic name of the bundle that declares it
 * @param factory makes an instance of the class that the element names
 */
record Declaration(String point, String plugin, XmlElement element, Callable<Object> factory) {
  /** Returns, for example, "the kernel 'duty' of the plug-in org.example". */
  String title() {
    return "the %s '%s' of the plug-in %s"
        .formatted(element.tag(), element.text("name", ""), plugin);
  }
}
