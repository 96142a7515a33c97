package io.lzfa.format.brotli;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.brotli.write.Headers;
import io.lzfa.searching.Stretch;
import io.lzfa.threads.Threading;
import java.io.OutputStream;

/**
 * Brotli with everything that decides its bytes. The chunks form one stream: each is primed with
 * the window before it, and uses none of the distances that the one before it left.
 *
 * @param windowBits from {@link #MIN_WINDOW_BITS} to {@link #MAX_WINDOW_BITS}
 */
public record BrotliFormat(BrotliLevel level, int windowBits) implements Format {
  public static final int MIN_WINDOW_BITS = 10;
  public static final int MAX_WINDOW_BITS = 24;

  /** Shorter chunks would cut the meta-blocks too short to repay their codes. */
  private static final int MIN_CHUNK = 1 << 20;

  /** The longest distance of a copy (section 9.1). */
  int reach() {
    return history() - 16;
  }

  @Override
  public int chunkSize() {
    return Math.max(MIN_CHUNK, level.search().windowsPerChunk() << windowBits);
  }

  @Override
  public int history() {
    return 1 << windowBits;
  }

  /**
   * At worst each stretch is stored. The window and the end take a byte each, and so does the
   * padding after a chunk.
   */
  @Override
  public long maxLength(long contentLength) {
    long metaBlocks = (contentLength + Stretch.LENGTH - 1) / Stretch.LENGTH;
    return contentLength + metaBlocks * Headers.MAX_STORED_BYTES + contentLength / chunkSize() + 2;
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new BrotliChunkWriter(this);
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new BrotliContainer(out, windowBits);
  }

  /** The most heap that a stream takes. */
  public long memory(Threading threading) {
    return threading.memory(this, level.memory(reach()), level.search().gaps(reach()));
  }
}
