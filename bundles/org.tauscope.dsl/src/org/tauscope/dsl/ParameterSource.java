package org.tauscope.dsl;

/**
 * How a parameter is written.
 *
 * @param value the place of the expression behind the equals sign
 * @param comment the comment at the end of its line, without its mark; empty if there is none
 */
public record ParameterSource(Span value, String comment) {}
