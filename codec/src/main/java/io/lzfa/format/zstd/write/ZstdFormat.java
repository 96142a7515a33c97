package io.lzfa.format.zstd.write;

import static java.util.Objects.requireNonNull;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.LengthSwitch;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.PricedSearch;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.searching.Stretch;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import java.util.List;

/**
 * Zstandard with everything that decides its bytes. All chunks make one frame, and each may copy
 * from those before it.
 *
 * @param window a power of two from 1 KiB to 512 MiB
 */
public record ZstdFormat(ZstdLevel level, int window, WriteDictionary preset, FrameSettings frame)
    implements Format {
  /** One block's symbols and payload. */
  private static final int BLOCK_MEMORY = 1 << 20;

  /** The shortest-path parser's nodes and prices. */
  private static final int PARSER_MEMORY = 4 << 20;

  /**
   * A backlog of the shortest copies, in an array that doubles, and the counts at its cut points.
   */
  private static final int MEMORY_PER_BACKLOG_BYTE = 14;

  @Override
  public int chunkSize() {
    return isWidened() ? Math.max(level.chunkSize(), 2 * window) : level.chunkSize();
  }

  @Override
  public int history() {
    return isWidened() || search().hash() == null ? window : Math.min(window, level.history());
  }

  SearchSettings search() {
    return level.search();
  }

  private boolean isWidened() {
    return window > level.window();
  }

  /** Whether a hash parser needs help to find the repeats in all of the window. */
  boolean isFarReaching(HashSettings hash) {
    return isWidened() || dictionary().length() > hash.reach();
  }

  @Override
  public boolean worksInPlace() {
    return !search().isPriced() && !isWidened() && dictionary().length() == 0;
  }

  /** A match is compared a word further back than the window. */
  @Override
  public int slidingWindow() {
    return worksInPlace() ? level.window() + Long.BYTES : 0;
  }

  @Override
  public SharedDictionary dictionary() {
    return preset.content();
  }

  /** A frame that states a size below the window asks its readers for less memory. */
  @Override
  public int heldBack() {
    return level.window();
  }

  /** The bound of zstd's own library, which its callers rely on. */
  @Override
  public long maxLength(long contentLength) {
    return contentLength
        + (contentLength >> 8)
        + (Math.max(0, Frames.MAX_BLOCK - contentLength) >> 11);
  }

  @Override
  public ChunkWriter newChunkWriter() {
    ZstdLevel other = level.forShortStreams();
    return other == null || dictionary().length() > 0
        ? newWriter()
        : new LengthSwitch(
            Stretch.LENGTH,
            new ZstdFormat(other, window, preset, frame)::newWriter,
            this::newWriter);
  }

  /**
   * The frame's settings are the container's alone. A list spares a host with one level the linking
   * of a record's equals, which takes as long as several megabytes.
   */
  @Override
  public Object writerKey() {
    return List.of(level, window, preset);
  }

  ZstdChunkWriter newWriter() {
    return search().isPriced()
        ? new ThoroughChunkWriter(this)
        : new FastChunkWriter(this, requireNonNull(search().hash()));
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new FrameWriter(out, this);
  }

  ZstdFormat with(FrameSettings other) {
    return new ZstdFormat(level, window, preset, other);
  }

  /** The most heap that a stream takes in the chunks of {@code chunks}, beside its dictionary. */
  public long memory(Threading threading, Format chunks) {
    long blocks = BLOCK_MEMORY + (long) MEMORY_PER_BACKLOG_BYTE * level.backlog();
    long index = dictionary().indexMemory(search());
    HashSettings hash = search().hash();
    if (hash != null && !search().sparse()) {
      return index + threading.memory(chunks, blocks + HashSearch.memory(window, hash), 0);
    }
    long kept = search().passes() > 1 ? (long) Reparser.MEMORY_PER_BYTE * level.backlog() : 0;
    long writer = blocks + kept + PARSER_MEMORY + PricedSearch.memory(window, search());
    long gaps = hash == null ? MatchCollector.gaps(window, search().finder()) : 0;
    return index + threading.memory(chunks, writer, gaps);
  }
}
