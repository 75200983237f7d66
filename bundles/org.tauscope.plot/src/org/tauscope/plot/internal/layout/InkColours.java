package org.tauscope.plot.internal.layout;

import java.awt.Color;
import org.tauscope.core.figure.Band;
import org.tauscope.core.figure.Ink;
import org.tauscope.plot.Theme;

/** The colours of a theme. Series follow Okabe and Ito's set for all kinds of colour vision. */
final class InkColours {
  /** Viridis (van der Walt and Smith, CC0) at ten even steps; its lightness rises evenly. */
  private static final int[] VIRIDIS = {
    0x440154, 0x482878, 0x3E4A89, 0x31688E, 0x26828E, 0x1F9E89, 0x35B779, 0x6DCD59, 0xB4DE2C,
    0xFDE725
  };

  private static final int SHADES = 256;
  private static final InkColours LIGHT = new InkColours(false);
  private static final InkColours DARK = new InkColours(true);

  private final boolean dark;
  private final int[] shades = new int[SHADES];

  private InkColours(boolean dark) {
    this.dark = dark;
    // The darkest shades would pass for a dark background, which means unstable.
    double first = dark ? 0.22 : 0;
    for (int i = 0; i < SHADES; i++) {
      double step = (first + (1 - first) * i / (SHADES - 1)) * (VIRIDIS.length - 1);
      int below = Math.min((int) step, VIRIDIS.length - 2);
      shades[i] = mix(VIRIDIS[below], VIRIDIS[below + 1], step - below);
    }
  }

  static InkColours of(Theme theme) {
    return theme == Theme.DARK ? DARK : LIGHT;
  }

  Color background() {
    return either(0xFFFFFF, 0x1E1F22);
  }

  Color foreground() {
    return colour(Ink.FOREGROUND);
  }

  Color colour(Ink ink) {
    return switch (ink) {
      case FOREGROUND -> either(0x111111, 0xE6E6E6);
      case GUIDE -> either(0x9A9A9A, 0x80838A);
      case STABLE -> either(0x13827A, 0x4CC9BE);
      case REFERENCE, FIRST -> either(0x0072B2, 0x56B4E9);
      case UNSTABLE, SECOND -> either(0xD55E00, 0xFF8A3D);
      case INVALID -> either(0xA8A8A8, 0x6A6D73);
      case FAILED -> either(0xFF00C8, 0xFF4FD8);
      case BOUNDARY -> either(0x000000, 0xFFFFFF);
      case CLOSED_FORM -> either(0xF47C86, 0xD9535F);
      case HIGHLIGHT -> either(0xE8341C, 0xFF5C45);
      case THIRD -> either(0x009E73, 0x2FCB9F);
      case FOURTH -> either(0xCC79A7, 0xE39BC4);
      case FIFTH -> either(0xE69F00, 0xF0E442);
      case SIXTH -> either(0x56B4E9, 0xB3A6FF);
    };
  }

  /** The translucent colour of a band. */
  Color wash(Ink ink) {
    Color colour = colour(ink);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), dark ? 64 : 44);
  }

  /** The colour of a band: opaque for a region of a map, which has nothing behind it. */
  Color fill(Band band) {
    return isRegion(band)
        ? new Color(mix(background().getRGB(), colour(band.ink()).getRGB(), 0.6))
        : wash(band.ink());
  }

  static boolean isRegion(Band band) {
    return Double.isFinite(band.left() + band.right() + band.bottom() + band.top());
  }

  /** The colour between the stripes of invalid cells. */
  Color invalidGround() {
    return either(0xE4E4E4, 0x36383D);
  }

  Color marginal() {
    return either(0xF28E2B, 0xF28E2B);
  }

  /** The shade, as RGB, at a fraction of the colour bar. */
  int shade(double fraction) {
    return shades[Math.max(0, Math.min(SHADES - 1, (int) (fraction * SHADES)))];
  }

  private Color either(int onLight, int onDark) {
    return new Color(dark ? onDark : onLight);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double channel = (1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }
}
