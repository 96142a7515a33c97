package io.lzfa.format.brotli;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.brotli.write.Headers;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.Stretch;
import io.lzfa.threads.Threading;
import java.io.OutputStream;

/**
 * Brotli with everything that decides its bytes. The chunks form one stream: each is primed with
 * the window before it, and uses none of the distances that the one before it left.
 *
 * @param windowBits from 10 to 24
 */
public record BrotliFormat(BrotliLevel level, int windowBits) implements Format {
  public static final int MAX_WINDOW = 1 << 24;

  /** A copy's fields as their array doubles, its two symbols, their blocks, and its output. */
  private static final int BYTES_PER_SYMBOL = 56;

  /** The dictionary's index and the planner's histograms. */
  private static final int FIXED_MEMORY = 8 << 20;

  /** The shortest-path parser's nodes, prices and words. */
  private static final int PARSER_MEMORY = 4 << 20;

  /** Shorter chunks would cut the meta-blocks too short to repay their codes. */
  private static final int MIN_CHUNK = 1 << 20;

  /** The longest distance of a copy (section 9.1). */
  int reach() {
    return history() - 16;
  }

  /** Enough windows that taking in the one before each chunk adds little to its time. */
  @Override
  public int chunkSize() {
    return Math.max(MIN_CHUNK, (level.search().hash() == null ? 8 : 2) << windowBits);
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
    long blocks = (long) BYTES_PER_SYMBOL * level.symbols() + FIXED_MEMORY;
    HashSettings hash = level.search().hash();
    if (hash != null) {
      return threading.memory(this, blocks + HashSearch.memory(reach(), hash), 0);
    }
    FinderSettings finder = level.search().finder();
    return threading.memory(
        this,
        blocks + PARSER_MEMORY + MatchCollector.memory(reach(), finder),
        MatchCollector.gaps(reach(), finder));
  }
}
