package org.tauscope.plot.internal.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit RGB PNG (ISO 15948). ImageIO takes several times as long in a fresh JVM. */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte TRUE_COLOUR = 2;
  private static final byte METRES = 1;
  private static final double METRES_PER_INCH = 0.0254;
  private static final int COMPRESSION = 4;

  private Png() {}

  /** Writes an image of type {@link BufferedImage#TYPE_INT_RGB}, and leaves the stream open. */
  public static void write(BufferedImage image, double dpi, OutputStream stream)
      throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    chunk(out, "IHDR", header.put((byte) Byte.SIZE).put(TRUE_COLOUR).array());
    int perMetre = (int) Math.round(dpi / METRES_PER_INCH);
    chunk(
        out, "pHYs", ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put(METRES).array());
    chunk(out, "IDAT", compressed(image));
    chunk(out, "IEND", new byte[0]);
    out.flush();
  }

  /** The rows as a zlib stream, each after the byte 0 for "no filter"; flat colours need none. */
  static byte[] compressed(BufferedImage image) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    byte[] row = new byte[1 + 3 * width];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int start = 0; start < pixels.length; start += width) {
        unpack(pixels, start, row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void unpack(int[] pixels, int start, byte[] row) {
    for (int from = start, to = 1; to < row.length; from++, to += 3) {
      row[to] = (byte) (pixels[from] >> 16);
      row[to + 1] = (byte) (pixels[from] >> 8);
      row[to + 2] = (byte) pixels[from];
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
