package com.github.luben.zstd;

import java.io.Closeable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compresses frame after frame with the same settings. One thread at a time may use it. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public class ZstdCompressCtx implements Closeable {
  private @Nullable ContextWriter writer = new ContextWriter();

  /** Makes a context at level 3. */
  public ZstdCompressCtx() {}

  /** Sets the level, on zstd's scale. One out of range counts as the nearest. */
  public ZstdCompressCtx setLevel(int level) {
    writer().settings.level(level);
    return this;
  }

  /** Sets whether frames lack the magic number. */
  public ZstdCompressCtx setMagicless(boolean magicless) {
    writer().settings.magicless(magicless);
    return this;
  }

  /** Sets whether a frame ends with a checksum, which by default it does not. */
  public ZstdCompressCtx setChecksum(boolean checksum) {
    writer().settings.checksum(checksum);
    return this;
  }

  /** Sets whether a frame states its content size, if that is known. By default it does. */
  public ZstdCompressCtx setContentSize(boolean stated) {
    writer().settings.statesSize(stated);
    return this;
  }

  /** Sets whether a frame states its dictionary's id. By default it does. */
  public ZstdCompressCtx setDictID(boolean stated) {
    writer().settings.statesDictionary(stated);
    return this;
  }

  /** Sets how many threads compress. With fewer than two, the calling thread does. */
  public ZstdCompressCtx setWorkers(int workers) {
    betweenFrames().workers(workers);
    return this;
  }

  /** Sets the window to a power of two, or with 0 to the level's. */
  public ZstdCompressCtx setWindowLog(int windowLog) {
    betweenFrames().windowLog(windowLog);
    return this;
  }

  /** Sets a window of 2^10 to 2^27 bytes. Any other value brings back the level's. */
  public ZstdCompressCtx setLong(int windowLog) {
    betweenFrames().longWindow(windowLog);
    return this;
  }

  /** If enabled, makes the window 128 MiB, unless one is set. */
  public ZstdCompressCtx setEnableLongDistanceMatching(Zstd.ParamSwitch mode) {
    betweenFrames().longDistance(mode == Zstd.ParamSwitch.ENABLE);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setTargetLength(int targetLength) {
    writer();
    Hint.TARGET_LENGTH.check(targetLength);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setMinMatch(int minMatch) {
    writer();
    Hint.MIN_MATCH.check(minMatch);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setSearchLog(int searchLog) {
    writer();
    Hint.SEARCH_LOG.check(searchLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setChainLog(int chainLog) {
    writer();
    Hint.CHAIN_LOG.check(chainLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setHashLog(int hashLog) {
    writer();
    Hint.HASH_LOG.check(hashLog);
    return this;
  }

  /** Checks the range of this hint, which changes nothing. */
  public ZstdCompressCtx setStrategy(int strategy) {
    writer();
    Hint.STRATEGY.check(strategy);
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdCompressCtx setOverlapLog(int overlapLog) {
    betweenFrames();
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdCompressCtx setJobSize(int jobSize) {
    betweenFrames();
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdCompressCtx setSequenceProducerFallback(boolean fallback) {
    betweenFrames();
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdCompressCtx setSearchForExternalRepcodes(Zstd.ParamSwitch mode) {
    betweenFrames();
    return this;
  }

  /** Accepts this hint, which changes nothing. */
  public ZstdCompressCtx setValidateSequences(Zstd.ParamSwitch mode) {
    betweenFrames();
    // zstd takes the value for a flag, and so refuses DISABLE.
    Errors.checkParameter(mode.getValue(), 0, 1);
    return this;
  }

  /** Accepts only null, since a producer is native code. */
  public ZstdCompressCtx registerSequenceProducer(@Nullable SequenceProducer producer) {
    writer();
    if (producer != null) {
      throw ZstdAddressCalls.noSequenceProducers();
    }
    return this;
  }

  /** Uses a prepared dictionary and its level, or with null none. */
  public ZstdCompressCtx loadDict(@Nullable ZstdDictCompress dict) {
    betweenFrames().dictionary(dict);
    return this;
  }

  /** Uses a copy of these bytes as the dictionary, or with null none. */
  public ZstdCompressCtx loadDict(byte @Nullable [] dict) {
    return loadDict(dict, ZstdDictContentType.AUTO);
  }

  /** Uses a copy of these bytes, understood in the given way, as the dictionary. */
  public ZstdCompressCtx loadDict(byte @Nullable [] dict, ZstdDictContentType type) {
    betweenFrames().dictionary(dict, Objects.requireNonNull(type, "type"));
    return this;
  }

  /** {@return the counts of the frame under way, or else of the last} */
  public ZstdFrameProgression getFrameProgression() {
    return writer().progression();
  }

  /** Gives up the frame under way, and brings back the default settings. */
  public void reset() {
    writer().release();
    writer = new ContextWriter();
  }

  /** Promises the length of the next streamed frame's content, which its header then states. */
  public void setPledgedSrcSize(long srcSize) {
    writer().pledge(srcSize);
  }

  /** {@return whether this step did all that the directive asks} Both positions advance. */
  public boolean compressByteBufferStream(ByteBuffer dst, ByteBuffer src, EndDirective endOp) {
    ContextWriter open = writer();
    Buffers.writable(dst, "dst");
    Buffers.directOrArray(src, "src");
    try {
      return open.write(src, dst, Objects.requireNonNull(endOp, "endOp"));
    } catch (ZstdException e) {
      throw Errors.negated(e);
    }
  }

  /** {@return the same as {@link #compressByteBufferStream}, for direct buffers only} */
  public boolean compressDirectByteBufferStream(
      ByteBuffer dst, ByteBuffer src, EndDirective endOp) {
    writer();
    Buffers.checkDirectPair(dst, src);
    return compressByteBufferStream(dst, src, endOp);
  }

  /** {@return the length of the frame made of a direct buffer's range} No position moves. */
  public int compressDirectByteBuffer(
      ByteBuffer dstBuff,
      int dstOffset,
      int dstSize,
      ByteBuffer srcBuff,
      int srcOffset,
      int srcSize) {
    ContextWriter open = writer();
    Buffers.direct(srcBuff, "srcBuff");
    Buffers.direct(dstBuff, "dstBuff");
    return open.compress(srcBuff.slice(srcOffset, srcSize), dstBuff.slice(dstOffset, dstSize));
  }

  /** {@return the length of the frame made of an array's range} */
  public int compressByteArray(
      byte[] dstBuff, int dstOffset, int dstSize, byte[] srcBuff, int srcOffset, int srcSize) {
    Objects.checkFromIndexSize(srcOffset, srcSize, srcBuff.length);
    Objects.checkFromIndexSize(dstOffset, dstSize, dstBuff.length);
    return writer().compress(srcBuff, srcOffset, srcSize, dstBuff, dstOffset, dstSize);
  }

  /** {@return the length of the frame made of a direct buffer's rest} Both positions advance. */
  public int compress(ByteBuffer dstBuf, ByteBuffer srcBuf) {
    return writer().compress(Buffers.direct(srcBuf, "srcBuff"), Buffers.direct(dstBuf, "dstBuff"));
  }

  /** {@return a new direct buffer with the frame made of a direct buffer's rest} */
  public ByteBuffer compress(ByteBuffer srcBuf) throws ZstdException {
    ByteBuffer frame = ByteBuffer.allocateDirect(roomFor(srcBuf.remaining()));
    compress(frame, srcBuf);
    return frame.flip();
  }

  /** {@return the length of the frame made of a whole array} */
  public int compress(byte[] dst, byte[] src) {
    return compressByteArray(dst, 0, dst.length, src, 0, src.length);
  }

  /** {@return the frame made of a whole array} */
  public byte[] compress(byte[] src) {
    byte[] room = new byte[roomFor(src.length)];
    return Arrays.copyOf(room, compress(room, src));
  }

  /** Gives back what the context holds. It cannot be used again. */
  @Override
  public void close() {
    if (writer != null) {
      writer.release();
      writer = null;
    }
  }

  private static int roomFor(int length) {
    long bound = Zstd.compressBound(length);
    if (bound > Integer.MAX_VALUE) {
      throw new ZstdException(Errors.GENERIC, "The frame might not fit in one buffer");
    }
    return (int) bound;
  }

  private ContextWriter writer() {
    if (writer == null) {
      throw new IllegalStateException("Compression context is closed");
    }
    return writer;
  }

  private WriteSettings betweenFrames() {
    writer().checkBetweenFrames();
    return writer().settings;
  }
}
