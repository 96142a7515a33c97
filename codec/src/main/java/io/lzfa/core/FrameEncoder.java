package io.lzfa.core;

import io.lzfa.PushEncoder;
import io.lzfa.format.Boundary;
import io.lzfa.format.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The push encoder of a format. It stops when the room is full, so little output ever waits. */
public final class FrameEncoder implements PushEncoder {
  private static final ByteBuffer NO_CONTENT = ByteBuffer.allocate(0);

  private final Format format;
  private final BufferLease lease;
  private final RoomSink sink = new RoomSink(true);

  /** Null between frames, and after a failure. */
  private @Nullable Chunker frame;

  /** Whether the frame's end was requested. */
  private boolean finishing;

  private boolean failed;

  public FrameEncoder(Format format) {
    this.format = format;
    lease = new BufferLease(format);
  }

  @Override
  public void encode(ByteBuffer content, ByteBuffer out) {
    if (finishing) {
      throw new IllegalStateException("the frame is being finished; call finish with more room");
    }
    if (frame != null || content.hasRemaining()) {
      work(content, null, out);
    }
  }

  @Override
  public boolean flush(ByteBuffer out) {
    return work(NO_CONTENT, finishing ? null : Boundary.FLUSH, out);
  }

  @Override
  public boolean finish(ByteBuffer out) {
    boolean done = work(NO_CONTENT, finishing ? null : Boundary.STREAM, out);
    if (done) {
      reset();
    }
    return done;
  }

  @Override
  public void reset() {
    if (frame != null) {
      frame.release();
      frame = null;
    }
    sink.clear();
    finishing = false;
    failed = false;
  }

  /** Does the work that is due, then takes the content and the request. True if all is written. */
  private boolean work(ByteBuffer content, @Nullable Boundary request, ByteBuffer out) {
    if (failed) {
      throw new IllegalStateException("the frame has failed; reset the encoder");
    }
    sink.enter(out);
    Chunker chunker = frame != null ? frame : new Chunker(format, format.newContainer(sink), lease);
    frame = null;
    failed = true;
    try {
      boolean done = catchUp(chunker);
      while (done && content.hasRemaining()) {
        chunker.append(content);
        done = catchUp(chunker);
      }
      if (done && request != null) {
        chunker.request(request);
        finishing = request == Boundary.STREAM;
        done = catchUp(chunker);
      }
      frame = chunker;
      failed = false;
      return done;
    } catch (IOException e) {
      // Memory cannot fail, so the content has broken a promise.
      throw new IllegalStateException(e.getMessage(), e);
    } finally {
      sink.leave();
    }
  }

  private boolean catchUp(Chunker chunker) throws IOException {
    while (!sink.hasOverflowed()) {
      if (!chunker.step()) {
        return true;
      }
    }
    return false;
  }
}
