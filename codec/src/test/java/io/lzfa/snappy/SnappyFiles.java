package io.lzfa.snappy;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.snappy.SnappyHadoopStreams;
import io.lzfa.snappy.SnappyOptions.Framing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.xerial.snappy.SnappyFramedInputStream;
import org.xerial.snappy.SnappyFramedOutputStream;
import org.xerial.snappy.SnappyHadoopCompatibleOutputStream;

/** Streams as we and snappy-java write them, and other people's readers. */
public final class SnappyFiles {
  private SnappyFiles() {}

  public static byte[] write(byte[] content, SnappyOptions options) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new SnappyOutputStream(file, options)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  static byte[] writeNatively(byte[] content, Framing framing) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (framing) {
          case STANDARD -> new SnappyFramedOutputStream(file);
          case SNAPPY_JAVA -> new org.xerial.snappy.SnappyOutputStream(file);
          case HADOOP -> new SnappyHadoopCompatibleOutputStream(file);
        }) {
      out.write(content);
    }
    return file.toByteArray();
  }

  static void assertOthersRestore(byte[] file, Framing framing, byte[] content) throws IOException {
    List<InputStream> readers = new ArrayList<>();
    InputStream source = new ByteArrayInputStream(file);
    switch (framing) {
      case STANDARD -> {
        readers.add(new SnappyFramedInputStream(source));
        readers.add(new FramedSnappyCompressorInputStream(new ByteArrayInputStream(file)));
      }
      case SNAPPY_JAVA -> readers.add(new org.xerial.snappy.SnappyInputStream(source));
      case HADOOP -> readers.add(new SnappyHadoopStreams().createInputStream(source));
    }
    for (InputStream reader : readers) {
      try (reader) {
        assertSame(reader.readAllBytes(), content);
      }
    }
  }

  static void assertOthersRestore(byte[] block, int window, byte[] content) throws IOException {
    assertSame(org.xerial.snappy.Snappy.uncompress(block), content);
    byte[] out = new byte[content.length];
    new SnappyDecompressor().decompress(block, 0, block.length, out, 0, out.length);
    assertSame(out, content);
    // This reader fails on a copy that reaches past the window that it is told.
    assertSame(
        new SnappyCompressorInputStream(new ByteArrayInputStream(block), window).readAllBytes(),
        content);
  }

  static void assertSame(byte[] actual, byte[] expected) {
    assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
  }
}
