package org.tauscope.plot.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a result was computed from.
 *
 * @param file the name of the spec's file, without its folder
 * @param spec the spec's text
 * @param overrides the expressions that replaced those of some parameters, by parameter
 */
public record Provenance(String file, String spec, Map<String, String> overrides) {
  /** Copies the map, in its order. */
  public Provenance {
    overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
  }
}
