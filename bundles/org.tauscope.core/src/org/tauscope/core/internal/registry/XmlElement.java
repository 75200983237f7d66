package org.tauscope.core.internal.registry;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An element of a {@code plugin.xml}. Its accessors throw {@link Malformed} for a bad attribute.
 */
record XmlElement(String tag, Map<String, String> attributes, List<XmlElement> children) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  /** The extension does not follow its schema. */
  static final class Malformed extends RuntimeException {
    Malformed(String cause) {
      super(cause);
    }
  }

  List<XmlElement> children(String childTag) {
    return children.stream().filter(child -> child.tag.equals(childTag)).toList();
  }

  boolean has(String attribute) {
    return !text(attribute, "").isEmpty();
  }

  String text(String attribute, String fallback) {
    return attributes.getOrDefault(attribute, fallback).strip();
  }

  String text(String attribute) {
    if (!has(attribute)) {
      throw new Malformed("<" + tag + "> lacks the attribute '" + attribute + "'");
    }
    return text(attribute, "");
  }

  /** Returns the description on one line, however it was wrapped in the file. */
  String description() {
    return text("description", "").replaceAll("\\s+", " ");
  }

  /** Returns the name, which a spec must be able to spell. */
  String name() {
    if (!NAME.matcher(text("name")).matches()) {
      throw invalid("name", "letters, digits and underscores");
    }
    return text("name");
  }

  double number(String attribute) {
    try {
      double value = Double.parseDouble(text(attribute).replace("inf", "Infinity"));
      if (Double.isNaN(value)) {
        throw invalid(attribute, "a number");
      }
      return value;
    } catch (NumberFormatException e) {
      throw invalid(attribute, "a number");
    }
  }

  int count(String attribute, int fallback) {
    double value = has(attribute) ? number(attribute) : fallback;
    if (value < 0 || value != (int) value) {
      throw invalid(attribute, "a whole number from 0");
    }
    return (int) value;
  }

  Malformed invalid(String attribute, String expected) {
    return new Malformed(
        "'%s' of <%s> must be %s, not '%s'".formatted(attribute, tag, expected, text(attribute)));
  }
}
