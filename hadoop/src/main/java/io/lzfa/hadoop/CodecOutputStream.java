package io.lzfa.hadoop;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/** Writes one lzfa stream for each {@code finish}, and starts another after a reset. */
final class CodecOutputStream extends CompressionOutputStream {
  private final LzfaOptions options;
  private LzfaOutputStream lzfa;
  private boolean finished;

  /** Whether nothing was written since a reset that followed a finished stream. */
  private boolean spare;

  private boolean closed;

  CodecOutputStream(OutputStream out, LzfaOptions options) {
    super(out);
    this.options = options;
    this.lzfa = new LzfaOutputStream(out, options);
  }

  @Override
  public void write(int value) throws IOException {
    spare = false;
    lzfa.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    spare = false;
    lzfa.write(bytes, offset, length);
  }

  /** Hadoop flushes after each line or before {@code finish}, and expects that to cost nothing. */
  @Override
  public void flush() throws IOException {
    if (!closed) {
      out.flush();
    }
  }

  @Override
  public void finish() throws IOException {
    lzfa.finish();
    finished = true;
  }

  /** An unfinished stream goes on: dropping it would leave a truncated one in the file. */
  @Override
  public void resetState() {
    if (finished && !closed) {
      lzfa = new LzfaOutputStream(out, options);
      finished = false;
      spare = true;
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    if (spare) {
      lzfa.abort();
    }
    lzfa.close();
  }
}
