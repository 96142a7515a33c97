package io.lzfa.bench.codec;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A native command that serves as a peer, if it is installed. */
public enum Tool {
  GZIP("gzip"),
  LIBDEFLATE("libdeflate-gzip"),
  ZOPFLI("zopfli"),
  ZSTD("zstd"),
  BROTLI("brotli");

  private final String command;

  Tool(String command) {
    this.command = command;
  }

  public boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
  }

  /** What a report says in place of this tool's figures. */
  public String absence() {
    return command + " is not installed, and is left out.";
  }

  /** Runs the command on a file that holds {@code input}, and returns its standard output. */
  public byte[] filter(byte[] input, String... options) throws IOException {
    Path file = Files.createTempFile("lzfa-bench", null);
    try {
      List<String> arguments = new ArrayList<>(List.of(options));
      arguments.add(Files.write(file, input).toString());
      return run(arguments);
    } finally {
      Files.delete(file);
    }
  }

  /** Runs the command, and returns its standard output. */
  public byte[] run(List<String> arguments) throws IOException {
    Path errors = Files.createTempFile("lzfa-bench", null);
    try {
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of(command), arguments.stream()).toList())
              .redirectError(errors.toFile())
              .start();
      byte[] output = process.getInputStream().readAllBytes();
      if (process.waitFor() != 0) {
        String said = new String(Files.readAllBytes(errors), Charset.defaultCharset());
        throw new IOException(command + " failed: " + said.strip());
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while " + command + " ran");
    } finally {
      Files.delete(errors);
    }
  }
}
