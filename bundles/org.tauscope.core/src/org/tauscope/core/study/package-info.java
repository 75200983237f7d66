/** A compiled spec: systems that depend on parameters, and the analyses asked of them. */
@NullMarked
package org.tauscope.core.study;

import org.jspecify.annotations.NullMarked;
