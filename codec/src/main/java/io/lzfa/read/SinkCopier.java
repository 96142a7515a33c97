package io.lzfa.read;

import java.io.IOException;
import java.io.OutputStream;

/** Gives a sink copies of decoded bytes, since it may change its argument, which is our window. */
public final class SinkCopier {
  /** Stays in the processor's cache, yet is worth a system call. */
  private static final int MAX_PIECE = 1 << 17;

  private final OutputStream sink;
  private byte[] piece = new byte[0];

  public SinkCopier(OutputStream sink) {
    this.sink = sink;
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (piece.length < Math.min(length, MAX_PIECE)) {
      piece = new byte[Math.min(Math.max(length, 2 * piece.length), MAX_PIECE)];
    }
    for (int done = 0; done < length; done += piece.length) {
      int count = Math.min(piece.length, length - done);
      System.arraycopy(bytes, offset + done, piece, 0, count);
      sink.write(piece, 0, count);
    }
  }
}
