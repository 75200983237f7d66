/** The language services that the workbench and the language server share. */
@NullMarked
package org.tauscope.dsl.ide.internal;

import org.jspecify.annotations.NullMarked;
