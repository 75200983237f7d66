/**
 * Reads specs: {@link org.tauscope.dsl.SpecReader} turns a text into diagnostics and a study. The
 * classes with Tau in their names, and {@link org.tauscope.dsl.Reading#spec()}, serve tools that
 * are built on Xtext; nothing else here has a type of EMF or Xtext in its signature.
 */
@NullMarked
package org.tauscope.dsl;

import org.jspecify.annotations.NullMarked;
