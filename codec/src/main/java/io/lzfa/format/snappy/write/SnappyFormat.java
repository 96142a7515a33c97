package io.lzfa.format.snappy.write;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.snappy.spec.Elements;
import io.lzfa.format.snappy.spec.Envelope;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Snappy with everything that decides its bytes. No block copies from another.
 *
 * @param framing null for one raw block, whose content must come in one call
 * @param blockSize the content of a block; of a raw block, the part that is encoded on its own
 */
public record SnappyFormat(int level, int window, @Nullable Envelope framing, int blockSize)
    implements Format {
  /** The most that a framing and the preamble put before a block's elements. */
  static final int BLOCK_OVERHEAD = 8 + Elements.MAX_PREAMBLE;

  /** Shorter chunks would not repay a worker's turn. */
  private static final int MIN_CHUNK = 1 << 18;

  private static final int MIN_RAW_PART = 1 << 20;

  public static SnappyFormat raw(int level, int window) {
    return new SnappyFormat(level, window, null, Math.max(MIN_RAW_PART, 4 * window));
  }

  /** The longest distance of a copy. */
  int reach() {
    return Math.min(window - 1, Math.max(blockSize, Elements.MAX_DISTANCE));
  }

  @Override
  public int chunkSize() {
    return Math.max(1, MIN_CHUNK / blockSize) * blockSize;
  }

  @Override
  public int history() {
    return 0;
  }

  @Override
  public boolean worksInPlace() {
    return true;
  }

  @Override
  public long maxLength(long contentLength) {
    long perBlock = ElementWriter.maxLength(0) + (framing == null ? 0 : BLOCK_OVERHEAD);
    long first = framing == null ? Elements.MAX_PREAMBLE : framing.headerLength() + BLOCK_OVERHEAD;
    return first + ElementWriter.maxLength(contentLength) + contentLength / blockSize * perBlock;
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new SnappyChunkWriter(this, SnappyLevel.of(level).newEncoder(reach()));
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new SnappyContainer(out, framing);
  }

  /** The most heap that a stream takes. */
  public long memory(Threading threading) {
    long writer = SnappyLevel.of(level).memory(reach(), blockSize) + maxLength(blockSize);
    return threading.memory(this, writer, 0);
  }
}
