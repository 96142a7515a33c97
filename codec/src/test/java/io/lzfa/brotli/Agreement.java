package io.lzfa.brotli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.CorruptDataException;
import io.lzfa.Decompressor;
import io.lzfa.LimitExceededException;
import io.lzfa.LzfaException;
import io.lzfa.Outcome;
import io.lzfa.PushDecoder;
import io.lzfa.TruncatedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;

/** Holds all our ways to read some input to each other, and to the native decoder. */
final class Agreement {
  /** Just above the longest meta-block. */
  private static final BrotliReadOptions OPTIONS =
      BrotliReadOptions.defaults().withOutputLimit(17 << 20);

  /** Both are kept, so that each input meets what the ones before have left. */
  private final PushDecoder decoder = Brotli.decoder(OPTIONS);

  private final Decompressor decompressor = Brotli.decompressor(OPTIONS);

  /** Returns what our stream made of the input. */
  Outcome check(byte[] input) throws IOException {
    Outcome ours = Outcome.read(new BrotliInputStream(new ByteArrayInputStream(input), OPTIONS));
    if (ours.refusal() instanceof LimitExceededException) {
      return ours;
    }
    Outcome theirs = Outcome.read(new NativeStream(input));
    boolean trailing =
        ours.refusal() instanceof CorruptDataException e
            && e.kind() == CorruptDataException.Kind.TRAILING_BYTES;
    assertThat(ours.refusal() == null || ours.refusal() instanceof LzfaException).isTrue();
    assertThat(ours.refusal() == null)
        .as("ours: %s, theirs: %s", ours.refusal(), theirs.refusal())
        .isEqualTo(theirs.refusal() == null);
    // Before an error, each may have got further than the other.
    int mismatch = Arrays.mismatch(ours.content(), theirs.content());
    int shorter = Math.min(ours.content().length, theirs.content().length);
    assertThat(mismatch).isIn(-1, ours.refusal() == null ? -1 : shorter);
    if (ours.refusal() instanceof TruncatedException) {
      assertThat(ours.content().length).isGreaterThanOrEqualTo(theirs.content().length);
    }
    if (!trailing) {
      checkPushing(input, ours);
    }
    checkDecompressor(input, ours);
    return ours;
  }

  private void checkPushing(byte[] input, Outcome expected) {
    Random random = new Random(input.length);
    int most = (expected.content().length >> 10) + (1 << random.nextInt(10));
    decoder.reset();
    Outcome pushed = Outcome.push(decoder, input, () -> 1 + random.nextInt(most));
    assertThat(Arrays.mismatch(pushed.content(), expected.content())).isEqualTo(-1);
    assertThat(kindOf(pushed.refusal())).isEqualTo(kindOf(expected.refusal()));
  }

  private static Class<?> kindOf(IOException refusal) {
    return refusal == null ? Void.class : refusal.getClass();
  }

  private void checkDecompressor(byte[] input, Outcome expected) {
    int length = expected.content().length;
    byte[] out = new byte[3 + length];
    Arrays.fill(out, (byte) 0x55);
    try {
      assertThat(decompressor.decompress(input, 0, input.length, out, 3, length)).isEqualTo(length);
      assertThat(expected.refusal()).isNull();
      assertThat(Arrays.mismatch(out, 3, out.length, expected.content(), 0, length)).isEqualTo(-1);
    } catch (LzfaException e) {
      assertThat(expected.refusal()).as("%s", e).isNotNull();
    }
  }
}
