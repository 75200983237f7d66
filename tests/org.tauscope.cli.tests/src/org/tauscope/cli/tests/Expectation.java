package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;

/**
 * Expected rows of a result file, after a line {@code # check=KIND tolerance=T source=...}. The
 * tolerance is relative to the expected value, and absolute where that is below 1.
 */
record Expectation(String kind, double tolerance, List<CSVRecord> rows) {
  private static final Pattern HEAD = Pattern.compile("# check=(\\w+) tolerance=(\\S+) source=.+");
  private static final Set<String> OUTCOMES = Set.of("re", "im", "multiplicity", "status");

  /** Within this of zero, the reference's own error may have decided the status. */
  private static final double EDGE = 2e-9;

  static Expectation read(Path file) throws IOException {
    String[] parts = Files.readString(file).split("\\R", 2);
    Matcher head = HEAD.matcher(parts[0]);
    assertTrue(head.matches(), parts[0]);
    return new Expectation(head.group(1), Double.parseDouble(head.group(2)), parse(parts[1]));
  }

  static List<CSVRecord> parse(String csv) throws IOException {
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.getRecords();
    }
  }

  void assertMetBy(List<CSVRecord> found) {
    switch (kind) {
      case "optimum" -> assertNear(rows.get(0), found.get(0), "re");
      case "rows" -> assertRows(found);
      case "among" -> assertAmong(found);
      case "map" -> assertMap(found);
      case "roots" -> {
        Map<List<String>, List<CSVRecord>> panels = byPlace(found);
        byPlace(rows)
            .forEach((place, wanted) -> assertRoots(wanted, panels.getOrDefault(place, List.of())));
      }
      default -> throw new IllegalArgumentException(kind);
    }
  }

  private void assertRows(List<CSVRecord> found) {
    assertEquals(rows.size(), found.size(), "rows");
    for (int i = 0; i < rows.size(); i++) {
      for (String column : rows.get(i).getParser().getHeaderNames()) {
        assertNear(rows.get(i), found.get(i), column);
      }
    }
  }

  /** Each expected row is there, among others. */
  private void assertAmong(List<CSVRecord> found) {
    for (CSVRecord wanted : rows) {
      List<String> columns = wanted.getParser().getHeaderNames();
      assertTrue(
          found.stream()
              .anyMatch(row -> columns.stream().allMatch(column -> isNear(wanted, row, column))),
          () -> "no row like " + wanted);
    }
  }

  /** Words must be equal, and an empty expected cell is not checked. */
  private boolean isNear(CSVRecord wanted, CSVRecord found, String column) {
    String cell = wanted.get(column);
    if (cell.isEmpty() || cell.matches("[a-zA-Z].*")) {
      return cell.isEmpty() || cell.equals(found.get(column));
    }
    double value = number(wanted, column);
    return !found.get(column).isEmpty()
        && Math.abs(number(found, column) - value) <= allowed(value);
  }

  private void assertMap(List<CSVRecord> found) {
    assertEquals(rows.size(), found.size(), "rows");
    Map<List<String>, List<CSVRecord>> cells = byPlace(found);
    for (CSVRecord wanted : rows) {
      List<CSVRecord> cell = cells.get(place(wanted));
      assertNotNull(cell, wanted::toString);
      assertNear(wanted, cell.get(0), "re");
      if (wanted.get("re").isEmpty()
          || Math.abs(number(wanted, "re")) > Math.max(tolerance, EDGE)) {
        assertEquals(wanted.get("status"), cell.get(0).get("status"), wanted::toString);
      }
    }
  }

  /** Each expected root is there as often as it should be, and no other lies right of them. */
  private void assertRoots(List<CSVRecord> wanted, List<CSVRecord> found) {
    List<Complex> rest = roots(found);
    double floor = Double.POSITIVE_INFINITY;
    for (Complex root : roots(wanted)) {
      Complex nearest =
          rest.stream()
              .min(Comparator.comparingDouble(z -> z.subtract(root).abs()))
              .orElse(Complex.INF);
      assertEquals(0, nearest.subtract(root).abs(), allowed(root.abs()), "distance to " + root);
      rest.remove(nearest);
      floor = Math.min(floor, root.getReal());
    }
    for (Complex extra : rest) {
      assertTrue(extra.getReal() <= floor + allowed(floor), "unexpected root " + extra);
    }
  }

  private void assertNear(CSVRecord wanted, CSVRecord found, String column) {
    assertTrue(
        isNear(wanted, found, column),
        () -> column + " is " + found.get(column) + ", unlike in " + wanted);
  }

  private double allowed(double value) {
    return tolerance * Math.max(1, Math.abs(value));
  }

  private Map<List<String>, List<CSVRecord>> byPlace(List<CSVRecord> records) {
    return records.stream().collect(Collectors.groupingBy(this::place));
  }

  /** Returns the parameter values of a row, with numbers rounded to ten digits. */
  private List<String> place(CSVRecord row) {
    return rows.get(0).getParser().getHeaderNames().stream()
        .filter(column -> !OUTCOMES.contains(column))
        .map(
            column ->
                row.get(column).matches("-?[\\d.].*")
                    ? rounded(number(row, column))
                    : row.get(column))
        .toList();
  }

  private static String rounded(double value) {
    return Math.abs(value) < 1e-12
        ? "0"
        : new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toString();
  }

  private static List<Complex> roots(List<CSVRecord> records) {
    List<Complex> roots = new ArrayList<>();
    for (CSVRecord row : records) {
      int times = row.isMapped("multiplicity") ? Integer.parseInt(row.get("multiplicity")) : 1;
      roots.addAll(Collections.nCopies(times, new Complex(number(row, "re"), number(row, "im"))));
    }
    return roots;
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
