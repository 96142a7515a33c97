package io.lzfa.cli;

import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sizes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file given with -D, or none. */
final class Dictionary {
  private static final int MAX_SIZE = 512 << 20;

  private final byte[] bytes;
  private final @Nullable FileStatus status;

  private Dictionary(byte[] bytes, @Nullable FileStatus status) {
    this.bytes = bytes;
    this.status = status;
  }

  static Dictionary read(@Nullable String name) throws Refusal {
    try {
      return name == null ? new Dictionary(new byte[0], null) : read(FileNames.pathOf(name));
    } catch (IOException e) {
      throw new Refusal("cannot use the dictionary " + name + ": " + Failures.reason(e));
    }
  }

  private static Dictionary read(Path path) throws IOException {
    FileStatus status = FileStatus.of(path);
    if (status.size() <= MAX_SIZE) {
      // A pipe has no size, so the reading is bounded too.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(MAX_SIZE + 1);
        if (bytes.length <= MAX_SIZE) {
          return new Dictionary(bytes, status);
        }
      }
    }
    throw new Refusal("it is larger than " + Sizes.format(MAX_SIZE));
  }

  byte[] bytes() {
    return bytes;
  }

  @Nullable FileStatus status() {
    return status;
  }
}
