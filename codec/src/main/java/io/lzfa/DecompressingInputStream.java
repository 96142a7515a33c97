package io.lzfa;

import io.lzfa.read.BlockSource;
import io.lzfa.read.SinkCopier;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses a source of some format. Input that is refused raises an {@link LzfaException};
 * after any failure every read fails.
 *
 * <p>A read waits only until some content is there, so what a writer flushed can be read at once.
 * Closing this stream closes the source.
 */
public abstract class DecompressingInputStream extends InputStream {
  private static final byte[] NOTHING = {};

  private final InputStream in;

  /** Null at the end, after a failure and when closed. */
  private @Nullable BlockSource decoder;

  private byte[] block = NOTHING;
  private int next;
  private int end;
  private @Nullable Throwable failure;
  private boolean closed;

  /**
   * For this library's formats alone.
   *
   * @param in is closed with this stream
   * @param decoder gives the content, and reads {@code in} for it
   * @hidden
   */
  @SuppressWarnings({
    "exports",
    "InvalidBlockTag"
  }) // The parameter's type keeps others from making subclasses.
  protected DecompressingInputStream(InputStream in, BlockSource decoder) {
    this.in = Objects.requireNonNull(in);
    this.decoder = decoder;
  }

  @Override
  public int read() throws IOException {
    return next < end || nextBlock() ? block[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      requireUsable();
      return 0;
    }
    if (next == end && !nextBlock()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(block, next, bytes, offset, count);
    next += count;
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    requireUsable();
    long skipped = 0;
    while (skipped < count && (next < end || nextBlock())) {
      int step = (int) Math.min(count - skipped, end - next);
      next += step;
      skipped += step;
    }
    return skipped;
  }

  @Override
  public long transferTo(OutputStream out) throws IOException {
    SinkCopier copier = new SinkCopier(Objects.requireNonNull(out));
    long transferred = 0;
    while (next < end || nextBlock()) {
      int from = next;
      next = end;
      copier.write(block, from, end - from);
      transferred += end - from;
    }
    return transferred;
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
      release();
      in.close();
    }
  }

  private void requireUsable() throws IOException {
    if (closed) {
      throw new IOException("the stream is closed");
    } else if (failure != null) {
      throw failure instanceof IOException same
          ? same
          : new IOException("the stream failed earlier: " + failure, failure);
    }
  }

  private boolean nextBlock() throws IOException {
    requireUsable();
    BlockSource source = decoder;
    // The decoder may replace its window, and must not have to hold two.
    block = NOTHING;
    Slice content = source == null ? null : decode(source);
    if (source == null || content == null) {
      release();
      return false;
    }
    block = content.array();
    next = content.offset();
    end = next + content.length();
    return true;
  }

  private @Nullable Slice decode(BlockSource source) throws IOException {
    try {
      return source.next();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      release();
      throw e;
    }
  }

  private void release() {
    BlockSource released = decoder;
    decoder = null;
    block = NOTHING;
    next = 0;
    end = 0;
    if (released != null) {
      released.close();
    }
  }
}
