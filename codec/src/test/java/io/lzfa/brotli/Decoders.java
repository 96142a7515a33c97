package io.lzfa.brotli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.brotli.dec.BrotliInputStream;

/** Other people's Brotli decoders: the native one through brotli4j, and Google's in Java. */
public final class Decoders {
  private Decoders() {}

  public static void assertBothRestore(byte[] compressed, byte[] content) {
    try (InputStream first = new NativeStream(compressed);
        InputStream second = new BrotliInputStream(new ByteArrayInputStream(compressed))) {
      assertRestores("brotli4j", first, content);
      assertRestores("org.brotli:dec", second, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertRestores(String name, InputStream in, byte[] content)
      throws IOException {
    int mismatch = Arrays.mismatch(in.readAllBytes(), content);
    if (mismatch >= 0) {
      throw new AssertionError(name + " differs at " + mismatch + " of " + content.length);
    }
  }
}
