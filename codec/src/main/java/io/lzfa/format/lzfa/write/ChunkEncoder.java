package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.match.FinderKind;
import io.lzfa.match.LongRepeats;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Holds the text of one chunk after another and turns it into blocks. The blocks depend only on the
 * settings, the text and where it was flushed. One thread at a time may use it.
 *
 * <p>The whole chunk lies in one array, after its dictionary, so positions start anew with each
 * chunk and never overflow.
 */
public final class ChunkEncoder {
  /** One block's parse, symbols, tables and payload, and a hash parser's table. */
  private static final int BLOCK_MEMORY = 20 << 20;

  /** The matches of two stretches, the parser's nodes and the prices. */
  private static final int SEARCH_MEMORY = 10 << 20;

  private final byte[] dictionary;
  private final int capacity;
  private final Strategy strategy;
  private final FilterChooser filters = new FilterChooser();

  /** Filtered, and not yet taken by the strategy. */
  private final Deque<Stretch> waiting = new ArrayDeque<>();

  private byte[] text = new byte[0];
  private int end;
  private int filtered;
  private int taken;
  private boolean started;

  public ChunkEncoder(EncoderSettings settings) {
    dictionary = settings.dictionary();
    capacity = dictionary.length + settings.chunkSize();
    strategy = hashes(settings) ? new HashStrategy(settings) : new SearchStrategy(settings);
  }

  private static boolean hashes(EncoderSettings settings) {
    return settings.level().hashBits() > 0 && settings.finder() == FinderKind.HASH;
  }

  /** The most heap, in bytes, that an encoder takes, with its text but without its output. */
  public static long memory(EncoderSettings settings) {
    long text = (long) settings.dictionary().length + settings.chunkSize();
    long common = text + text / 8 + BLOCK_MEMORY + LongRepeats.memory(settings.window());
    return hashes(settings) ? common : common + SEARCH_MEMORY + finderMemory(settings);
  }

  /**
   * The heap that a collector needs beside {@link #memory}. A finder's last two steps of growth, a
   * quarter and a sixteenth of it, leave gaps that the whole does not fit in.
   */
  public static long collectorRoom(EncoderSettings settings) {
    long gaps = hashes(settings) ? 0 : finderMemory(settings) * 5 / 16;
    return Math.max(memory(settings) / 8, gaps);
  }

  private static long finderMemory(EncoderSettings settings) {
    return settings.finder().memory(settings.window(), settings.level().finderMemory());
  }

  /** Forgets the text so far. Call it before each chunk. */
  public void startChunk() {
    if (text.length < dictionary.length) {
      text = dictionary.clone();
    }
    end = dictionary.length;
    filtered = end;
    taken = end;
    waiting.clear();
    started = false;
  }

  /** Copies bytes to the end of the chunk, which the caller keeps within the chunk size. */
  public void append(byte[] bytes, int offset, int length) {
    int needed = end + length;
    if (needed > text.length) {
      // The last step is a large one, since old and new array are alive together.
      int size = needed + Math.max(needed - dictionary.length, needed / 8);
      text = Arrays.copyOf(text, needed > capacity / 16 ? capacity : size);
    }
    System.arraycopy(bytes, offset, text, end, length);
    end = needed;
  }

  /**
   * Encodes the blocks that are complete or, with {@code flush}, all that was appended. Cheap when
   * there is nothing to do.
   *
   * @param helper may run match finding beside this thread. A task that it has not started when its
   *     result is needed runs on this thread instead, so a busy pool will do. With a helper, an
   *     interrupt ends the call with an {@link InterruptedIOException}.
   */
  public void encode(BlockSink sink, boolean flush, @Nullable Executor helper) throws IOException {
    while (end - taken >= (flush ? 1 : Stretch.LENGTH + strategy.lookahead())) {
      if (helper != null && Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while compressing");
      }
      if (!started) {
        filters.reset();
        strategy.startChunk(text, dictionary.length, end);
        started = true;
      }
      filterAhead(flush);
      Stretch stretch = waiting.remove();
      strategy.take(text, stretch, flush ? waiting.peek() : null, filtered, sink, helper);
      taken = stretch.to();
    }
    if (flush && started) {
      strategy.flush(text, sink);
    }
  }

  private void filterAhead(boolean flush) {
    long wanted = taken + 2L * Stretch.LENGTH + strategy.lookahead();
    while (filtered < wanted && end - filtered >= (flush ? 1 : Stretch.LENGTH)) {
      int to = Math.min(end, filtered + Stretch.LENGTH);
      // A dictionary is never filtered, and filtered text would not match it.
      Filter filter = dictionary.length > 0 ? Filter.NONE : filters.choose(text, filtered, to);
      waiting.add(new Stretch(filtered, to, Checksums.of(text, filtered, to), filter));
      filter.apply(text, filtered, to);
      filtered = to;
    }
  }
}
