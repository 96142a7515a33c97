package com.github.luben.zstd;

import com.github.luben.zstd.util.Native;
import io.lzfa.BufferTooSmallException;
import io.lzfa.CorruptDataException;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.TruncatedException;
import io.lzfa.zstd.ZstdFrame;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads frames, whole or in steps, for every context and stream. It fails by ZstdException. */
final class ContextReader {
  /** A header and a block's header. zstd calls any shorter input one of the wrong size. */
  private static final int SHORTEST_FRAME = 9;

  /** After so many steps in vain a caller is stuck, and is told so instead of spinning. */
  private static final int MOST_IDLE_STEPS = 16;

  static {
    Native.load();
  }

  private final ReadSettings settings = new ReadSettings();
  private final LookAhead lookAhead = new LookAhead();

  /** The start of a header that came in pieces. */
  private @Nullable ByteBuffer gathered;

  /** Null until a frame's header is whole, and again after the frame. */
  private @Nullable PushDecoder decoder;

  /**
   * Whether the next byte of input was decoded already. Callers loop while input remains, so one
   * byte is left to them for as long as content is waiting. It is left in no other case, since a
   * caller that has all of a flushed message may drop its input.
   */
  private boolean byteLent;

  private int idleSteps;

  ReadSettings betweenFrames() {
    if (isInsideFrame()) {
      throw Errors.of(Errors.STAGE_WRONG);
    }
    return settings;
  }

  boolean isInsideFrame() {
    return decoder != null || gathered != null;
  }

  int decompress(byte[] src, int srcOffset, int srcSize, byte[] dst, int dstOffset, int dstSize) {
    abandonFrame();
    try {
      return srcSize == 0
          ? 0
          : settings.decompressor().decompress(src, srcOffset, srcSize, dst, dstOffset, dstSize);
    } catch (LzfaException e) {
      throw refusalOfWhole(e, srcSize);
    }
  }

  /** Both positions advance, unless the call fails. */
  int decompress(ByteBuffer src, ByteBuffer dst) {
    abandonFrame();
    try {
      return src.hasRemaining() ? settings.decompressor().decompress(src, dst) : 0;
    } catch (LzfaException e) {
      throw refusalOfWhole(e, src.remaining());
    }
  }

  private static ZstdException refusalOfWhole(LzfaException e, int srcSize) {
    boolean wrongSize =
        Errors.codeOf(e) == Errors.PREFIX_UNKNOWN
            && (e instanceof CorruptDataException || srcSize < SHORTEST_FRAME);
    return wrongSize ? Errors.of(Errors.SRC_SIZE_WRONG, e) : Errors.of(e);
  }

  /** Takes one step, and returns whether a frame ended in it. A failure moves no position. */
  boolean read(ByteBuffer src, ByteBuffer dst) {
    int srcStart = src.position();
    int dstStart = dst.position();
    if (byteLent && src.hasRemaining()) {
      src.get();
      byteLent = false;
    }
    boolean ended;
    try {
      ended = decoder == null ? startFrame(src, dst) : lookAhead.decode(decoder, src, dst);
      if (!ended
          && decoder != null
          && !dst.hasRemaining()
          && !src.hasRemaining()
          && src.position() > srcStart
          && lookAhead.findsContent(decoder, src)) {
        src.position(src.position() - 1);
        byteLent = true;
      }
    } catch (LzfaException e) {
      src.position(srcStart);
      dst.position(dstStart);
      throw Errors.of(e);
    }
    if (ended) {
      decoder = null;
    }
    idleSteps =
        decoder != null && src.position() == srcStart && dst.position() == dstStart
            ? idleSteps + 1
            : 0;
    if (idleSteps >= MOST_IDLE_STEPS) {
      throw Errors.of(dst.hasRemaining() ? Errors.STALLED_ON_INPUT : Errors.STALLED_ON_OUTPUT);
    }
    return ended;
  }

  private boolean startFrame(ByteBuffer src, ByteBuffer dst) throws LzfaException {
    if (!src.hasRemaining()) {
      return false;
    }
    int earlier = gathered == null ? 0 : gathered.remaining();
    ByteBuffer start = gathered == null ? src : joined(gathered, src);
    ZstdFrame header;
    try {
      header = FrameQueries.header(start, settings.magicless());
    } catch (TruncatedException e) {
      gathered = joined(ByteBuffer.allocate(0), start);
      src.position(src.limit());
      return false;
    }
    settings.chooseDictionary(header);
    if (earlier == 0 && readAtOnce(header, src, dst)) {
      return true;
    }
    decoder = settings.decoderFor(header);
    gathered = null;
    // Less than a header gives no content, and ends no frame.
    return (earlier > 0 && decoder.decode(start.limit(earlier), dst)) || decoder.decode(src, dst);
  }

  private static ByteBuffer joined(ByteBuffer first, ByteBuffer second) {
    int taken = Math.min(second.remaining(), FrameQueries.LONGEST_HEADER - first.remaining());
    return ByteBuffer.allocate(FrameQueries.LONGEST_HEADER)
        .put(first.duplicate())
        .put(second.slice(second.position(), taken))
        .flip();
  }

  /** A frame that is all there, and fits, needs no window of its own and so no limit on one. */
  private boolean readAtOnce(ZstdFrame header, ByteBuffer src, ByteBuffer dst)
      throws LzfaException {
    long size = header.contentSize().orElse(-1);
    if (size < 0 || size > dst.remaining() || header.isSkippable() || settings.magicless()) {
      return false;
    }
    int length;
    try {
      length = ZstdFrame.compressedSize(src);
    } catch (TruncatedException e) {
      return false;
    }
    try {
      settings
          .decompressor()
          .decompress(src.slice(src.position(), length), dst.slice(dst.position(), (int) size));
    } catch (BufferTooSmallException e) {
      throw Errors.of(Errors.CORRUPTION_DETECTED, e);
    }
    src.position(src.position() + length);
    dst.position(dst.position() + (int) size);
    return true;
  }

  void abandonFrame() {
    if (decoder != null) {
      decoder.reset();
      decoder = null;
    }
    gathered = null;
    lookAhead.clear();
    byteLent = false;
    idleSteps = 0;
  }

  void release() {
    abandonFrame();
    settings.release();
  }
}
