package org.tauscope.plot.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tauscope.core.figure.Axis;
import org.tauscope.core.figure.Label;

class TicksTest {
  @Test
  void standAtMultiplesOfPiWhereTheEndsDo() {
    assertEquals("x: −π −π/2 0 π/2 π", text(-Math.PI, Math.PI, 7));
    assertEquals("x: 0 π/8 π/4 3π/8", text(0, 3 * Math.PI / 8, 5));
    assertEquals("x: 0 π/6 π/3", text(0, Math.PI / 3, 3));
    assertEquals("x: 0 1 2 3", text(0, 3.14, 5));
  }

  @Test
  void moveAPowerOfTenToTheLabel() {
    assertEquals("x / 10^−12: 0 100 200 300", text(0, 3e-10, 4));
    assertEquals("x / 10^9: 1 2 3", text(3e9, 1e9, 2));
  }

  @Test
  void keepTheDigitsThatTellThemApart() {
    assertEquals("x: 1.000000 1.000001 1.000002", text(1, 1.000002, 3));
  }

  @Property(seed = "1", tries = 500)
  void sayWhereTheyStandOnAnyAxis(@ForAll long seed) {
    Random random = new Random(seed);
    double from = random.nextGaussian() * Math.pow(10, random.nextInt(-200, 200));
    double to = from + from * random.nextGaussian() * Math.pow(10, random.nextInt(-16, 4));
    Axis axis = Extent.distinct(new Axis(Label.NONE, from, to));
    Ticks ticks = Ticks.of(axis, random.nextDouble(-1, 10));
    List<Ticks.Tick> all = ticks.ticks();
    assertTrue(all.size() >= 2 && all.size() <= 11, all.size() + " ticks");
    String power = ticks.caption().plain().replace(" / 10^", "e");
    double span = Math.abs(axis.to() - axis.from());
    for (Ticks.Tick tick : all) {
      assertEquals(
          Double.parseDouble((tick.label().plain() + power).replace('−', '-')), tick.value());
      assertEquals((axis.from() + axis.to()) / 2, tick.value(), 0.51 * span);
    }
  }

  private static String text(double from, double to, int steps) {
    Ticks ticks = Ticks.of(new Axis(Label.name("x"), from, to), steps);
    return ticks.ticks().stream()
        .map(tick -> tick.label().plain())
        .collect(Collectors.joining(" ", ticks.caption().plain() + ": ", ""));
  }
}
