package org.tauscope.ui;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.tauscope.plot.Picture;
import org.tauscope.plot.Plots;

/** Hands the pictures that {@link Plots} draws to SWT. Any thread may call it. */
public final class Pixels {
  private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  private Pixels() {}

  /** Copies the pixels of a picture. */
  public static ImageData of(Picture picture) {
    BufferedImage image = picture.image();
    int[] source = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * source.length);
    bytes.asIntBuffer().put(source);
    return new ImageData(
        image.getWidth(), image.getHeight(), Integer.SIZE, RGB, Integer.BYTES, bytes.array());
  }
}
