package org.tauscope.dsl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of a spec file, and how the file stores it.
 *
 * @param text without a byte-order mark; line ends are as in the file
 * @param charset the file's encoding
 * @param marked whether the file starts with a byte-order mark
 */
public record SpecText(String text, Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";

  /**
   * Reads and decodes a file.
   *
   * @throws IOException also if it is longer than {@link Limits#FILE_BYTES}
   */
  public static SpecText read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new IOException(
            "the file is too large; the limit for a spec is "
                + Limits.FILE_BYTES / 1_000_000
                + " MB");
      }
      return decode(bytes);
    }
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. What is none of these is
   * Windows-1252, or Latin-1 if it holds a byte that Windows-1252 lacks, so that no byte is lost.
   */
  public static SpecText decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide != null) {
      // Java's UTF-32 drops the mark itself, so it is cut off by its length.
      byte[] mark = MARK.getBytes(wide);
      int skipped = startsWith(bytes, mark) ? mark.length : 0;
      return new SpecText(
          new String(bytes, skipped, bytes.length - skipped, wide), wide, skipped > 0);
    }
    byte[] mark = MARK.getBytes(StandardCharsets.UTF_8);
    int skipped = startsWith(bytes, mark) ? mark.length : 0;
    String text = strictly(bytes, skipped, StandardCharsets.UTF_8);
    if (text != null) {
      return new SpecText(text, StandardCharsets.UTF_8, skipped > 0);
    }
    Charset windows = Charset.forName("windows-1252");
    text = strictly(bytes, skipped, windows);
    Charset latin = StandardCharsets.ISO_8859_1;
    return text != null
        ? new SpecText(text, windows, false)
        : new SpecText(new String(bytes, skipped, bytes.length - skipped, latin), latin, false);
  }

  /** Returns an edited text stored as this file was, or as UTF-8 if its charset lacks a letter. */
  public byte[] encode(String edited) {
    if (!charset.newEncoder().canEncode(edited)) {
      return edited.getBytes(StandardCharsets.UTF_8);
    }
    return (marked ? MARK + edited : edited).getBytes(charset);
  }

  /** A spec is mostly ASCII, so the places of its zero bytes give a wide encoding away. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    int[] zeros = new int[4];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int units = bytes.length / 4;
    if (units > 0 && bytes.length % 4 == 0 && (zeros[0] == units || zeros[3] == units)) {
      if (zeros[2] + zeros[1] > units) {
        return Charset.forName(zeros[3] == units ? "UTF-32LE" : "UTF-32BE");
      }
    }
    if (startsWith(bytes, MARK.getBytes(StandardCharsets.UTF_16LE))) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, MARK.getBytes(StandardCharsets.UTF_16BE))) {
      return StandardCharsets.UTF_16BE;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.abs(odd - even) > bytes.length / 10) {
      return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }

  private static @Nullable String strictly(byte[] bytes, int skipped, Charset charset) {
    try {
      ByteBuffer rest = ByteBuffer.wrap(bytes, skipped, bytes.length - skipped);
      return charset.newDecoder().decode(rest).toString();
    } catch (CharacterCodingException other) {
      return null;
    }
  }
}
