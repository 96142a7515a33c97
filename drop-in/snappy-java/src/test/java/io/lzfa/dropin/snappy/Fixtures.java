package io.lzfa.dropin.snappy;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Transcript;
import java.io.IOException;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;
import org.xerial.snappy.SnappyIOException;

/** What the tests of this jar share. */
final class Fixtures {
  static final byte[] TEXT = Samples.text(1, 1000);
  static final byte[] GARBAGE = "this is no block at all".getBytes(UTF_8);

  private Fixtures() {}

  static Side nativeSide() {
    return Side.withNative("snappy-java");
  }

  static byte[] block(byte[] content) throws IOException {
    return Snappy.compress(content);
  }

  static byte[] content(byte[] block) throws IOException {
    return Snappy.uncompress(block);
  }

  static Transcript transcript() {
    return new Transcript(
        e -> {
          if (e instanceof SnappyError error) {
            return error.errorCode.name();
          } else if (e instanceof SnappyIOException refusal) {
            return refusal.getErrorCode().name();
          }
          return String.valueOf(e.getMessage()).matches("[A-Z_]+\\(\\d+\\)") ? e.getMessage() : "";
        });
  }
}
