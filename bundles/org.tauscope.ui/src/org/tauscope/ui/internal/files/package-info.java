/** Opening, creating and saving specs that lie anywhere on the disk. */
@NullMarked
package org.tauscope.ui.internal.files;

import org.jspecify.annotations.NullMarked;
