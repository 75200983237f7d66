package org.tauscope.analyses.internal.roots;

import java.util.ArrayList;
import java.util.List;
import org.tauscope.analyses.internal.stability.AxisRange;
import org.tauscope.analyses.internal.stability.FigureParts;
import org.tauscope.core.figure.Figure;
import org.tauscope.core.figure.Ink;
import org.tauscope.core.figure.Label;
import org.tauscope.core.figure.Layer;
import org.tauscope.core.figure.Note;
import org.tauscope.core.figure.Panel;
import org.tauscope.core.figure.Rule;
import org.tauscope.core.figure.Stroke;
import org.tauscope.core.figure.Titles;
import org.tauscope.core.result.RootsPanel;
import org.tauscope.core.result.RootsResult;
import org.tauscope.core.solver.Root;
import org.tauscope.core.solver.Spectrum;

/** The picture of a spectrum: the roots in the complex plane, beside the imaginary axis. */
final class RootsFigure {
  private RootsFigure() {}

  /** All panels on the same axes. */
  static Figure of(RootsResult result) {
    AxisRange real = new AxisRange();
    AxisRange imaginary = new AxisRange();
    real.include(0);
    imaginary.include(0);
    for (RootsPanel roots : result.panels()) {
      real.include(roots.spectrum().strongBound());
      for (Root root : roots.spectrum().roots()) {
        real.include(root.re());
        imaginary.include(root.im());
      }
    }
    Panel axes =
        Panel.of(real.axis(Label.of("Re {Lambda}")), imaginary.axis(Label.of("Im {Lambda}")))
            .with(Rule.atY(0, Ink.GUIDE), Rule.atX(0, Ink.GUIDE));
    List<Panel> panels = new ArrayList<>();
    for (RootsPanel roots : result.panels()) {
      panels.add(
          axes.with(layers(roots.spectrum())).titled(Titles.of(result.request(), panels.size())));
    }
    return Figure.grid(panels);
  }

  private static List<Layer> layers(Spectrum spectrum) {
    List<Root> roots = spectrum.roots();
    List<Layer> layers =
        new ArrayList<>(FigureParts.bySide(roots, Root::re, Root::im, RootsFigure::side));
    if (Double.isFinite(spectrum.strongBound())) {
      layers.add(
          Rule.atX(spectrum.strongBound(), Ink.HIGHLIGHT)
              .stroked(Stroke.DASHED)
              .named(Label.text("strong bound")));
    }
    for (Root root : roots) {
      if (root.multiplicity() > 1) {
        layers.add(
            new Note(root.re(), root.im(), Label.text("×" + root.multiplicity()), Ink.FOREGROUND));
      }
    }
    if (roots.isEmpty()) {
      layers.add(
          FigureParts.corner(
              spectrum.status().hasValue()
                  ? "no root right of " + Label.number(spectrum.bound()).plain()
                  : spectrum.status().label()));
    }
    return layers;
  }

  private static int side(Root root) {
    return Math.abs(root.re()) <= root.error() ? 0 : (int) Math.signum(root.re());
  }
}
