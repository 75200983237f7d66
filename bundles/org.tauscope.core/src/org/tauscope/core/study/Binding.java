package org.tauscope.core.study;

/** A parameter and its value. */
public record Binding(String name, Value value) {}
