package io.lzfa;

import io.lzfa.format.lzfa.read.ReadSettings;
import io.lzfa.format.lzfa.read.SeekingReader;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Read-only random access to the content of an lzfa file, which may hold several streams. A read
 * decodes only the chunks that it touches, each from its start up to the bytes asked for; see
 * {@link LzfaOptions#withChunkSize}.
 *
 * <p>A read that meets damage raises an {@link LzfaException}. Other chunks can still be read.
 */
public final class LzfaChannel implements SeekableByteChannel {
  private final SeekableByteChannel source;

  /** Null when closed. */
  private @Nullable SeekingReader decoder;

  private long position;

  private LzfaChannel(SeekableByteChannel source, ReadSettings settings) throws IOException {
    this.source = source;
    decoder = new SeekingReader(source, settings);
  }

  /**
   * Opens a file with the default options.
   *
   * @param file the compressed file
   * @return its content, at position 0
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaChannel open(Path file) throws IOException {
    return open(file, LzfaReadOptions.defaults());
  }

  /**
   * Opens a file and reads its index.
   *
   * @param file the compressed file
   * @param options the limits, which apply to the whole file, and the dictionary
   * @return its content, at position 0
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaChannel open(Path file, LzfaReadOptions options) throws IOException {
    SeekableByteChannel source = Files.newByteChannel(file);
    try {
      return open(source, options);
    } catch (IOException | RuntimeException | Error e) {
      try (source) {
        throw e;
      }
    }
  }

  /**
   * Opens a channel with the default options.
   *
   * @param source the compressed file, which is closed with the result
   * @return its content, at position 0
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static LzfaChannel open(SeekableByteChannel source) throws IOException {
    return open(source, LzfaReadOptions.defaults());
  }

  /**
   * Opens a channel and reads its index.
   *
   * @param source the compressed file, which is closed with the result
   * @param options the limits, which apply to the whole file, and the dictionary
   * @return its content, at position 0
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static LzfaChannel open(SeekableByteChannel source, LzfaReadOptions options)
      throws IOException {
    return new LzfaChannel(source, options.settings());
  }

  /** Fills the buffer, unless the content ends or is damaged first. */
  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    SeekingReader content = decoder();
    int count = 0;
    try {
      while (target.hasRemaining() && position < content.size()) {
        Slice bytes = content.contentAt(position);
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
  public synchronized LzfaChannel position(long newPosition) throws IOException {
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
  public synchronized LzfaChannel truncate(long size) throws IOException {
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

  private SeekingReader decoder() throws ClosedChannelException {
    if (decoder == null || !source.isOpen()) {
      throw new ClosedChannelException();
    }
    return decoder;
  }
}
