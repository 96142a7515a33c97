package io.lzfa.hadoop;

import io.lzfa.CompressingOutputStream;
import io.lzfa.CompressionOptions;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/** Writes one stream for each {@code finish}, and starts another after a reset. */
final class CodecOutputStream extends CompressionOutputStream {
  private final CompressionOptions options;
  private CompressingOutputStream stream;
  private boolean finished;

  /** Whether nothing was written since a reset that followed a finished stream. */
  private boolean spare;

  private boolean closed;

  CodecOutputStream(OutputStream out, CompressionOptions options) {
    super(out);
    this.options = options;
    this.stream = options.newOutputStream(out);
  }

  @Override
  public void write(int value) throws IOException {
    spare = false;
    stream.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    spare = false;
    stream.write(bytes, offset, length);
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
    stream.finish();
    finished = true;
  }

  /** An unfinished stream goes on: dropping it would leave a truncated one in the file. */
  @Override
  public void resetState() {
    if (finished && !closed) {
      stream = options.newOutputStream(out);
      finished = false;
      spare = true;
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    if (spare) {
      stream.abort();
    }
    stream.close();
  }
}
