package io.lzfa;

import io.lzfa.format.FormatException;
import io.lzfa.format.SinkCopier;
import io.lzfa.format.lzfa.read.ReadSettings;
import io.lzfa.format.lzfa.read.Slice;
import io.lzfa.format.lzfa.read.StreamReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link InputStream} contract over a decoder's blocks. One read stays within one block. */
abstract class BlockInputStream extends InputStream {
  private static final byte[] NOTHING = {};

  private final InputStream in;
  private final ReadSettings settings;

  /** Null at the end, after a failure and when closed. */
  private @Nullable StreamReader decoder;

  private byte[] block = NOTHING;
  private int next;
  private int end;
  private @Nullable Throwable failure;
  private boolean closed;

  BlockInputStream(InputStream in, ReadSettings settings, @Nullable StreamReader decoder) {
    this.in = Objects.requireNonNull(in);
    this.settings = settings;
    this.decoder = decoder;
  }

  /** Told of each block just before its first byte is returned. */
  void enterBlock(StreamReader source) {}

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
    StreamReader source = decoder;
    Slice content = source == null ? null : decode(source);
    if (source == null || content == null) {
      release();
      return false;
    }
    block = content.array();
    next = content.offset();
    end = next + content.length();
    enterBlock(source);
    return true;
  }

  private @Nullable Slice decode(StreamReader source) throws IOException {
    try {
      return source.next();
    } catch (FormatException e) {
      LzfaException refusal = LzfaException.of(e, settings);
      failure = refusal;
      release();
      throw refusal;
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      release();
      throw e;
    }
  }

  private void release() {
    StreamReader released = decoder;
    decoder = null;
    block = NOTHING;
    next = 0;
    end = 0;
    if (released != null) {
      released.close();
    }
  }
}
