package org.tauscope.plot.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tauscope.core.analysis.Table;

class CsvTest {
  private record Column(String name, List<?> cells) implements Table {
    @Override
    public String suffix() {
      return "";
    }

    @Override
    public List<String> columns() {
      return List.of("row", name);
    }

    @Override
    public int rowCount() {
      return cells.size();
    }

    @Override
    public Object cell(int row, int column) {
      return column == 0 ? row : cells.get(row);
    }
  }

  private static List<String> written(List<?> cells) {
    return Csv.text(new Column("x", cells))
        .lines()
        .skip(1)
        .map(line -> line.split(",", 2)[1])
        .toList();
  }

  @Test
  void numbersReadBackExactly() {
    List<Double> numbers =
        new Random(1)
            .longs(30_000)
            .mapToObj(Double::longBitsToDouble)
            .filter(Double::isFinite)
            .toList();

    assertEquals(numbers, written(numbers).stream().map(Double::valueOf).toList());
  }

  @Test
  void numbersAreShortAndMissingOnesEmpty() {
    assertEquals(
        List.of("3", "0", "-0.25", "1e-10", "1.5e20", "", "", "inf", "-inf"),
        written(
            Arrays.asList(3.0, -0.0, -0.25, 1e-10, 1.5e20, Double.NaN, null, 1 / 0.0, -1 / 0.0)));
  }

  @Test
  void textStaysText() {
    assertEquals(
        List.of("stable", "\"[1, 2]\"", "\"a \"\"b\"\"\"", "'=1+1", "'@x"),
        written(List.of("stable", "[1, 2]", "a \"b\"", "=1+1", "@x")));
    assertEquals("row,τ₀\n", Csv.text(new Column("τ₀", List.of())).replace("\"", ""));
  }
}
