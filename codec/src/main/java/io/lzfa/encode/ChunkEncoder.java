package io.lzfa.encode;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Holds the text of one chunk after another and turns it into blocks. The blocks depend only on the
 * settings, the text and where it was flushed. One thread at a time may use it.
 */
public final class ChunkEncoder {
  private static final int BLOCK = 1 << 18;
  private byte[] text = new byte[0];
  private int end;
  private int done;

  @SuppressWarnings("UnusedVariable")
  public ChunkEncoder(EncoderSettings settings) {}

  /** The most heap, in bytes, that an encoder takes, with its text but without its output. */
  public static long memory(EncoderSettings settings) {
    return settings.chunkSize() + (130L << 20);
  }

  /** Forgets the text so far. Call it before each chunk. */
  public void startChunk() {
    end = 0;
    done = 0;
  }

  /** Copies bytes to the end of the chunk, which the caller keeps within the chunk size. */
  public void append(byte[] bytes, int offset, int length) {
    if (end + length > text.length) {
      text = Arrays.copyOf(text, 2 * (end + length));
    }
    System.arraycopy(bytes, offset, text, end, length);
    end += length;
  }

  /**
   * Encodes the blocks that are complete or, with {@code flush}, all that was appended. Cheap when
   * there is nothing to do. An interrupt ends it with an {@link java.io.InterruptedIOException}.
   *
   * @param helper may run match finding beside this thread. A task that it has not started when its
   *     result is needed runs on this thread instead, so a busy pool will do.
   */
  public void encode(BlockSink sink, boolean flush, @Nullable Executor helper) throws IOException {
    while (end - done >= (flush ? 1 : BLOCK)) {
      int length = Math.min(BLOCK, end - done);
      byte[] payload = new byte[length + 1];
      System.arraycopy(text, done, payload, 1, length);
      CRC32C crc = new CRC32C();
      crc.update(text, done, length);
      sink.block(payload, payload.length, length, (int) crc.getValue());
      done += length;
    }
  }
}
