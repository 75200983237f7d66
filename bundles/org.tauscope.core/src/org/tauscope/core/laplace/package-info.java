/**
 * A loop in the Laplace domain, with all its signals, algebraic ones included: its characteristic
 * matrix, and bounds of the inverse between samples and at high frequencies. This package is shared
 * by the product's own solvers and analyses, and is not part of the API.
 */
@NullMarked
package org.tauscope.core.laplace;

import org.jspecify.annotations.NullMarked;
