package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.SpecText;

class SpecTextTest {
  private static final String TEXT = "// Régulateur × € \r\nparam K = 0.8\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false",
    "UTF-16BE, false", "UTF-32LE, true", "UTF-32BE, true", "UTF-32LE, false", "windows-1252, false"
  })
  void eachEncodingIsReadAndWrittenBack(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    SpecText read = SpecText.decode(bytes);
    assertEquals(new SpecText(TEXT, Charset.forName(charset), marked), read);
    assertArrayEquals(bytes, read.encode(read.text()));
  }

  @Test
  void noByteOfAnUnknownCodePageIsLost() {
    byte[] bytes = new byte[255];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (i + 1);
    }
    SpecText read = SpecText.decode(bytes);
    assertArrayEquals(bytes, read.encode(read.text()));
  }

  @Test
  void aLetterThatTheEncodingLacksTurnsTheFileIntoUtf8() {
    SpecText windows = SpecText.decode(TEXT.getBytes(Charset.forName("windows-1252")));
    assertEquals(TEXT + "λ", SpecText.decode(windows.encode(TEXT + "λ")).text());
  }

  @Test
  void aHugeFileIsRefused(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("huge.tau"), new byte[Limits.FILE_BYTES + 1]);
    assertTrue(
        assertThrows(IOException.class, () -> SpecText.read(file)).getMessage().contains("limit"));
  }
}
