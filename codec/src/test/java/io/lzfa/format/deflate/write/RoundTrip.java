package io.lzfa.format.deflate.write;

import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Holds the writer against {@link Inflater}. The property tests and the fuzzer share it. */
final class RoundTrip {
  private RoundTrip() {}

  /**
   * Writes a zlib or raw stream with a flush after every {@code step} bytes, and returns it. After
   * each flush all content so far must come out, and the stream must end with its last byte.
   */
  static byte[] check(byte[] content, DeflateFormat format, int threads, int step)
      throws IOException, DataFormatException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Inflater inflater = new Inflater(format.envelope() == Envelope.RAW);
    byte[] restored = new byte[content.length + 1];
    try {
      try (OutputStream out =
          new CompressingStream(sink, format, Threading.NONE.withThreads(threads))) {
        for (int from = 0; from < content.length; from += step) {
          out.write(content, from, Math.min(step, content.length - from));
          if (step <= content.length - from) {
            out.flush();
            inflate(inflater, sink, all, restored);
            require(inflater.getTotalOut() == from + step, "a flush held content back");
          }
        }
      }
      inflate(inflater, sink, all, restored);
      require(inflater.finished() && inflater.getRemaining() == 0, "the stream ends elsewhere");
      require(
          Arrays.equals(content, Arrays.copyOf(restored, inflater.getTotalOut())),
          "the content changed under " + format);
    } finally {
      inflater.end();
    }
    return all.toByteArray();
  }

  private static void inflate(
      Inflater inflater, ByteArrayOutputStream fresh, OutputStream all, byte[] restored)
      throws IOException, DataFormatException {
    inflater.setInput(fresh.toByteArray());
    inflater.inflate(restored, inflater.getTotalOut(), restored.length - inflater.getTotalOut());
    fresh.writeTo(all);
    fresh.reset();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
