/** The models and families of a compiled spec. Nothing here knows EMF. */
@NullMarked
package org.tauscope.dsl.internal.study;

import org.jspecify.annotations.NullMarked;
