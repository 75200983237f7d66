/** Finds plug-ins, reads their extensions, and keeps a faulty one from doing harm. */
@NullMarked
package org.tauscope.core.internal.registry;

import org.jspecify.annotations.NullMarked;
