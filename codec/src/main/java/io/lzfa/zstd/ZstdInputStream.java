package io.lzfa.zstd;

import io.lzfa.LzfaException;
import io.lzfa.format.zstd.read.FrameReader;
import io.lzfa.read.SinkCopier;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses one Zstandard frame or several in a row, and passes over skippable frames. Input
 * that is refused raises an {@link LzfaException}; after any failure every read fails.
 *
 * <p><b>A Zstandard checksum comes only at the frame's end</b>, and a frame need not have one. So
 * damage may give wrong bytes before it gives an error: trust the content only once a read has
 * reported the end. A frame's last block is held back until the checksum is verified.
 *
 * <p>A read waits only until some content is there, so what a writer flushed can be read at once.
 * Closing this stream closes the source.
 */
public final class ZstdInputStream extends InputStream {
  private final InputStream in;

  /** Null at the end, after a failure and when closed. */
  private @Nullable FrameReader reader;

  private byte[] block = {};
  private int next;
  private int end;
  private @Nullable Throwable failure;
  private boolean closed;

  /**
   * Decompresses with the default options.
   *
   * @param in the compressed bytes; it need not be buffered
   */
  public ZstdInputStream(InputStream in) {
    this(in, ZstdReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options the limits and the dictionary
   */
  public ZstdInputStream(InputStream in, ZstdReadOptions options) {
    this.in = Objects.requireNonNull(in);
    reader = new FrameReader(in, options.settings());
  }

  @Override
  public int read() throws IOException {
    return hasContent() ? block[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    requireUsable();
    if (length > 0 && !hasContent()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(block, next, bytes, offset, count);
    next += count;
    return count;
  }

  @Override
  public long transferTo(OutputStream out) throws IOException {
    SinkCopier sink = new SinkCopier(Objects.requireNonNull(out));
    long total = 0;
    while (hasContent()) {
      int count = end - next;
      next = end;
      sink.write(block, end - count, count);
      total += count;
    }
    return total;
  }

  @Override
  public int available() throws IOException {
    requireUsable();
    return end - next;
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      stop(failure);
      in.close();
    }
  }

  private void requireUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    } else if (failure instanceof IOException same) {
      throw same;
    } else if (failure != null) {
      throw new IOException("the stream failed earlier: " + failure, failure);
    }
  }

  private boolean hasContent() throws IOException {
    return next < end || readBlock();
  }

  private boolean readBlock() throws IOException {
    requireUsable();
    FrameReader source = reader;
    try {
      if (source == null || !source.nextBlock()) {
        stop(null);
        return false;
      }
    } catch (IOException | RuntimeException | Error e) {
      stop(e);
      throw e;
    }
    block = source.bytes();
    next = source.blockStart();
    end = source.blockEnd();
    return true;
  }

  /** Lets go of the window. */
  private void stop(@Nullable Throwable cause) {
    failure = cause;
    reader = null;
    block = new byte[0];
    next = 0;
    end = 0;
  }
}
