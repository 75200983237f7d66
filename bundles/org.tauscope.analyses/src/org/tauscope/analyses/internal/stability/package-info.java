/** What the stability analyses share: samples of spectra, and how verdicts are told and drawn. */
@NullMarked
package org.tauscope.analyses.internal.stability;

import org.jspecify.annotations.NullMarked;
