package io.lzfa.cli.format;

import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileNames;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sizes;
import io.lzfa.zstd.ZstdDictionary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that the data may copy from, or none. */
public final class DictionaryFile {
  public static final DictionaryFile NONE = new DictionaryFile(new byte[0], null, false);

  private static final int MAX_SIZE = 512 << 20;

  private final byte[] bytes;
  private final @Nullable FileStatus status;
  private final boolean raw;
  private @Nullable ZstdDictionary zstd;

  private DictionaryFile(byte[] bytes, @Nullable FileStatus status, boolean raw) {
    this.bytes = bytes;
    this.status = status;
    this.raw = raw;
  }

  /** A raw one is content, even if it starts as a trained dictionary does. */
  public static DictionaryFile read(@Nullable String name, boolean raw) throws Refusal {
    try {
      return name == null ? NONE : read(FileNames.pathOf(name), raw);
    } catch (IOException e) {
      throw new Refusal("cannot use the dictionary " + name + ": " + Failures.reason(e));
    }
  }

  private static DictionaryFile read(Path path, boolean raw) throws IOException {
    FileStatus status = FileStatus.of(path);
    if (status.size() <= MAX_SIZE) {
      // A pipe has no size, so the reading is bounded too.
      try (InputStream in = Files.newInputStream(path)) {
        byte[] bytes = in.readNBytes(MAX_SIZE + 1);
        if (bytes.length <= MAX_SIZE) {
          return new DictionaryFile(bytes, status, raw);
        }
      }
    }
    throw new Refusal("it is larger than " + Sizes.format(MAX_SIZE));
  }

  public byte[] bytes() {
    return bytes;
  }

  public @Nullable FileStatus status() {
    return status;
  }

  /** Null for no bytes. Made on first use, since a dictionary for lzfa need not be one for zstd. */
  public synchronized @Nullable ZstdDictionary forZstd() throws Refusal {
    try {
      if (zstd == null && bytes.length > 0) {
        zstd = raw ? ZstdDictionary.ofRawContent(bytes) : ZstdDictionary.of(bytes);
      }
      return zstd;
    } catch (IllegalArgumentException e) {
      throw new Refusal("cannot use the dictionary: " + e.getMessage());
    }
  }
}
