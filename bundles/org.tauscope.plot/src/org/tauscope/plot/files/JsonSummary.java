package org.tauscope.plot.files;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.Version;
import org.tauscope.core.analysis.Result;
import org.tauscope.core.registry.Registry;

/**
 * A {@code NAME.json} as far as it is needed to run the analysis again.
 *
 * @param analysis the name of the analysis block
 * @param provenance the spec and its overrides
 */
public record JsonSummary(String analysis, Provenance provenance) {
  private static final int FORMAT = 1;

  /** Writes the summary of a result, and leaves the stream open. */
  public static void write(Result result, Provenance provenance, OutputStream out)
      throws IOException {
    Map<String, String> plugins = new LinkedHashMap<>();
    Registry.installed().dropins().forEach(dropin -> plugins.put(dropin.name(), dropin.version()));

    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put("format", FORMAT);
    entries.put("version", Version.current());
    entries.put("analysis", result.request().name());
    entries.put("kind", result.request().kind());
    entries.put("solver", String.join(", ", result.solvers()));
    entries.put("failures", result.hasFailures());
    entries.put("summary", result.summary());
    entries.put("file", provenance.file());
    entries.put("spec", provenance.spec());
    entries.put("overrides", provenance.overrides());
    entries.put("plugins", plugins);
    result.facts().forEach(entries::putIfAbsent);

    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    JsonWriter json = new JsonWriter(text);
    json.setIndent("  ");
    value(json, entries);
    text.write('\n');
    text.flush();
  }

  private static void value(JsonWriter json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        value(json.name(String.valueOf(entry.getKey())), entry.getValue());
      }
      json.endObject();
    } else if (value instanceof Iterable<?> items) {
      json.beginArray();
      for (Object item : items) {
        value(json, item);
      }
      json.endArray();
    } else if (value instanceof Number number) {
      // JSON has no NaN and no infinity.
      json.value(Double.isFinite(number.doubleValue()) ? number : null);
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value(value == null ? null : value.toString());
    }
  }

  /**
   * Reads a summary that this or an earlier version wrote.
   *
   * @throws IllegalArgumentException with a message for users, if the text is none
   */
  public static JsonSummary parse(String text) {
    JsonElement root;
    try {
      root = JsonParser.parseString(text);
    } catch (JsonParseException e) {
      throw new IllegalArgumentException("it is not valid JSON", e);
    }
    if (!(root instanceof JsonObject summary)
        || !(summary.get("overrides") instanceof JsonObject given)) {
      throw new IllegalArgumentException("it is not the summary of a result");
    }
    if (!entry(summary, "format").equals(String.valueOf(FORMAT))) {
      throw new IllegalArgumentException(
          "its format " + entry(summary, "format") + " needs a later version of Tauscope");
    }
    Map<String, String> overrides = new LinkedHashMap<>();
    given.keySet().forEach(parameter -> overrides.put(parameter, entry(given, parameter)));
    return new JsonSummary(
        entry(summary, "analysis"),
        new Provenance(entry(summary, "file"), entry(summary, "spec"), overrides));
  }

  private static String entry(JsonObject object, String key) {
    if (object.get(key) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new IllegalArgumentException("it lacks a value for '" + key + "'");
  }
}
