package com.github.luben.zstd;

import io.lzfa.PushEncoder;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Writes one frame on several threads, behind the calls of an encoder. */
final class WorkerEncoder implements PushEncoder {
  private final Backlog backlog = new Backlog();
  private final io.lzfa.zstd.ZstdOutputStream stream;
  private final byte[] transfer = new byte[StreamBuffers.BLOCK];
  private boolean finished;

  WorkerEncoder(ZstdOptions options) {
    stream = options.newOutputStream(backlog);
  }

  @Override
  public void encode(ByteBuffer content, ByteBuffer out) {
    try {
      while (backlog.drainTo(out) && content.hasRemaining()) {
        int length = Math.min(content.remaining(), transfer.length);
        content.get(transfer, 0, length);
        stream.write(transfer, 0, length);
      }
    } catch (IOException e) {
      throw Errors.of(Errors.GENERIC, e);
    }
  }

  @Override
  public boolean flush(ByteBuffer out) {
    try {
      stream.flush();
    } catch (IOException e) {
      throw Errors.of(Errors.GENERIC, e);
    }
    return backlog.drainTo(out);
  }

  @Override
  public boolean finish(ByteBuffer out) {
    try {
      stream.close();
      finished = true;
    } catch (IOException e) {
      throw Errors.of(Errors.GENERIC, e);
    }
    return backlog.drainTo(out);
  }

  @Override
  public void reset() {
    if (!finished) {
      stream.abort();
    }
  }

  /** The output for which the caller has had no room yet. */
  private static final class Backlog extends ByteArrayOutputStream {
    private int given;

    /** Returns whether nothing is left. */
    boolean drainTo(ByteBuffer out) {
      int length = Math.min(count - given, out.remaining());
      out.put(buf, given, length);
      given += length;
      if (given < count) {
        return false;
      }
      given = 0;
      reset();
      return true;
    }
  }
}
