package io.lzfa.cli.io;

import java.io.IOException;
import java.io.OutputStream;

/** Where one job's bytes go. It counts them, and blames the output for a failure to write. */
public abstract class Sink extends OutputStream {
  private final String name;
  private volatile long count;

  Sink(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  public final long count() {
    return count;
  }

  abstract void put(byte[] bytes, int offset, int length) throws IOException;

  /** Follows the last write, and puts a file's content safely on disk. */
  public abstract void sync() throws IOException;

  /** Follows {@link #sync}. Closing without this takes back what can be taken back. */
  public void publish() throws IOException {}

  @Override
  public final void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes at a time.
  public final void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      put(bytes, offset, length);
    } catch (IOException e) {
      throw new WriteException(name, e);
    }
    count += length;
  }
}
