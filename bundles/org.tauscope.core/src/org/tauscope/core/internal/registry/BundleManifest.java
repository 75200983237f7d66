package org.tauscope.core.internal.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The little of a bundle's manifest that matters without OSGi.
 *
 * @param name the symbolic name
 * @param singleton whether it may declare extensions
 * @param required the clauses of {@code Require-Bundle} that are not optional
 */
record BundleManifest(String name, String version, boolean singleton, List<String> required) {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern RANGE =
      Pattern.compile("bundle-version=\"?([\\[(]?)([^,\";]+)(?:,([^\\])]+)([\\])]))?");

  /** Returns nothing for the manifest of a jar that is no bundle. */
  static Optional<BundleManifest> of(@Nullable Manifest manifest) {
    Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
    String name = header(headers, "Bundle-SymbolicName", "");
    if (name.isEmpty()) {
      return Optional.empty();
    }
    List<String> required = new ArrayList<>();
    Matcher clauses = CLAUSE.matcher(header(headers, "Require-Bundle", ""));
    while (clauses.find()) {
      if (!clauses.group().replace("\"", "").contains("resolution:=optional")) {
        required.add(clauses.group());
      }
    }
    return Optional.of(
        new BundleManifest(
            target(name),
            header(headers, "Bundle-Version", "0.0.0"),
            name.replace("\"", "").contains("singleton:=true"),
            required));
  }

  /** Returns why the bundle cannot run beside these, given as versions by name. */
  Optional<String> unmetRequirement(Map<String, String> available) {
    for (String clause : required) {
      String version = available.get(target(clause));
      if (version == null) {
        return Optional.of("it needs the bundle " + target(clause) + ", which is not installed");
      }
      Matcher range = RANGE.matcher(clause);
      if (range.find() && !includes(range, version)) {
        return Optional.of(
            "it needs %s in version %s, but %s is installed"
                .formatted(target(clause), range.group().replaceFirst(".*=\"?", ""), version));
      }
    }
    return Optional.empty();
  }

  private static boolean includes(Matcher range, String version) {
    int above = compare(version, range.group(2));
    if (above < 0 || (above == 0 && range.group(1).equals("("))) {
      return false;
    }
    int below = range.group(3) == null ? 1 : compare(range.group(3), version);
    return below > 0 || (below == 0 && range.group(4).equals("]"));
  }

  /** Compares major, minor and micro numbers; a part that is no number counts as 0. */
  static int compare(String version, String other) {
    return Arrays.compare(numbers(version), numbers(other));
  }

  private static long[] numbers(String version) {
    return Arrays.stream((version + ".0.0").split("\\."))
        .limit(3)
        .mapToLong(part -> part.matches("\\d{1,18}") ? Long.parseLong(part) : 0)
        .toArray();
  }

  private static String header(Attributes headers, String name, String fallback) {
    String value = headers.getValue(name);
    return value == null ? fallback : value.replace(" ", "");
  }

  private static String target(String clause) {
    return clause.replaceFirst(";.*", "");
  }
}
