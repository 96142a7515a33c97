package io.lzfa.format.lzfa.write;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.LengthSwitch;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.MatchCollector;
import io.lzfa.searching.PricedSearch;
import io.lzfa.searching.SearchSettings;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The lzfa format with everything that decides its bytes. Each chunk stands alone.
 *
 * @param window a power of two within {@link BlockLimits}, and no shorter than the dictionary
 * @param chunkSize at most 1 GiB
 * @param dictionary the bytes of {@code preset}, as the search has them
 */
public record LzfaFormat(
    LzfaLevel level, int window, int chunkSize, Dictionary preset, SharedDictionary dictionary)
    implements Format {
  /** Up to this much is held back, so that a short stream can ask its readers for less memory. */
  private static final int SHORT_STREAM = 16 << 20;

  /** The levels whose searches a short stream may get, after a hash parse. */
  private static final int[] SHORT_SEARCH_LEVELS = {6, 9};

  /** One block's parse, symbols, tables and payload. */
  private static final int BLOCK_MEMORY = 19 << 20;

  /** The same for the {@link FastBlockMaker}'s blocks, which have fewer copies and literals. */
  private static final int FAST_BLOCK_MEMORY = 15 << 20;

  /** The shortest-path parser's nodes and prices. */
  private static final int PARSER_MEMORY = 5 << 20;

  SearchSettings search() {
    return level.search();
  }

  @Override
  public int history() {
    return 0;
  }

  /** Past the window, knowing the length would save a reader nothing. */
  @Override
  public int heldBack() {
    return Math.min(SHORT_STREAM, window);
  }

  @Override
  public long maxLength(long contentLength) {
    return LzfaContainer.maxLength(contentLength, chunkSize, preset);
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new LengthSwitch(
        ShortBlockMaker.MAX_LENGTH,
        () -> new LzfaChunkWriter(this, new ShortBlockMaker(forShortStreams())),
        () -> new LzfaChunkWriter(this, BlockMaker.of(this)));
  }

  /** The formats that a {@link ShortBlockMaker} tries. */
  private List<LzfaFormat> forShortStreams() {
    SearchSettings search = search();
    List<LzfaFormat> formats = new ArrayList<>();
    // It keeps our level's window, or a larger one would count as a wish for long repeats.
    Effort plain = LzfaLevel.of(2).effort();
    formats.add(with(new LzfaLevel(LzfaLevel.of(3).search(), level.window(), chunkSize, plain, 0)));
    int searches = Math.max(level.shortSearches(), search.hash() == null ? 1 : 0);
    for (int i = 0; i < searches; i++) {
      LzfaLevel other = LzfaLevel.of(SHORT_SEARCH_LEVELS[i]);
      formats.add(with(other.with(other.search().withFinder(search.finder().kind()))));
    }
    return formats;
  }

  private LzfaFormat with(LzfaLevel other) {
    return new LzfaFormat(other, window, chunkSize, preset, dictionary);
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new LzfaContainer(out, window, chunkSize, preset);
  }

  /** The most heap that a stream takes, beside its dictionary and its index. */
  public long memory(Threading threading) {
    SearchSettings search = search();
    long index = 0;
    for (LzfaFormat format : forShortStreams()) {
      index += dictionary.indexMemory(format.search());
    }
    index = Math.max(index, dictionary.indexMemory(search));
    HashSettings hash = search.hash();
    if (hash != null && !search.sparse()) {
      return index + threading.memory(this, FAST_BLOCK_MEMORY + HashSearch.memory(window, hash), 0);
    }
    long writer = BLOCK_MEMORY + PARSER_MEMORY + PricedSearch.memory(window, search);
    long gaps = hash == null ? MatchCollector.gaps(window, search.finder()) : 0;
    return index + threading.memory(this, writer, gaps);
  }
}
