package io.lzfa.block;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;

/** Decodes the blocks of one chunk after another. Its memory grows with the content it has seen. */
public final class BlockDecoder {
  private byte[] payload = new byte[0];

  /** Makes a decoder whose chunks each start with {@code dictionary} as their history. */
  @SuppressWarnings("UnusedVariable")
  public BlockDecoder(int window, byte[] dictionary) {}

  /** The most heap, in bytes, that a decoder with this window takes, beside its dictionary. */
  public static long memory(int window) {
    return window + window / 2L + (6 << 20);
  }

  /** Forgets the blocks so far. Call it before each chunk; it also clears a failure. */
  public void startChunk() {}

  /** The array into whose first {@code length} bytes the caller puts the next payload. */
  public byte[] payloadBuffer(int length) {
    if (payload.length < length) {
      payload = Arrays.copyOf(payload, length);
    }
    return payload;
  }

  /** Decodes the payload to 1 to {@link BlockLimits#MAX_CONTENT} bytes of {@link #content}. */
  public void decode(int payloadLength, int contentLength) throws MalformedDataException {
    if (payloadLength != contentLength + 1 || payload[0] != 0) {
      throw new MalformedDataException("unknown block method");
    }
  }

  /** The array that holds the last block's content, until the next call. Do not change it. */
  public byte[] content() {
    return payload;
  }

  /** Where the last block starts in {@link #content}. */
  public int contentOffset() {
    return 1;
  }
}
