package io.lzfa.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** A temporary folder for inputs and outputs. It goes on close, and on Ctrl-C. */
final class Scratch implements AutoCloseable {
  private final Path folder;
  private final Thread remover;
  private int files;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("lzfa-bench");
    remover = new Thread(() -> FileUtils.deleteQuietly(folder.toFile()));
    Runtime.getRuntime().addShutdownHook(remover);
  }

  Trial.Input input(String name, byte[] bytes) throws IOException {
    return input(name, bytes, bytes.length);
  }

  Trial.Input input(String name, byte[] bytes, long wholeBytes) throws IOException {
    return new Trial.Input(name, Files.write(newName(), bytes), bytes.length, wholeBytes);
  }

  Trial trial(Codec codec, Trial.Input input) {
    return new Trial(codec, input, newName());
  }

  private Path newName() {
    return folder.resolve(Integer.toString(files++));
  }

  void clear() throws IOException {
    FileUtils.cleanDirectory(folder.toFile());
  }

  @Override
  public void close() throws IOException {
    Runtime.getRuntime().removeShutdownHook(remover);
    FileUtils.deleteDirectory(folder.toFile());
  }
}
