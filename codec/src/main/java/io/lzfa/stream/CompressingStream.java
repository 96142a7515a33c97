package io.lzfa.stream;

import io.lzfa.core.BufferLease;
import io.lzfa.core.Chunker;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.searching.Stretch;
import io.lzfa.threads.ParallelChunks;
import io.lzfa.threads.Threading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The contract of all our output streams, which the public ones describe and delegate to. */
public final class CompressingStream extends OutputStream {
  /** Short writes gather here, to spare each the way through the core. */
  private static final int BUFFER_SIZE = 4096;

  private enum Then {
    CONTINUE,
    FLUSH,
    FINISH,
    FINISH_AS_WHOLE
  }

  private final OutputStream out;
  private final AtomicLong progress = new AtomicLong();

  /** The calls under way. One that a careless thread overlaps must not reach another stream. */
  private final AtomicInteger calls = new AtomicInteger();

  private final byte[] buffer = new byte[BUFFER_SIZE];
  private int buffered;

  /** Null once the stream is finished, aborted or has failed. */
  private @Nullable Chunker chunker;

  private @Nullable ParallelChunks workers;

  private @Nullable Throwable failure;
  private boolean aborted;
  private boolean closed;

  /** Writes nothing yet. */
  public CompressingStream(OutputStream out, Format format, Threading threading) {
    this.out = Objects.requireNonNull(out);
    Container container = format.newContainer(out);
    if (threading.threads() > 1) {
      workers = new ParallelChunks(format, container, out, threading, progress);
    }
    BlockSink counted =
        (payload, payloadLength, contentLength, check) -> {
          progress.addAndGet(contentLength);
          container.block(payload, payloadLength, contentLength, check);
        };
    chunker = new Chunker(format, container, counted, new BufferLease(format), workers);
  }

  /**
   * Compresses an array to one stream.
   *
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, Format format, Threading threading) {
    if (threading.threads() == 1 || content.length <= Stretch.LENGTH) {
      return PageCompressor.compress(content, format);
    }
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (CompressingStream out = new CompressingStream(compressed, format, threading)) {
      out.pass(content, 0, content.length, Then.FINISH_AS_WHOLE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  @Override
  public void write(int value) throws IOException {
    if (chunker == null || buffered == buffer.length) {
      pass(buffer, 0, 0, Then.CONTINUE);
    }
    buffer[buffered++] = (byte) value;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (chunker == null || length > buffer.length - buffered) {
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
    return chunker == null && failure == null && !aborted && !closed;
  }

  /** Passes on the buffer and then the given bytes. */
  private void pass(byte[] bytes, int offset, int length, Then then) throws IOException {
    calls.incrementAndGet();
    Chunker open = chunker;
    if (open == null) {
      calls.decrementAndGet();
      throw refusal();
    }
    try {
      open.write(ByteBuffer.wrap(buffer, 0, buffered));
      buffered = 0;
      ByteBuffer content = ByteBuffer.wrap(bytes, offset, length);
      switch (then) {
        case CONTINUE -> open.write(content);
        case FLUSH -> open.writeUpTo(Boundary.FLUSH);
        case FINISH -> open.writeUpTo(Boundary.STREAM);
        case FINISH_AS_WHOLE -> open.writeWhole(content);
      }
      boolean finished = then == Then.FINISH || then == Then.FINISH_AS_WHOLE;
      if (finished) {
        release();
      }
      if (then != Then.CONTINUE) {
        out.flush();
      }
      if (calls.decrementAndGet() == 0 && finished) {
        open.release();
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
    ParallelChunks released = workers;
    chunker = null;
    workers = null;
    if (released != null) {
      released.close();
    }
  }
}
