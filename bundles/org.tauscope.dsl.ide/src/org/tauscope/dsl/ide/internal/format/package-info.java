/** Changes that leave the meaning of a spec alone: layout and comments. */
@NullMarked
package org.tauscope.dsl.ide.internal.format;

import org.jspecify.annotations.NullMarked;
