package io.lzfa.format.zstd.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.concurrent.Spares;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Xxh64;
import io.lzfa.read.Refusals;
import io.lzfa.read.StepDecoder;
import java.util.function.LongConsumer;

/**
 * The one reader of Zstandard: a state machine with a step for each field of a frame and for each
 * whole block.
 */
public final class FrameDecoder extends StepDecoder {
  /** Where the content goes. */
  enum Use {
    /** Each block is published from the decoder's own window. */
    PUSH,
    /** The same, but a frame's last block waits until the checksum holds. */
    STREAM,
    /** Into the caller's array, which serves as the window. */
    RANGE,
    /** Nowhere: the blocks are read only as far as it takes to know their lengths. */
    COUNT
  }

  /** What comes next. */
  private enum Stage {
    MAGIC,
    DESCRIPTOR,
    HEADER,
    BLOCK_HEADER,
    BLOCK,
    CHECKSUM,
    SKIPPABLE_SIZE,
    SKIPPABLE,
    PADDING,
    FINISHED
  }

  private static final Spares<FrameDecoder> SPARES = new Spares<>();

  /** A decoder is kept for other callers with a window of up to this, as zstd's level 9 needs. */
  private static final int MAX_SPARE_WINDOW = 5 << 20;

  /** The buffers for a block and its literals, and the tables. */
  private static final int BLOCK_MEMORY = 4 * Frames.MAX_BLOCK;

  private static final int SKIP_STEP = 1 << 15;
  private static final FrameHeader NO_FRAME = new FrameHeader(0, 0, 0, false);

  private final Window window = new Window();
  private final BlockReader blocks = new BlockReader();
  private final Xxh64 checksum = new Xxh64();

  /** The frame's header, from its descriptor on. */
  private final byte[] header = new byte[FrameHeader.MAX_BYTES];

  private ReadSettings settings = ReadSettings.NONE;
  private Use use = Use.PUSH;
  private Stage stage = Stage.MAGIC;
  private int wanted;

  // Offsets in the whole input: of the next byte, of the frame and of the block.
  private long position;
  private long frameOffset;
  private long blockOffset;

  /** The bytes of the magic number that have come. */
  private int magic;

  private FrameHeader frame = NO_FRAME;
  private int blockFields;
  private int blockStart;
  private long skippableLeft;
  private long frameContent;
  private long allContent;

  private FrameDecoder() {}

  /** A decoder for a stream, which gives it back through {@link #handOn}. */
  public static FrameDecoder forStream(ReadSettings settings) {
    return obtain().start(settings, Use.STREAM);
  }

  /** One that another caller has left, or else a new one; {@link #start} it. */
  static FrameDecoder obtain() {
    FrameDecoder spare = SPARES.take(FrameDecoder.class);
    return spare == null ? new FrameDecoder() : spare;
  }

  /** The most heap that a decoder with a window of its own takes for this frame. */
  static long memory(FrameHeader frame) {
    return Window.memory(frame) + BLOCK_MEMORY;
  }

  FrameDecoder start(ReadSettings newSettings, Use newUse) {
    settings = newSettings;
    use = newUse;
    reset();
    return this;
  }

  /** Whether {@link #handOn} would keep the window. */
  boolean isSmall() {
    return window.ownLength() <= MAX_SPARE_WINDOW;
  }

  @Override
  protected void handOn() {
    start(ReadSettings.NONE, Use.PUSH);
    window.forget(isSmall());
    blocks.startFrame(ReadDictionary.NONE);
    SPARES.give(FrameDecoder.class, this);
  }

  /** Decodes all of {@code in[from, to)} into {@code out[outFrom, outTo)}; returns the length. */
  int restore(ReadSettings given, byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    window.borrow(out, outFrom, outTo, false);
    return restoreBorrowed(given, in, from, to);
  }

  /** The same into so much room after the dictionary's content, with which {@code out} starts. */
  int restoreAfterDictionary(ReadSettings given, byte[] in, int from, int to, byte[] out, int room)
      throws LzfaException {
    int start = given.dictionary().source().contentLength();
    window.borrow(out, start, start + room, true);
    return restoreBorrowed(given, in, from, to);
  }

  private int restoreBorrowed(ReadSettings given, byte[] in, int from, int to)
      throws LzfaException {
    start(given, Use.RANGE);
    try {
      run(in, from, to);
      return (int) allContent;
    } finally {
      window.forget(true);
    }
  }

  /** Takes all the steps of an input whose content is not published. */
  void run(byte[] in, int from, int to) throws LzfaException {
    for (int at = from; stage != Stage.FINISHED; at = step(in, at, to)) {
      if (to - at < wanted) {
        endInput(in, at, to);
        return;
      }
    }
  }

  /** Between two frames, counts whole frames that were decoded elsewhere or not at all. */
  void passOver(long compressed, long content) {
    position += compressed;
    allContent += content;
    awaitFrame();
  }

  /** The content of all blocks since the start. */
  long contentLength() {
    return allContent;
  }

  @Override
  protected void restart() {
    position = 0;
    allContent = 0;
    awaitFrame();
  }

  @Override
  protected int wanted() {
    return wanted;
  }

  @Override
  protected int useful() {
    return stage == Stage.PADDING ? SKIP_STEP : Math.max(wanted, Frames.MAGIC_BYTES);
  }

  @Override
  protected boolean hasOpenFrame() {
    return position > frameOffset && stage != Stage.PADDING;
  }

  @Override
  protected boolean isFinished() {
    return stage == Stage.FINISHED;
  }

  @Override
  protected void endInput(byte[] in, int from, int to) throws LzfaException {
    LongConsumer listener = settings.paddingListener();
    if (stage == Stage.PADDING && listener != null) {
      listener.accept(position - frameOffset);
    } else if (position == 0 || position > frameOffset) {
      throw Refusals.truncated();
    }
  }

  @Override
  protected int step(byte[] in, int from, int to) throws LzfaException {
    if (stage == Stage.MAGIC) {
      return readMagic(in, from, to);
    } else if (stage == Stage.PADDING) {
      return readPadding(in, from, to);
    }
    int count = wanted;
    position += count;
    switch (stage) {
      case DESCRIPTOR -> {
        header[0] = in[from];
        expect(Stage.HEADER, FrameScanner.headerLength(in[from]) - 1);
      }
      case HEADER -> {
        System.arraycopy(in, from, header, 1, count);
        startFrame(FrameHeader.read(header, 0));
      }
      case BLOCK_HEADER -> readBlockHeader((int) Frames.number(in, from, count));
      case BLOCK -> readBlock(in, from, count);
      case CHECKSUM -> verify((int) Frames.number(in, from, count));
      case SKIPPABLE_SIZE -> skip(Frames.number(in, from, count));
      case SKIPPABLE -> skip(skippableLeft - count);
      default -> throw new IllegalStateException("no step follows " + stage);
    }
    return from + count;
  }

  private void expect(Stage next, int count) {
    stage = next;
    wanted = count;
  }

  private void awaitFrame() {
    frameOffset = position;
    magic = 0;
    expect(settings.magicless() ? Stage.DESCRIPTOR : Stage.MAGIC, 1);
  }

  /** Takes what there is of the magic number, so that even one stray byte is known for one. */
  private int readMagic(byte[] in, int from, int to) throws LzfaException {
    int known = (int) (position - frameOffset);
    if (known == 0 && in[from] == 0 && position > 0 && settings.paddingListener() != null) {
      expect(Stage.PADDING, 1);
      return readPadding(in, from, to);
    }
    int count = Math.min(to - from, Frames.MAGIC_BYTES - known);
    magic |= (int) Frames.number(in, from, count) << (8 * known);
    position += count;
    if (!Frames.couldStart(magic, known + count)) {
      throw FrameScanner.noFrameAt(frameOffset);
    } else if (known + count == Frames.MAGIC_BYTES) {
      boolean skippable = Frames.isSkippable(magic);
      expect(skippable ? Stage.SKIPPABLE_SIZE : Stage.DESCRIPTOR, skippable ? Integer.BYTES : 1);
    }
    return from + count;
  }

  private int readPadding(byte[] in, int from, int to) throws LzfaException {
    for (int at = from; at < to; at++) {
      if (in[at] != 0) {
        throw FrameScanner.noFrameAt(frameOffset);
      }
    }
    position += to - from;
    return to;
  }

  /** Reads rather than skips, since a source may skip past its end. */
  private void skip(long left) {
    skippableLeft = left;
    if (left == 0) {
      endFrame();
      awaitFrame();
    } else {
      expect(Stage.SKIPPABLE, (int) Math.min(left, SKIP_STEP));
    }
  }

  private void startFrame(FrameHeader next) throws LzfaException {
    settings.admitDictionary(next);
    long stated = Math.min(next.contentSize(), Long.MAX_VALUE - allContent);
    settings.limits().admitOutput(allContent + stated);
    settings.limits().admitMemory(memory(next));
    frame = next;
    frameContent = 0;
    if (use != Use.COUNT) {
      window.startFrame(next, settings.dictionary());
    }
    blocks.startFrame(settings.dictionary());
    checksum.reset();
    expect(Stage.BLOCK_HEADER, Frames.BLOCK_HEADER_BYTES);
  }

  private void readBlockHeader(int fields) throws LzfaException {
    blockOffset = position - Frames.BLOCK_HEADER_BYTES;
    blockFields = fields;
    expect(Stage.BLOCK, FrameScanner.payloadLength(frame, fields, blockOffset));
  }

  private void readBlock(byte[] in, int from, int count) throws LzfaException {
    int length = decodeBlock(in, from, count);
    settings.limits().admitOutput(allContent + length);
    frameContent += length;
    allContent += length;
    if (frame.checksum() && use != Use.COUNT) {
      checksum.update(window.bytes(), blockStart, length);
    }
    boolean last = Frames.isLast(blockFields);
    if (last && frame.contentSize() != FrameHeader.UNKNOWN && frame.contentSize() != frameContent) {
      throw Refusals.corrupt(blockOffset, "the content is shorter than its frame says");
    } else if (!last) {
      expect(Stage.BLOCK_HEADER, Frames.BLOCK_HEADER_BYTES);
    } else if (frame.checksum()) {
      expect(Stage.CHECKSUM, Frames.CHECKSUM_BYTES);
    } else {
      finishFrame();
    }
    if (use == Use.PUSH || (use == Use.STREAM && stage != Stage.CHECKSUM)) {
      publish(window.bytes(), blockStart, window.end());
    }
  }

  /** Returns the length of the block's content. */
  private int decodeBlock(byte[] in, int from, int count) throws LzfaException {
    int most = frame.maxBlock();
    if (frame.contentSize() != FrameHeader.UNKNOWN) {
      most = (int) Math.min(most, frame.contentSize() - frameContent);
    }
    int type = Frames.blockType(blockFields);
    try {
      if (use == Use.COUNT) {
        int size = Frames.blockSize(blockFields);
        int length = type == Frames.COMPRESSED ? blocks.count(in, from, count, most) : size;
        if (length > most) {
          throw new MalformedDataException(Window.TOO_LONG);
        }
        return length;
      }
      blockStart = window.startBlock(most, frameContent);
      switch (type) {
        case Frames.RAW -> window.append(in, from, count);
        case Frames.RLE -> window.appendRun(in[from], Frames.blockSize(blockFields));
        default -> blocks.decode(in, from, count, most, window);
      }
      return window.end() - blockStart;
    } catch (MalformedDataException e) {
      if (use == Use.RANGE && window.lackedRoom()) {
        throw new BufferTooSmallException(window.room());
      }
      throw Refusals.corrupt(blockOffset, e.getMessage() + settings.dictionaryHint(frame));
    }
  }

  private void verify(int stored) throws LzfaException {
    if (use != Use.COUNT && stored != (int) checksum.digest()) {
      throw Refusals.corrupt(
          Kind.CHECKSUM,
          position - Frames.CHECKSUM_BYTES,
          "the frame's checksum does not match" + settings.dictionaryHint(frame));
    } else if (use == Use.STREAM) {
      publish(window.bytes(), blockStart, window.end());
    }
    finishFrame();
  }

  private void finishFrame() {
    endFrame();
    awaitFrame();
    if (!settings.concatenated() && use != Use.PUSH) {
      stage = Stage.FINISHED;
    }
  }
}
