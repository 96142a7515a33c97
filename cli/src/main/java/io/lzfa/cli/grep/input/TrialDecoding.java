package io.lzfa.cli.grep.input;

import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliReadOptions;
import io.lzfa.cli.format.Compression;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.gzip.GzipReadOptions;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Tells the formats that have no signature, by decoding an input's first bytes. */
final class TrialDecoding {
  /** Other bytes do not get this far through a stream's codes without breaking a rule. */
  private static final int TELLING_LENGTH = 1024;

  private static final int ROOM = 1 << 16;

  /** A few bytes can stand for any amount of content, so the work is bounded. */
  private static final int MAX_CONTENT = 16 << 20;

  private TrialDecoding() {}

  static @Nullable Compression formatOf(byte[] head, int length) {
    GzipReadOptions zlib = GzipReadOptions.defaults().withWrapper(GzipOptions.Wrapper.ZLIB);
    if (decodes(Gzip.decoder(zlib), ByteBuffer.wrap(head, 0, length))) {
      return Compression.ZLIB;
    }
    PushDecoder brotli = Brotli.decoder(BrotliReadOptions.defaults());
    return decodes(brotli, ByteBuffer.wrap(head, 0, length)) ? Compression.BROTLI : null;
  }

  /** Many files start as a stored block does, so a stream must also grow, or end with the head. */
  private static boolean decodes(PushDecoder decoder, ByteBuffer head) {
    ByteBuffer room = ByteBuffer.allocate(ROOM);
    long content = 0;
    try {
      do {
        boolean ended = decoder.decode(head, room.clear());
        content += room.position();
        if (ended) {
          return content > 0 && (!head.hasRemaining() || isTelling(head, content));
        }
      } while (!room.hasRemaining() && content < MAX_CONTENT);
    } catch (LzfaException e) {
      // A damaged stream is no plain file either.
    }
    return isTelling(head, content);
  }

  private static boolean isTelling(ByteBuffer head, long content) {
    return head.position() >= TELLING_LENGTH && content > head.position();
  }
}
