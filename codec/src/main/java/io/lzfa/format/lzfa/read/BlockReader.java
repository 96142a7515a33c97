package io.lzfa.format.lzfa.read;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.BinaryDecoder;
import io.lzfa.format.lzfa.spec.AdaptiveModel;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Method;
import io.lzfa.lz77.RepeatDistances;
import org.jspecify.annotations.Nullable;

/** Decodes the blocks of one chunk after another. Its memory grows with the content it has seen. */
public final class BlockReader {
  /** The payload, plain literals, unfiltered content, the most tables, and the model. */
  private static final int WORKING_MEMORY = 7 << 20;

  /** Enough for a megabyte of content at any level. */
  private static final int MAX_SPARE_HISTORY = 5 << 20;

  private static final Filter.Kind[] FILTERS = Filter.Kind.values();

  private final History history;
  private final RepeatDistances repeats = FrameFormat.firstRepeats();
  private final BinaryDecoder adaptiveCode = new BinaryDecoder(new byte[0], 0, 0);
  private @Nullable TableBodyReader tables;
  private @Nullable AdaptiveModel model;
  private boolean modelIsStarted;
  private byte[] payload = new byte[0];
  private byte[] unfiltered = new byte[0];
  private byte[] content = payload;
  private int contentOffset;

  /** Makes a decoder whose chunks each start with {@code dictionary} as their history. */
  public BlockReader(int window, byte[] dictionary, int chunkLimit) {
    history = new History(window, dictionary, chunkLimit);
  }

  /** One that another stream has left, or else a new one. */
  static BlockReader obtain(int window, Dictionary dictionary, int chunkLimit) {
    if (dictionary.spareReaders().take(BlockReader.class) instanceof BlockReader spare) {
      spare.history.limit(window, chunkLimit);
      return spare;
    }
    return new BlockReader(window, dictionary.bytes(), chunkLimit);
  }

  /** Leaves this decoder, which {@link #obtain} gave, to another stream, unless it is large. */
  void handOn(Dictionary dictionary) {
    if (history.bytes().length <= dictionary.length() + MAX_SPARE_HISTORY) {
      dictionary.spareReaders().give(BlockReader.class, this);
    }
  }

  /** The most heap, in bytes, that a decoder with this window takes, beside its dictionary. */
  public static long memory(int window) {
    long capacity = History.capacity(window);
    return capacity + Math.max(capacity / 4, WORKING_MEMORY);
  }

  /** The same after {@link #keep}, while the caller holds on to the arrays that it has outgrown. */
  public static long memory(int window, int dictionaryLength, int chunkLimit) {
    long capacity = History.capacity(window, dictionaryLength + chunkLimit);
    return capacity + Math.max(capacity / 2, WORKING_MEMORY);
  }

  /**
   * From now on, in chunks up to this long, a block's content lasts until the next chunk, unless
   * the block {@link #isFiltered}.
   */
  public void keep(int chunkLimit) {
    history.keep(chunkLimit);
  }

  /** Whether the block whose payload starts with this byte has a filter. */
  public static boolean isFiltered(byte first) {
    return Method.filterCode(first) != Filter.Kind.NONE.code;
  }

  /**
   * Forgets the blocks so far, and any failure. Call it before each chunk, with that chunk's
   * window, which is no larger than this decoder's.
   */
  public void startChunk(int chunkWindow) {
    history.clear(chunkWindow);
    repeats.copyFrom(FrameFormat.firstRepeats());
    modelIsStarted = false;
  }

  /** The array into whose first {@code length} bytes the caller puts the next payload. */
  public byte[] payloadBuffer(int length) {
    if (payload.length < length + TableBodyReader.READ_MARGIN) {
      payload = new byte[roomFor(length) + BlockLimits.MAX_EXPANSION + TableBodyReader.READ_MARGIN];
    }
    return payload;
  }

  private static int roomFor(int length) {
    return Math.min(2 * length, BlockLimits.MAX_CONTENT);
  }

  /** Decodes the payload to 1 to {@link BlockLimits#MAX_CONTENT} bytes of {@link #content}. */
  public void decode(int payloadLength, int contentLength) throws MalformedDataException {
    int method = payload[0];
    Filter.Kind filter = filterOf(method);
    int body = 1 + filter.parameterBytes;
    if (body >= payloadLength) {
      throw new MalformedDataException("a block has no body");
    }
    int start = history.extend(contentLength);
    decodeBody(method, body, payloadLength, start, start + contentLength);
    content = history.bytes();
    contentOffset = start;
    if (filter != Filter.Kind.NONE) {
      if (unfiltered.length < contentLength) {
        unfiltered = new byte[roomFor(contentLength)];
      }
      System.arraycopy(content, start, unfiltered, 0, contentLength);
      int parameter = LittleEndian.get(payload, 1, filter.parameterBytes);
      Filter.undo(filter, parameter, unfiltered, contentLength);
      content = unfiltered;
      contentOffset = 0;
    }
  }

  private static Filter.Kind filterOf(int method) throws MalformedDataException {
    for (Filter.Kind kind : FILTERS) {
      if (kind.code == Method.filterCode(method)) {
        return kind;
      }
    }
    throw new MalformedDataException("a block names an unknown filter");
  }

  private void decodeBody(int method, int from, int to, int start, int end)
      throws MalformedDataException {
    switch (Method.coder(method)) {
      case Method.STORED -> {
        if (to - from != end - start) {
          throw new MalformedDataException("a stored block is not as long as its content");
        }
        System.arraycopy(payload, from, history.bytes(), start, end - start);
      }
      case Method.TABLES -> {
        tables = tables == null ? new TableBodyReader() : tables;
        tables.decode(payload, from, to, history, start, end, repeats);
      }
      case Method.ADAPTIVE_FRESH, Method.ADAPTIVE_CONTINUED -> {
        if (Method.coder(method) == Method.ADAPTIVE_FRESH) {
          model = AdaptiveModel.fresh(model);
          modelIsStarted = true;
        }
        if (model == null || !modelIsStarted) {
          throw new MalformedDataException("a block continues a model that was never started");
        }
        adaptiveCode.restart(payload, from, to);
        AdaptiveBodyReader.read(model, adaptiveCode, history, start, end, repeats);
      }
      default -> throw new MalformedDataException("a block names an unknown coder");
    }
  }

  /** The array that holds the last block's content, until the next call. Do not change it. */
  public byte[] content() {
    return content;
  }

  /** Where the last block starts in {@link #content}. */
  public int contentOffset() {
    return contentOffset;
  }
}
