package io.lzfa;

import io.lzfa.format.lzfa.write.StreamEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Compresses to one lzfa stream, in bounded memory. The bytes written depend on the options, the
 * content and where it was flushed; not on the thread count, nor on how the writes were cut.
 *
 * <p>After a failure every write, flush and finish fails and the stream is never ended, so that no
 * reader takes it for complete. If it is the source of the content that fails, call {@link #abort}.
 */
public final class LzfaOutputStream extends OutputStream {
  /** Short writes gather here, to spare each the way through the encoder. */
  private static final int BUFFER_SIZE = 4096;

  private enum Then {
    CONTINUE,
    FLUSH,
    FINISH
  }

  private final OutputStream out;
  private final AtomicLong progress;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private int buffered;

  /** Null once the stream is finished, aborted or has failed. */
  private @Nullable StreamEncoder encoder;

  private @Nullable Throwable failure;
  private boolean aborted;
  private boolean closed;

  /**
   * Compresses with the default options.
   *
   * @param out takes the compressed bytes
   */
  public LzfaOutputStream(OutputStream out) {
    this(out, LzfaOptions.defaults());
  }

  /**
   * Compresses with the given options. Nothing is written yet.
   *
   * @param out takes the compressed bytes, always on the calling thread
   * @param options how to compress
   * @throws IllegalArgumentException if the options' finder cannot hold their window
   */
  public LzfaOutputStream(OutputStream out, LzfaOptions options) {
    this.out = Objects.requireNonNull(out);
    this.encoder = options.newEncoder(out);
    this.progress = encoder.progress();
  }

  @Override
  public void write(int value) throws IOException {
    if (encoder == null || buffered == buffer.length) {
      encode(buffer, 0, 0, Then.CONTINUE);
    }
    buffer[buffered++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (encoder == null || length > buffer.length - buffered) {
      encode(bytes, offset, length, Then.CONTINUE);
    } else {
      System.arraycopy(bytes, offset, buffer, buffered, length);
      buffered += length;
    }
  }

  /**
   * Makes all that was written so far decodable, and flushes the sink. Later content can still copy
   * from earlier content. After {@link #finish} it only flushes the sink.
   */
  @Override
  public void flush() throws IOException {
    if (isFinished()) {
      out.flush();
    } else {
      encode(buffer, 0, 0, Then.FLUSH);
    }
  }

  /**
   * Ends the stream and flushes the sink, but leaves it open. A second call does nothing.
   *
   * @throws IOException if the sink fails, or this stream has failed or is closed
   */
  public void finish() throws IOException {
    if (!isFinished()) {
      encode(buffer, 0, 0, Then.FINISH);
    }
  }

  /**
   * Gives the stream up, for when its content cannot be completed: stops the threads and writes
   * nothing more, so readers will find it truncated. {@link #close} then only closes the sink. Does
   * nothing to a finished stream.
   */
  public void abort() {
    if (!isFinished()) {
      release();
      aborted = true;
    }
  }

  /**
   * Finishes the stream and closes the sink, even if finishing fails. A second call does nothing.
   */
  @Override
  public void close() throws IOException {
    if (!closed) {
      try (out) {
        if (!aborted) {
          finish();
        }
      } finally {
        closed = true;
      }
    }
  }

  /**
   * {@return how many bytes of content have been compressed} Writes can be whole chunks ahead of
   * this, so it is the figure for a progress bar. Any thread may call it.
   */
  public long progress() {
    return progress.get();
  }

  private boolean isFinished() {
    return encoder == null && failure == null && !aborted && !closed;
  }

  /** Passes on the buffer and then the given bytes. */
  private void encode(byte[] bytes, int offset, int length, Then then) throws IOException {
    if (encoder == null) {
      throw refusal();
    }
    try {
      encoder.write(buffer, 0, buffered);
      buffered = 0;
      encoder.write(bytes, offset, length);
      if (then == Then.FLUSH) {
        encoder.flush();
        out.flush();
      } else if (then == Then.FINISH) {
        encoder.finish();
        release();
        out.flush();
      }
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
      release();
      throw e;
    }
  }

  private IOException refusal() {
    if (failure != null) {
      // A new exception, because try-with-resources cannot add one to itself as suppressed.
      return new IOException("the stream failed earlier: " + failure.getMessage(), failure);
    }
    return new IOException(
        "the stream is " + (closed ? "closed" : aborted ? "aborted" : "finished"));
  }

  private void release() {
    StreamEncoder released = encoder;
    encoder = null;
    if (released != null) {
      released.close();
    }
  }
}
