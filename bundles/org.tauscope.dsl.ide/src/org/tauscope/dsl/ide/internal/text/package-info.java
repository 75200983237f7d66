/** What the tokens alone tell about a text, which may be half written. */
@NullMarked
package org.tauscope.dsl.ide.internal.text;

import org.jspecify.annotations.NullMarked;
