package org.tauscope.plot.internal.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tauscope.core.figure.Ink;
import org.tauscope.plot.Theme;

/** Checks the colours by their CIE lightness L*, from 0 for black to 100 for white. */
class InkColoursTest {
  @ParameterizedTest
  @EnumSource(Theme.class)
  void lightnessRisesEvenlyAlongTheColourBar(Theme theme) {
    InkColours palette = InkColours.of(theme);
    double first = lightness(palette.shade(0));
    double rise = lightness(palette.shade(1)) - first;
    assertTrue(rise > 50);
    for (double share = 0; share < 1; share += 0.02) {
      assertEquals(first + share * rise, lightness(palette.shade(share)), 2);
    }
  }

  @ParameterizedTest
  @EnumSource(Theme.class)
  void everyInkAndTheFastestDecayStandOutFromTheBackground(Theme theme) {
    InkColours palette = InkColours.of(theme);
    double ground = lightness(palette.background().getRGB());
    for (Ink ink : Ink.values()) {
      assertTrue(Math.abs(lightness(palette.colour(ink).getRGB()) - ground) > 25, ink.name());
    }
    assertTrue(Math.abs(lightness(palette.shade(0)) - ground) > 15);
  }

  private static double lightness(int rgb) {
    double luminance =
        0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    return Math.max(0, 116 * Math.cbrt(luminance) - 16);
  }

  private static double linear(int channel) {
    double value = (channel & 255) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
