package com.github.luben.zstd;

import com.github.luben.zstd.util.Native;
import io.lzfa.BufferTooSmallException;
import io.lzfa.Compressor;
import io.lzfa.PushEncoder;
import io.lzfa.zstd.ZstdOptions;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Writes frames, whole or in steps, for every context and stream. It fails by ZstdException. */
final class ContextWriter {
  /** Has no state to share, so all streams may use it at once. */
  static final ByteBuffer NO_CONTENT = ByteBuffer.allocate(0);

  private static final long UNKNOWN = -1;

  /** zstd, too, starts no worker for a frame that is known to be this short. */
  private static final int SHORTEST_FOR_WORKERS = 512 << 10;

  static {
    Native.load();
  }

  final WriteSettings settings = new WriteSettings();

  private @Nullable Compressor compressor;
  private @Nullable ZstdOptions compressorOptions;

  /** Null between frames. */
  private @Nullable PushEncoder encoder;

  private boolean ending;
  private long pledged = UNKNOWN;
  private long ingested;
  private long consumed;
  private long produced;

  int compress(byte[] src, int srcOffset, int srcSize, byte[] dst, int dstOffset, int dstSize) {
    if (usesWorkers(srcSize)) {
      return compress(
          ByteBuffer.wrap(src, srcOffset, srcSize), ByteBuffer.wrap(dst, dstOffset, dstSize));
    }
    abandonFrame();
    try {
      return count(
          srcSize, compressor().compress(src, srcOffset, srcSize, dst, dstOffset, dstSize));
    } catch (BufferTooSmallException e) {
      throw Errors.of(e);
    }
  }

  /** Both positions advance, unless the call fails. */
  int compress(ByteBuffer src, ByteBuffer dst) {
    abandonFrame();
    int length = src.remaining();
    if (usesWorkers(length)) {
      return compressOnWorkers(src, dst);
    }
    try {
      return count(length, compressor().compress(src, dst));
    } catch (BufferTooSmallException e) {
      throw Errors.of(e);
    }
  }

  private int compressOnWorkers(ByteBuffer src, ByteBuffer dst) {
    ByteBuffer room = dst.slice();
    try {
      if (!write(src.slice(), room, EndDirective.END)) {
        throw Errors.of(Errors.DST_SIZE_TOO_SMALL);
      }
    } finally {
      abandonFrame();
    }
    src.position(src.limit());
    dst.position(dst.position() + room.position());
    return room.position();
  }

  @SuppressWarnings("ReferenceEquality") // The settings keep their options until they change.
  private Compressor compressor() {
    ZstdOptions options = settings.options();
    if (compressor == null || options != compressorOptions) {
      compressor = io.lzfa.zstd.Zstd.compressor(options);
      compressorOptions = options;
    }
    return compressor;
  }

  private int count(int contentLength, int frameLength) {
    ingested = contentLength;
    consumed = contentLength;
    produced = frameLength;
    return frameLength;
  }

  private boolean usesWorkers(long length) {
    return settings.workers() > 1 && (length == UNKNOWN || length > SHORTEST_FOR_WORKERS);
  }

  /** Takes one step, and returns whether it did all that the directive asks. */
  boolean write(ByteBuffer src, ByteBuffer dst, EndDirective directive) {
    if (encoder == null && directive == EndDirective.END) {
      // All the content is here, so its length overrides a pledge.
      pledged = src.remaining();
      if (!usesWorkers(pledged) && dst.remaining() >= Zstd.compressBound(pledged)) {
        compress(src, dst);
        return true;
      }
    }
    PushEncoder frame = encoder == null ? startFrame() : encoder;
    int start = dst.position();
    boolean done = step(frame, src, dst, directive);
    if (dst.position() > start) {
      produced += dst.position() - start;
      consumed = ingested;
    }
    if (done && ending) {
      abandonFrame();
    }
    return done;
  }

  private boolean step(PushEncoder frame, ByteBuffer src, ByteBuffer dst, EndDirective directive) {
    if (!ending) {
      int offered = src.remaining();
      checkPledge(ingested + offered, directive);
      frame.encode(src, dst);
      ingested += offered - src.remaining();
      if (src.hasRemaining()) {
        return false;
      }
      ending = directive == EndDirective.END;
    }
    if (ending) {
      return frame.finish(dst);
    }
    // With the room used up, output may be waiting.
    return directive == EndDirective.FLUSH ? frame.flush(dst) : dst.hasRemaining() || ingested == 0;
  }

  private void checkPledge(long total, EndDirective directive) {
    if (pledged != UNKNOWN
        && (directive == EndDirective.END ? total != pledged : total > pledged)) {
      throw Errors.of(
          Errors.SRC_SIZE_WRONG,
          new IllegalStateException(pledged + " bytes were pledged, and " + total + " given"));
    }
  }

  private PushEncoder startFrame() {
    ZstdOptions options = settings.options();
    options = pledged == UNKNOWN ? options.withStatedSize(false) : options.withContentSize(pledged);
    count(0, 0);
    encoder =
        usesWorkers(pledged)
            ? new WorkerEncoder(options.withThreads(settings.workers()))
            : io.lzfa.zstd.Zstd.encoder(options);
    return encoder;
  }

  void pledge(long length) {
    if (length < 0) {
      throw Errors.of(Errors.SRC_SIZE_WRONG);
    }
    checkBetweenFrames();
    pledged = length;
  }

  void checkBetweenFrames() {
    if (encoder != null) {
      throw Errors.of(Errors.STAGE_WRONG);
    }
  }

  ZstdFrameProgression progression() {
    return new ZstdFrameProgression(ingested, consumed, produced, produced, 0, 0);
  }

  private void abandonFrame() {
    if (encoder != null) {
      encoder.reset();
      encoder = null;
    }
    ending = false;
    pledged = UNKNOWN;
  }

  /** Ends the workers, and gives back the tables and the dictionary. */
  void release() {
    abandonFrame();
    settings.dropDictionary();
    compressor = null;
    compressorOptions = null;
  }
}
