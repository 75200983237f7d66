/** The checks of a spec, for the command line and for Xtext alike. */
@NullMarked
package org.tauscope.dsl.validation;

import org.jspecify.annotations.NullMarked;
