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

  WorkerEncoder(ZstdOptions options) {
    stream = options.newOutputStream(backlog);
  }

  @Override
  public void encode(ByteBuffer content, ByteBuffer out) {
    while (backlog.drainTo(out) && content.hasRemaining()) {
      int length = Math.min(content.remaining(), transfer.length);
      content.get(transfer, 0, length);
      run(() -> stream.write(transfer, 0, length));
    }
  }

  @Override
  public boolean flush(ByteBuffer out) {
    run(stream::flush);
    return backlog.drainTo(out);
  }

  @Override
  public boolean finish(ByteBuffer out) {
    // Unlike close, this fails again after a failure.
    run(stream::finish);
    return backlog.drainTo(out);
  }

  @Override
  public void reset() {
    stream.abort();
  }

  /** zstd-jni ignores interrupts, so a thread that was interrupted can still end its frame. */
  private static void run(Call call) {
    boolean interrupted = Thread.interrupted();
    try {
      call.run();
    } catch (IOException e) {
      throw Errors.of(Errors.GENERIC, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private interface Call {
    void run() throws IOException;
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
