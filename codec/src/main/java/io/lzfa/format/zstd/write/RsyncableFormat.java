package io.lzfa.format.zstd.write;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.searching.SharedDictionary;
import java.io.OutputStream;

/**
 * One frame whose chunks end where the content says. They are short and have little history, since
 * an edit changes the output of its own chunk and of any whose history holds it.
 */
record RsyncableFormat(ZstdFormat plain, int minChunkSize) implements Format {
  static final int MAX_CHUNK = 4 << 20;

  private static final int MAX_HISTORY = 256 << 10;

  @Override
  public int chunkSize() {
    return MAX_CHUNK;
  }

  @Override
  public int history() {
    return Math.min(plain.history(), MAX_HISTORY);
  }

  @Override
  public SharedDictionary dictionary() {
    return plain.dictionary();
  }

  @Override
  public int heldBack() {
    return plain.heldBack();
  }

  @Override
  public long maxLength(long contentLength) {
    return plain.maxLength(contentLength);
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return plain.newChunkWriter();
  }

  @Override
  public Object writerKey() {
    return new RsyncableFormat(plain.with(FrameSettings.DEFAULTS), minChunkSize);
  }

  @Override
  public Container newContainer(OutputStream out) {
    return plain.newContainer(out);
  }
}
