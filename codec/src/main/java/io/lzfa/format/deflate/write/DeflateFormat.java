package io.lzfa.format.deflate.write;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.format.deflate.spec.FileLabel;
import io.lzfa.searching.Stretch;
import io.lzfa.threads.Threading;
import java.io.OutputStream;

/**
 * One Deflate stream, whose chunks each know the whole window before them. Joining them at empty
 * stored blocks is the way of Adler's pigz.
 */
public record DeflateFormat(int level, Envelope envelope, int chunkSize, FileLabel label)
    implements Format {
  /** Small enough to share a few megabytes among threads, and 32 times the history it re-reads. */
  public static final int CHUNK_SIZE = 1 << 20;

  public DeflateFormat(int level, Envelope envelope, int chunkSize) {
    this(level, envelope, chunkSize, FileLabel.NONE);
  }

  @Override
  public int history() {
    return Alphabet.WINDOW;
  }

  @Override
  public boolean worksInPlace() {
    return DeflateLevel.of(level).search().passes() == 0;
  }

  /** At worst each stretch is stored, and a chunk ends with a short one and an empty one. */
  @Override
  public long maxLength(long contentLength) {
    long blocks = contentLength / Stretch.LENGTH + 2 * (contentLength / chunkSize) + 1;
    return contentLength + blocks * BlockWriter.STORED_HEADER_BYTES + envelope.length(label);
  }

  @Override
  public ChunkWriter newChunkWriter() {
    return new DeflateChunkWriter(DeflateLevel.of(level));
  }

  /** The label is the container's alone. */
  @Override
  public Object writerKey() {
    return new DeflateFormat(level, envelope, chunkSize);
  }

  @Override
  public Container newContainer(OutputStream out) {
    return new DeflateContainer(out, envelope, envelope.header(level, label));
  }

  /** The most heap that a stream takes. */
  public long memory(Threading threading) {
    long writer = DeflateChunkWriter.memory(DeflateLevel.of(level));
    return threading.memory(this, writer, 0);
  }
}
