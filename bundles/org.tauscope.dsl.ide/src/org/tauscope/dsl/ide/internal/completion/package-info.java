/** What may stand at the cursor. */
@NullMarked
package org.tauscope.dsl.ide.internal.completion;

import org.jspecify.annotations.NullMarked;
