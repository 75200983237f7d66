/** The language services in the terms of the Language Server Protocol. */
@NullMarked
package org.tauscope.dsl.ide.internal.lsp;

import org.jspecify.annotations.NullMarked;
