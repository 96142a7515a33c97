package io.lzfa.format.deflate;

import io.lzfa.pipeline.ChunkWriter;
import io.lzfa.pipeline.Container;
import io.lzfa.pipeline.Format;
import io.lzfa.pipeline.SharedDictionary;
import io.lzfa.pipeline.Threading;
import java.io.OutputStream;

/** One Deflate stream, whose chunks each know the whole window before them. */
public record DeflateFormat(int level, Envelope envelope, int chunkSize) implements Format {
  /** Small enough to share a few megabytes among threads, and 32 times the history it re-reads. */
  public static final int CHUNK_SIZE = 1 << 20;

  @Override
  public int history() {
    return Alphabet.WINDOW;
  }

  @Override
  public SharedDictionary dictionary() {
    return SharedDictionary.NONE;
  }

  @Override
  public int heldBack() {
    return 0;
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new DeflateChunkWriter(DeflateLevel.of(level));
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new DeflateContainer(out, envelope, level);
  }

  /** The most heap that a stream takes. */
  public long memory(Threading threading) {
    long writer = DeflateChunkWriter.memory(DeflateLevel.of(level));
    return threading.memory(this, writer, 0);
  }
}
