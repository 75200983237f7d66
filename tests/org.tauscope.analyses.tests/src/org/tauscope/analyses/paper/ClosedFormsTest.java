package org.tauscope.analyses.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tauscope.analyses.internal.map.closedform.ClosedForms;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.kernel.Transform;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.result.Boundary;
import org.tauscope.core.result.MapPanel;
import org.tauscope.core.result.MapResult;
import org.tauscope.core.solver.SolverSession;
import org.tauscope.core.study.Panel;
import org.tauscope.core.study.Sweep;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.DelayLine;
import org.tauscope.core.system.LinearSystem;

/** Checks the closed forms and the traced boundaries against each other. */
class ClosedFormsTest {
  private static final String PLANE =
      "param p = 1 param q = 0.5 map m { sweep p from 0 to 3 sweep q from 0 to 1 }\n";

  static IntStream figures() {
    return IntStream.rangeClosed(2, 16).filter(figure -> figure != 4);
  }

  @ParameterizedTest
  @MethodSource("figures")
  void everyPointOfTheFormulasHasAnImaginaryRoot(int figure) {
    Paper.request(Paper.spec(figure)).panels().forEach(ClosedFormsTest::assertRoots);
  }

  @ParameterizedTest
  @MethodSource("figures")
  void theTracedBoundaryLiesOnTheFormulas(int figure) {
    Paper.maps(figure).forEach(ClosedFormsTest::assertCovered);
  }

  /** On grids fine enough to show every island. */
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 13, 16})
  void theFormulasLieOnTheTracedBoundaryWhereTheirRootLeads(int figure) {
    int leading = 0;
    for (MapPanel map : Paper.maps(figure)) {
      SystemFamily family = family(map.panel());
      SolverSession solver =
          RunContext.of(Registry.installed()).solvers(Paper.request(Paper.spec(figure))).open();
      List<Line2D> traced = new ArrayList<>();
      for (Boundary.Path path : map.boundary().curves()) {
        traced.addAll(
            segments(map.panel(), path.points().stream().map(ClosedFormsTest::point).toList()));
      }
      for (ClosedForms.Point point : sample(map.panel(), 300)) {
        if (solver.rightmost(family.at(point.x(), point.y()), 1).re() < 1e-7) {
          leading++;
          assertEquals(0, distance(map.panel(), point, traced), 1.5 / Paper.POINTS, "" + point);
        }
      }
    }
    assertTrue(leading > 100);
  }

  /**
   * Another basis, other names, scaled and reversed sweeps, and a second line that stands still.
   */
  @Property(seed = "4", tries = 16, shrinking = ShrinkingMode.OFF)
  void applyToAnyFocusWithLinesThatCommuteWithIt(@ForAll long seed) {
    Random random = new Random(seed);
    String wave = List.of("sawtooth", "triangle", "sine", "square").get(random.nextInt(4));
    String[][] planes = {
      {"(3 * p - 0.5) * u", "6 * q - 3", "1", "0.4", "0.05 * u", "2"},
      {"3 * q * u", "0.3", "1.1", "p", "0.05 * u", "2"},
      {"2 * p * u", "-0.2", "0.5 + 3 * q", "0.4", "0.05 * u", "2"},
      {"0.1 * u", "0.2", "0.5 + 3 * p", "0.3", "0.08 * u", "0.5 + 3 * q"}
    };
    String[] plane = planes[random.nextInt(planes.length)];
    String spec =
        String.format(
            Locale.ROOT,
            """
            param u = %s param b = %s param w = %s param p = 0.5 param q = 0.5
            param S = [1, b; 0, 100] param R = [1, -b / 100; 0, 0.01]
            system { A = S * [0.1, w; -w, 0.1] * R * u }
            line a { gain = %s coupling = S * rotation(%s) * R
                     delay = %s((%s) / u, %s / u) latency = %s / u }
            line b2 { gain = %s delay = sine((%s) / u, 0.2 / u) }
            map m { sweep p from 1 to 0 points 21 sweep q from 0 to 1 points 21 }
            """,
            Math.pow(10, random.nextInt(-3, 10)),
            random.nextGaussian(),
            random.nextDouble(2.5, 3.5) * (random.nextBoolean() ? 1 : -1),
            plane[0],
            plane[1],
            wave,
            plane[2],
            plane[3],
            random.nextDouble(0.1),
            plane[4],
            plane[5]);
    MapPanel map = ((MapResult) Paper.run(spec)).panels().get(0);
    assertFalse(map.boundary().curves().isEmpty(), spec);
    assertRoots(map.panel());
    assertCovered(map);
  }

  @Test
  void applyToTheFormThatTheNextTestDisturbs() {
    assertFalse(forms(Paper.FOCUS + "line c { gain = p delay = sine(1, q) }").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line c { gain = p * p delay = sine(1, q) }",
        "line c { gain = p * q delay = sine(1, q) }",
        "line c { gain = min(p, 2.9) delay = sine(1, q) }",
        "line c { gain = p delay = sine(1 + q, q) }",
        "line c { gain = p delay = 1 latency = q }",
        "line c { gain = p delay = sine(1, q, frequency = 9) }",
        "line c { gain = p delay = sine(1, q) memory = 0.2 }",
        "line c { gain = p delay = sine(1, q) lowpass = 20 }",
        "line c { gain = p delay = sine(1, q) coupling = [1, 0; 0, 0.999] }",
        "line c { gain = p delay = gamma(1 + q, 3) }",
        "line c { gain = p delay = 1 } line d { gain = 0.1 delay = sine(1, q) }",
        "waveform f(u) = (sin(u) + sin(u)^2) / 2 line c { gain = p delay = f(2 + q, 0.5) }",
        "system { A = [0.1, 1; 1, 0.1] } line c { gain = p delay = sine(1, q) }",
        "system { A = [0.1, 3; -3, 0.1] delayed identity(2) by 1 } line c { gain = p delay = 1 + q }",
        "system { A = [0.1, 3 + q; -3, 0.1] } line c { gain = p delay = sine(1, q) }"
      })
  void doNotApplyToOtherForms(String system) {
    assertEquals(List.of(), forms(system.startsWith("system") ? system : Paper.FOCUS + system));
  }

  private static List<ClosedForms.Piece> forms(String system) {
    return ClosedForms.of(Paper.request(PLANE + system).panels().get(0));
  }

  /** Evaluates det(iΩ - A - Σ lines) from the model's own matrices. */
  private static void assertRoots(Panel panel) {
    SystemFamily family = family(panel);
    for (ClosedForms.Point point : sample(panel, 400)) {
      LinearSystem system = family.at(point.x(), point.y());
      double frequency = point.frequency();
      Complex[] entries = new Complex[4];
      double scale = frequency * frequency + Math.abs(system.a().get(0, 1) * system.a().get(1, 0));
      for (int i = 0; i < 4; i++) {
        entries[i] = new Complex(-system.a().toArray()[i], i % 3 == 0 ? frequency : 0);
        for (DelayLine line : system.lines()) {
          Transform g = new Transform();
          line.delay().transform(0, frequency, g);
          Complex late = new Complex(0, -frequency * line.latency()).exp();
          Complex force = new Complex(g.re() - 1, g.im()).multiply(late).multiply(line.gain());
          entries[i] = entries[i].subtract(force.multiply(line.coupling().toArray()[i]));
        }
      }
      Complex determinant =
          entries[0].multiply(entries[3]).subtract(entries[1].multiply(entries[2]));
      assertEquals(0, determinant.abs() / scale, 1e-8, point + " in " + panel.labels());
    }
  }

  /** The formulas end up to one step short of the invalid region, and are exact elsewhere. */
  private static void assertCovered(MapPanel map) {
    Panel panel = map.panel();
    List<Line2D> formulas = new ArrayList<>();
    ClosedForms.of(panel).forEach(piece -> formulas.addAll(segments(panel, piece.points())));
    SystemFamily family = family(panel);
    for (Boundary.Path path : map.boundary().curves()) {
      for (Boundary.Point traced : path.points()) {
        LinearSystem system = family.at(traced.x(), traced.y());
        if (system.lines().get(0).gain() == 0) {
          // Figure 16(d): the other line alone is marginal, and the formula for the delay is 0 / 0.
          continue;
        }
        boolean atInvalid = system.delays().stream().anyMatch(d -> d.shortest() < 0.1 * d.width());
        assertEquals(
            0,
            distance(panel, point(traced), formulas),
            atInvalid ? 5e-3 : 1e-3,
            traced + " in " + panel.labels());
      }
    }
  }

  /** About this many of the points of the formulas that lie within the map. */
  private static List<ClosedForms.Point> sample(Panel panel, int count) {
    List<ClosedForms.Point> all =
        ClosedForms.of(panel).stream()
            .flatMap(piece -> piece.points().stream())
            .filter(p -> Math.abs(share(panel, 0, p.x()) - 0.5) < 0.5)
            .filter(p -> Math.abs(share(panel, 1, p.y()) - 0.5) < 0.5)
            .toList();
    return IntStream.iterate(0, i -> i < all.size(), i -> i + 1 + all.size() / count)
        .mapToObj(all::get)
        .toList();
  }

  private static List<Line2D> segments(Panel panel, List<ClosedForms.Point> points) {
    List<Line2D> segments = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      ClosedForms.Point from = points.get(Math.max(0, i - 1));
      ClosedForms.Point to = points.get(i);
      segments.add(
          new Line2D.Double(
              share(panel, 0, from.x()),
              share(panel, 1, from.y()),
              share(panel, 0, to.x()),
              share(panel, 1, to.y())));
    }
    return segments;
  }

  private static double distance(Panel panel, ClosedForms.Point point, List<Line2D> segments) {
    double x = share(panel, 0, point.x());
    double y = share(panel, 1, point.y());
    double least = Double.POSITIVE_INFINITY;
    for (Line2D segment : segments) {
      least = Math.min(least, segment.ptSegDistSq(x, y));
    }
    return Math.sqrt(least);
  }

  private static ClosedForms.Point point(Boundary.Point traced) {
    return new ClosedForms.Point(traced.x(), traced.y(), traced.omega());
  }

  private static double share(Panel panel, int axis, double value) {
    Sweep sweep = panel.sweeps().get(axis);
    return (value - sweep.low()) / (sweep.high() - sweep.low());
  }

  private static SystemFamily family(Panel panel) {
    return panel.model().family(panel.sweeps().stream().map(Sweep::parameter).toList());
  }
}
