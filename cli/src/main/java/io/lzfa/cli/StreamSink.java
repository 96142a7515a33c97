package io.lzfa.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Output that goes out at once, and for good. */
final class StreamSink extends Sink {
  /** Unlike {@code System.out}, it reports failures. */
  private static final OutputStream STANDARD_OUTPUT = new FileOutputStream(FileDescriptor.out);

  private final OutputStream out;

  private StreamSink(String name, OutputStream out) {
    super(name);
    this.out = out;
  }

  static Sink standardOutput() {
    return new StreamSink("standard output", CloseShieldOutputStream.wrap(STANDARD_OUTPUT));
  }

  /** Writes text to standard output. */
  static void print(String text) throws IOException {
    standardOutput().write(text.getBytes(Charset.forName(System.getProperty("native.encoding"))));
  }

  static Sink nowhere() {
    return new StreamSink("nowhere", OutputStream.nullOutputStream());
  }

  /** A device or a named pipe. */
  static Sink special(Path path) throws IOException {
    return new StreamSink(path.toString(), Files.newOutputStream(path, StandardOpenOption.WRITE));
  }

  @Override
  void put(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
