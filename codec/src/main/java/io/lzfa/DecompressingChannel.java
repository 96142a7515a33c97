package io.lzfa;

import io.lzfa.read.SeekableSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Read-only random access to the content of a compressed file of some format. A read that meets
 * damage raises an {@link LzfaException}; other parts of the file can still be read.
 */
public abstract class DecompressingChannel implements SeekableByteChannel {
  private final SeekableByteChannel source;

  /** Null when closed. */
  private @Nullable SeekableSource decoder;

  private long position;

  /**
   * For this library's formats alone.
   *
   * @param source is closed with this channel
   * @param decoder gives the content, and reads {@code source} for it
   * @hidden
   */
  // The parameter's type keeps others from making subclasses.
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  protected DecompressingChannel(SeekableByteChannel source, SeekableSource decoder) {
    this.source = source;
    this.decoder = decoder;
  }

  /** Fills the buffer, unless the content ends or is damaged first. */
  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    SeekableSource content = decoder();
    int count = 0;
    try {
      while (target.hasRemaining()) {
        Slice bytes = content.contentAt(position);
        if (bytes == null) {
          break;
        }
        int step = Math.min(bytes.length(), target.remaining());
        target.put(bytes.array(), bytes.offset(), step);
        position += step;
        count += step;
      }
    } catch (LzfaException e) {
      // What came before the damage is returned first; the next read meets it again.
      if (count == 0) {
        throw e;
      }
    }
    return count == 0 && target.hasRemaining() ? -1 : count;
  }

  @Override
  public synchronized long position() throws IOException {
    decoder();
    return position;
  }

  @Override
  public synchronized DecompressingChannel position(long newPosition) throws IOException {
    decoder();
    LzfaOptions.require(newPosition >= 0, "the position must be 0 or more", newPosition);
    position = newPosition;
    return this;
  }

  /** {@return the size of the content} */
  @Override
  public synchronized long size() throws IOException {
    return decoder().size();
  }

  /** Throws {@link NonWritableChannelException}, or {@link ClosedChannelException} once closed. */
  @Override
  public synchronized int write(ByteBuffer bytes) throws IOException {
    decoder();
    throw new NonWritableChannelException();
  }

  /** Throws {@link NonWritableChannelException}, or {@link ClosedChannelException} once closed. */
  @Override
  public synchronized DecompressingChannel truncate(long size) throws IOException {
    decoder();
    throw new NonWritableChannelException();
  }

  /** False once this or its source is closed, as an interrupt closes a file's channel. */
  @Override
  public synchronized boolean isOpen() {
    return decoder != null && source.isOpen();
  }

  @Override
  public synchronized void close() throws IOException {
    if (decoder != null) {
      decoder = null;
      source.close();
    }
  }

  private SeekableSource decoder() throws ClosedChannelException {
    if (decoder == null || !source.isOpen()) {
      throw new ClosedChannelException();
    }
    return decoder;
  }
}
