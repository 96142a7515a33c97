package io.lzfa.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Output that goes out at once, and for good. */
public final class StreamSink extends Sink {
  private final OutputStream out;
  private final @Nullable SparseWriter sparse;

  private StreamSink(String name, OutputStream out, @Nullable SparseWriter sparse) {
    super(name);
    this.out = out;
    this.sparse = sparse;
  }

  /** With {@code holes}, zeros are skipped if standard output is a file in which that is safe. */
  public static Sink standardOutput(boolean holes) throws IOException {
    FileChannel channel = StandardStream.OUTPUT.channel();
    FileStatus status = holes ? StandardStream.OUTPUT.status() : null;
    SparseWriter sparse =
        status != null && status.isRegular() ? SparseWriter.ifSafe(channel) : null;
    return new StreamSink("standard output", PatientChannel.outputTo(channel), sparse);
  }

  /** Writes text to standard output. */
  public static void print(String text) throws IOException {
    standardOutput(false)
        .write(text.getBytes(Charset.forName(System.getProperty("native.encoding"))));
  }

  public static Sink nowhere() {
    return new StreamSink("nowhere", OutputStream.nullOutputStream(), null);
  }

  /** A device or a named pipe. */
  public static Sink special(Path path) throws IOException {
    return new StreamSink(
        path.toString(), Files.newOutputStream(path, StandardOpenOption.WRITE), null);
  }

  @Override
  void put(byte[] bytes, int offset, int length) throws IOException {
    if (sparse != null) {
      sparse.write(bytes, offset, length);
    } else {
      out.write(bytes, offset, length);
    }
  }

  @Override
  public void sync() throws IOException {
    try {
      if (sparse != null) {
        sparse.flush();
      }
    } catch (IOException e) {
      throw new WriteException(name(), e);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      sync();
    }
  }
}
