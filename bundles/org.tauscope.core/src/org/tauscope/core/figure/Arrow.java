package org.tauscope.core.figure;

/**
 * A straight arrow: a difference between two signals, or the weight of a point delay.
 *
 * @param fromX where its tail is
 * @param fromY where its tail is
 * @param toX where its head is
 * @param toY where its head is
 * @param ink its role
 * @param name its entry in the legend
 */
public record Arrow(double fromX, double fromY, double toX, double toY, Ink ink, Label name)
    implements Layer {}
