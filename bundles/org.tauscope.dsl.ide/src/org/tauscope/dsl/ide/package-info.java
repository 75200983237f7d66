/** The language's services for editors. */
@NullMarked
package org.tauscope.dsl.ide;

import org.jspecify.annotations.NullMarked;
