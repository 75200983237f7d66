package org.tauscope.ui.views.internal.plot;

/**
 * A place in a figure.
 *
 * @param panel the index of the panel
 * @param x the value of its horizontal axis
 * @param y the value of its vertical axis
 */
public record Position(int panel, double x, double y) {}
