package io.lzfa.read;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The loop that feeds a {@link StepDecoder} from a stream, or in place from an array. */
public final class DecoderSource implements BlockSource {
  /** Spares an unbuffered source a call for each header. */
  private static final int READ_AHEAD = 4096;

  private final StepDecoder decoder;
  private final @Nullable InputStream in;
  private final boolean mayReadAhead;

  /** Reads ahead all the same, and puts the source back to where the decoder finished. */
  private final boolean rewinds;

  private byte[] bytes;
  private int next;
  private int end;

  /** The thread that may still be using the decoder; null once that is handed on. */
  private @Nullable Thread user = Thread.currentThread();

  /** Reads nothing yet. Without {@code mayReadAhead} it takes only what the decoder wants. */
  public DecoderSource(StepDecoder decoder, InputStream in, boolean mayReadAhead) {
    this.decoder = decoder;
    this.in = in;
    rewinds = !mayReadAhead && decoder.wantsSingleBytes() && in.markSupported();
    this.mayReadAhead = mayReadAhead || rewinds;
    bytes = decoder.inputBuffer(0);
  }

  public DecoderSource(StepDecoder decoder, byte[] bytes, int from, int to) {
    this(decoder, bytes, from, to, null);
  }

  /** Reads the range in place, and then {@code rest} if there is one. */
  public DecoderSource(
      StepDecoder decoder, byte[] bytes, int from, int to, @Nullable InputStream rest) {
    this.decoder = decoder;
    this.bytes = bytes;
    in = rest;
    mayReadAhead = true;
    rewinds = false;
    next = from;
    end = to;
  }

  @Override
  public @Nullable Slice next() throws IOException {
    becomeUser();
    while (!decoder.isFinished()) {
      int wanted = decoder.wanted();
      if (end - next < wanted && !fill(wanted)) {
        decoder.endInput(bytes, next, end);
        break;
      }
      next = decoder.step(bytes, next, end);
      if (rewinds && in != null && next < end && decoder.isFinished()) {
        in.reset();
        in.skipNBytes(next);
      }
      Slice content = decoder.takeContent();
      if (content != null) {
        return content;
      }
    }
    return null;
  }

  /**
   * A read that a close has overtaken must not touch the decoder, which may be another stream's.
   */
  private synchronized void becomeUser() throws IOException {
    if (user == null) {
      throw new IOException("the stream is closed");
    }
    user = Thread.currentThread();
  }

  /** Returns whether so many bytes came. If not, all that are left are buffered. */
  private boolean fill(int wanted) throws IOException {
    if (in == null) {
      return false;
    }
    int limit = mayReadAhead ? Math.max(decoder.useful(), wanted + READ_AHEAD) : wanted;
    byte[] buffer = decoder.inputBuffer(limit);
    System.arraycopy(bytes, next, buffer, 0, end - next);
    bytes = buffer;
    end -= next;
    next = 0;
    if (rewinds) {
      in.mark(limit + 1);
    }
    while (end < wanted) {
      int read = in.read(bytes, end, limit - end);
      if (read < 0) {
        return false;
      }
      end += read;
    }
    return true;
  }

  /** A close from another thread may come in the middle of a read, so it hands nothing on. */
  @Override
  public synchronized void close() {
    if (Thread.currentThread().equals(user)) {
      user = null;
      decoder.handOn();
    }
  }
}
