package org.tauscope.xppaut;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values where XPPAUT takes a number and no formula. */
final class OdeNumbers {
  static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  private static final Pattern SIGNED = Pattern.compile("[-+]?" + UNSIGNED);

  private OdeNumbers() {}

  /** Returns the number that an entry's value starts with, or 0, and notes what that leaves out. */
  static String read(OdeStatement entry, ImportNotes notes) {
    String number = leading(entry.value());
    if (entry.value().isEmpty()) {
      notes.remark(entry.line(), "'" + entry.name() + "' has no value, so it is 0, as in XPPAUT");
    } else if (!isNumber(entry.value())) {
      notes.remark(
          entry.line(),
          "XPPAUT takes no formula here and reads %s=%s as %s; so does the spec"
              .formatted(entry.name(), entry.value(), number));
    }
    return number;
  }

  static boolean isNumber(String text) {
    return SIGNED.matcher(text).matches();
  }

  static String leading(String text) {
    Matcher number = SIGNED.matcher(text);
    return number.lookingAt() ? tidy(number.group()) : "0";
  }

  /** Writes {@code .5} as 0.5 and {@code 1.} as 1, and keeps every digit. */
  static String tidy(String number) {
    return number
        .replaceFirst("^\\+", "")
        .replaceFirst("(?<!\\d)\\.", "0.")
        .replaceFirst("\\.(?!\\d)", "")
        .replace('E', 'e');
  }
}
