package io.lzfa.format.brotli.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.LzfaException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.read.Limits;
import io.lzfa.read.Refusals;

/** Reads a stream's header and its meta-blocks (sections 9.1 and 9.2), from input to window. */
final class MetaBlockReader {
  /** The first byte of a stream with a large window (RFC 9841). Six bits of size follow. */
  private static final int LARGE_WINDOW = 0x11;

  private static final int MIN_WINDOW_BITS = 10;
  private static final int MAX_WINDOW_BITS = 30;
  private static final int METADATA = 3;

  private enum Part {
    WINDOW,
    HEADER,
    METADATA,
    STORED,
    LAYOUT,
    TABLES,
    COMMANDS,
    END
  }

  final BitInput input = new BitInput();
  final Window window = new Window();
  private final Codes codes = new Codes(input);
  private final CommandReader commands = new CommandReader(input, codes, window);
  private BrotliSettings settings;
  private Part part = Part.WINDOW;
  private boolean largeWindow;
  private boolean last;
  private int metadataLeft;

  /** The content that the headers have stated since the start of the input. */
  private long stated;

  MetaBlockReader(BrotliSettings settings) {
    this.settings = settings;
  }

  void startInput(BrotliSettings newSettings) {
    settings = newSettings;
    stated = 0;
    input.reset();
    startStream();
  }

  void startStream() {
    part = Part.WINDOW;
    commands.reset();
    window.clear();
  }

  /** Makes room in the ring. */
  void startTurn() throws LzfaException {
    if (!window.startTurn()) {
      throw overMemoryLimit();
    }
  }

  /** Returns true at the stream's end, and false if the input or the room ends first. */
  boolean read() throws LzfaException {
    try {
      boolean goesOn = true;
      while (goesOn && part != Part.END) {
        goesOn =
            switch (part) {
              case WINDOW -> readWindow();
              case HEADER -> readHeader();
              case METADATA -> skipMetadata();
              case STORED -> copyStored();
              case LAYOUT -> codes.readLayout(largeWindow) && expectTables();
              case TABLES -> codes.readTables() && enter(Part.COMMANDS);
              default -> commands.read() && endMetaBlock();
            };
      }
      return goesOn;
    } catch (MalformedDataException e) {
      throw Refusals.corrupt(input.offset(), String.valueOf(e.getMessage()));
    }
  }

  private boolean enter(Part next) {
    part = next;
    return true;
  }

  private boolean readWindow() throws MalformedDataException, LzfaException {
    largeWindow = (input.peek() & 0xFF) == LARGE_WINDOW;
    int bits = largeWindow ? input.take(14) >>> 8 : takeWindowBits();
    if (!input.commit()) {
      return false;
    } else if (bits < MIN_WINDOW_BITS) {
      throw new MalformedDataException("the header states no valid window");
    } else if (bits > MAX_WINDOW_BITS) {
      throw new UnsupportedVersionException(
          "unsupported window of " + bits + " bits: this reader takes at most " + MAX_WINDOW_BITS);
    } else if (largeWindow && !settings.largeWindow()) {
      throw new UnsupportedVersionException(
          "the stream has a large window, which RFC 7932 does not allow;"
              + " accept it with BrotliReadOptions.withLargeWindow");
    }
    long forRings = settings.limits().memory() - tableMemory();
    window.open(bits, forRings / (Window.GROWTH + 1) * Window.GROWTH);
    return enter(Part.HEADER);
  }

  private int takeWindowBits() {
    if (input.take(1) == 0) {
      return 16;
    }
    int above = input.take(3);
    int below = above == 0 ? input.take(3) : 0;
    return below == 0 ? 17 + above : 8 + below;
  }

  /** The tables' share of the memory limit. */
  private long tableMemory() {
    return Math.min(Codes.MAX_MEMORY, settings.limits().memory() / 2);
  }

  /** Names the memory that is enough for all the rest, so that one change of the limit will do. */
  private LzfaException overMemoryLimit() {
    Limits limits = settings.limits();
    long ring = window.lap();
    return limits.overMemory(
        Math.max(ring + ring / Window.GROWTH, Codes.MAX_MEMORY) + Codes.MAX_MEMORY);
  }

  private boolean readHeader() throws MalformedDataException, LzfaException {
    last = input.take(1) == 1;
    if (last && input.take(1) == 1) {
      return input.commit() && endMetaBlock();
    }
    int kind = input.take(2);
    if (kind == METADATA) {
      return readMetadataHeader();
    }
    int nibbles = 4 + kind;
    int length = input.take(4 * nibbles) + 1;
    boolean stored = !last && input.take(1) == 1;
    if (!input.commit()) {
      return false;
    } else if (kind > 0 && length <= 1 << (4 * (nibbles - 1))) {
      throw new MalformedDataException("a meta-block's length has a leading zero");
    } else if (stored) {
      input.align();
    }
    stated += length;
    settings.limits().admitOutput(stated);
    if (!window.fits(length)) {
      throw new BufferTooSmallException(window.capacity());
    }
    window.expect(length);
    codes.startMetaBlock();
    return enter(stored ? Part.STORED : Part.LAYOUT);
  }

  private boolean readMetadataHeader() throws MalformedDataException {
    int reserved = input.take(1);
    int bytes = input.take(2);
    metadataLeft = bytes == 0 ? 0 : input.take(8 * bytes) + 1;
    if (!input.commit()) {
      return false;
    } else if (reserved != 0 || (bytes > 1 && metadataLeft <= 1 << (8 * (bytes - 1)))) {
      throw new MalformedDataException("a header of metadata has a reserved bit or a leading zero");
    }
    input.align();
    return enter(Part.METADATA);
  }

  private boolean skipMetadata() throws MalformedDataException {
    metadataLeft -= input.skipBytes(metadataLeft);
    return metadataLeft == 0 && endMetaBlock();
  }

  private boolean copyStored() throws MalformedDataException {
    int from = input.position() >>> 3;
    window.append(input.bytes(), from, input.skipBytes(Math.min(window.due(), window.room())));
    return window.due() == 0 && endMetaBlock();
  }

  private boolean expectTables() throws LzfaException {
    if (codes.memory() > tableMemory()) {
      throw overMemoryLimit();
    }
    codes.expectTables();
    return enter(Part.TABLES);
  }

  private boolean endMetaBlock() throws MalformedDataException {
    if (last) {
      input.align();
    }
    return enter(last ? Part.END : Part.HEADER);
  }
}
