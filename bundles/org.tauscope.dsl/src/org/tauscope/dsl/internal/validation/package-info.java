/** The rules that a spec must keep, whatever its values are. */
@NullMarked
package org.tauscope.dsl.internal.validation;

import org.jspecify.annotations.NullMarked;
