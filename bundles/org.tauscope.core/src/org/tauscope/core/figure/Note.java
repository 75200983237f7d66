package org.tauscope.core.figure;

/**
 * A short text above and to the right of a point, moved as far as needed to stay in the panel.
 *
 * @param x the point's horizontal coordinate; infinite for the panel's edge
 * @param y the point's vertical coordinate; infinite for the panel's edge
 * @param text what it says
 * @param ink its role
 */
public record Note(double x, double y, Label text, Ink ink) implements Layer {}
