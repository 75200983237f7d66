/**
 * Turns an XPPAUT model into a spec: lines, then statements, then translated formulas, then text.
 * The rules are those that XPPAUT 6.11 shows in use; docs/import.md lists them.
 */
@NullMarked
package org.tauscope.xppaut;

import org.jspecify.annotations.NullMarked;
