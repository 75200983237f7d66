/**
 * What all parts of the API share: the exception for a system that cannot exist, and cancellation.
 */
@NullMarked
package org.tauscope.core;

import org.jspecify.annotations.NullMarked;
