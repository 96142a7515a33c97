package io.lzfa.format.zstd.write;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.searching.SharedDictionary;
import java.io.OutputStream;

/** Seekable Zstandard: each chunk is a frame of its own, and a table of their sizes follows. */
record SeekableFormat(ZstdFormat plain, int chunkSize, int minChunkSize) implements Format {
  private static final int MAX_FRAME_OVERHEAD =
      Frames.MAGIC_BYTES
          + FrameHeader.MAX_BYTES
          + Frames.BLOCK_HEADER_BYTES
          + Frames.CHECKSUM_BYTES;

  @Override
  public boolean chunksAreFrames() {
    return true;
  }

  @Override
  public int history() {
    return 0;
  }

  @Override
  public SharedDictionary dictionary() {
    return plain.dictionary();
  }

  @Override
  public int heldBack() {
    return chunkSize;
  }

  @Override
  public boolean worksInPlace() {
    return plain.worksInPlace();
  }

  @Override
  public long maxLength(long contentLength) {
    long frames = contentLength / minChunkSize + 1;
    return plain.maxLength(contentLength)
        + frames * MAX_FRAME_OVERHEAD
        + SeekTableWriter.length(frames);
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new FramingWriter(eachFrame());
  }

  @Override
  public Object writerKey() {
    return new SeekableFormat(eachFrame(), chunkSize, minChunkSize);
  }

  @Override
  public Container newContainer(OutputStream out) {
    ZstdFormat whole = plain.with(plain.frame().withChecksum(false));
    return new SeekTableWriter(
        out, eachFrame(), whole.newContainer(OutputStream.nullOutputStream()));
  }

  /** A promised size is that of all frames together. */
  private ZstdFormat eachFrame() {
    return plain.with(plain.frame().withContentSize(FrameHeader.UNKNOWN));
  }
}
