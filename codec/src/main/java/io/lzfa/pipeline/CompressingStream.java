package io.lzfa.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The contract of all our output streams, which the public ones describe and delegate to. */
public final class CompressingStream extends OutputStream {
  /** Short writes gather here, to spare each the way through the pipeline. */
  private static final int BUFFER_SIZE = 4096;

  private enum Then {
    CONTINUE,
    FLUSH,
    FINISH
  }

  private final OutputStream out;
  private final AtomicLong progress = new AtomicLong();

  /** The calls under way. One that a careless thread overlaps must not reach another stream. */
  private final AtomicInteger calls = new AtomicInteger();

  private final byte[] buffer;
  private int buffered;

  /** Null once the stream is finished, aborted or has failed. */
  private @Nullable Pipeline pipeline;

  private @Nullable Throwable failure;
  private boolean aborted;
  private boolean closed;

  /** Writes nothing yet. */
  public CompressingStream(OutputStream out, Format format, Threading threading) {
    this(out, format, threading, BUFFER_SIZE);
  }

  private CompressingStream(OutputStream out, Format format, Threading threading, int bufferSize) {
    buffer = new byte[bufferSize];
    this.out = Objects.requireNonNull(out);
    pipeline = new Pipeline(out, format, threading, progress);
  }

  /**
   * Compresses an array to one stream.
   *
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, Format format, Threading threading) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new CompressingStream(compressed, format, threading, 0)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  @Override
  public void write(int value) throws IOException {
    if (pipeline == null || buffered == buffer.length) {
      pass(buffer, 0, 0, Then.CONTINUE);
    }
    buffer[buffered++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (pipeline == null || length > buffer.length - buffered) {
      pass(bytes, offset, length, Then.CONTINUE);
    } else {
      System.arraycopy(bytes, offset, buffer, buffered, length);
      buffered += length;
    }
  }

  @Override
  public void flush() throws IOException {
    if (isFinished()) {
      out.flush();
    } else if (!closed) {
      pass(buffer, 0, 0, Then.FLUSH);
    }
  }

  public void finish() throws IOException {
    if (!isFinished()) {
      pass(buffer, 0, 0, Then.FINISH);
    }
  }

  public void abort() {
    if (!isFinished()) {
      release();
      aborted = true;
    }
  }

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

  public long progress() {
    return progress.get();
  }

  private boolean isFinished() {
    return pipeline == null && failure == null && !aborted && !closed;
  }

  /** Passes on the buffer and then the given bytes. */
  private void pass(byte[] bytes, int offset, int length, Then then) throws IOException {
    calls.incrementAndGet();
    Pipeline open = pipeline;
    if (open == null) {
      calls.decrementAndGet();
      throw refusal();
    }
    try {
      open.write(buffer, 0, buffered);
      buffered = 0;
      open.write(bytes, offset, length);
      if (then == Then.FLUSH) {
        open.flush();
        out.flush();
      } else if (then == Then.FINISH) {
        open.finish();
        release();
        out.flush();
      }
      if (calls.decrementAndGet() == 0 && then == Then.FINISH) {
        open.handOn();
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
    Pipeline released = pipeline;
    pipeline = null;
    if (released != null) {
      released.close();
    }
  }
}
