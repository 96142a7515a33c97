package io.lzfa;

import io.lzfa.format.lzfa.read.ReadSettings;
import io.lzfa.format.lzfa.read.StreamReader;
import io.lzfa.read.BlockSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a file from the middle, for frameworks that deal out byte ranges to tasks. A range
 * owns the chunks that start in it, so ranges that tile a file own each chunk once.
 *
 * <p>Reading starts at the first chunk that the range owns and goes on past the range, so that a
 * task can complete its last record; {@link #chunkOffset} tells when to stop. A task must read
 * until it gets a byte of a chunk that it does not own, or to the end: that is what proves that no
 * chunk between its range and the next was lost. One read never spans two chunks. Otherwise this
 * behaves as {@link LzfaInputStream} does on one thread.
 */
public final class LzfaSplitInputStream extends DecompressingInputStream {
  private final Blocks blocks;

  private LzfaSplitInputStream(InputStream in, Blocks blocks) {
    super(in, blocks);
    this.blocks = blocks;
  }

  /**
   * Finds the first chunk that starts in {@code [start, end)}.
   *
   * @param in the file from offset {@code start} on, which is closed with the result
   * @param start the first offset of the range
   * @param end the offset after the range
   * @param options the limits and the dictionary
   * @return the content from that chunk on, which is empty if the range owns no chunk
   * @throws IllegalArgumentException if {@code start} is negative or beyond {@code end}
   * @throws IOException if {@code in} fails; it is then left open
   */
  public static LzfaSplitInputStream open(
      InputStream in, long start, long end, LzfaReadOptions options) throws IOException {
    LzfaOptions.require(start >= 0 && start <= end, "the start must be 0 to " + end, start);
    ReadSettings settings = options.withThreads(1).settings();
    return new LzfaSplitInputStream(in, new Blocks(StreamReader.ofSplit(in, start, end, settings)));
  }

  /** {@return the file offset of the chunk that the last byte read came from; -1 before any} */
  public long chunkOffset() {
    return blocks.chunkOffset;
  }

  /** Notes the chunk of each block that it gives. */
  private static final class Blocks implements BlockSource {
    /** Null if the range owns no chunk, and when closed. */
    private @Nullable StreamReader decoder;

    private long chunkOffset = -1;

    Blocks(@Nullable StreamReader decoder) {
      this.decoder = decoder;
    }

    @Override
    public @Nullable Slice next() throws IOException {
      StreamReader source = decoder;
      Slice block = source == null ? null : source.next();
      if (source != null && block != null) {
        chunkOffset = source.chunkStart();
      }
      return block;
    }

    @Override
    public void close() {
      decoder = null;
    }
  }
}
