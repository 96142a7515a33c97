package com.github.luben.zstd;

import com.github.luben.zstd.util.Native;
import io.lzfa.zstd.ZstdDictionary;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses and trains dictionaries on zstd's terms. */
final class DictionaryCalls {
  private static final int MAGIC = 0xEC30A437;

  /** The magic number and the id. zstd ignores a shorter dictionary. */
  private static final int SHORTEST = 8;

  private static final int FEWEST_SAMPLES = 11;
  private static final int LEAST_ROOM = 256;
  private static final int SMALLEST_TRAINED = 512;
  private static final int LARGEST_TRAINED = 4 << 20;

  static {
    Native.load();
  }

  private DictionaryCalls() {}

  /** Returns null for bytes that are too few to be of use. */
  static @Nullable ZstdDictionary parse(byte[] bytes, ZstdDictContentType type) {
    if (type == ZstdDictContentType.FULL_DICT && !isFormatted(ByteBuffer.wrap(bytes))) {
      throw Errors.of(Errors.DICTIONARY_WRONG);
    }
    if (bytes.length < SHORTEST) {
      return null;
    }
    try {
      return type == ZstdDictContentType.RAW_CONTENT
          ? ZstdDictionary.ofRawContent(bytes)
          : ZstdDictionary.of(bytes);
    } catch (IllegalArgumentException e) {
      throw Errors.of(Errors.DICTIONARY_CORRUPTED, e);
    }
  }

  static long idOf(ByteBuffer dictionary) {
    return isFormatted(dictionary) ? Integer.toUnsignedLong(wordOf(dictionary, 1)) : 0;
  }

  private static boolean isFormatted(ByteBuffer bytes) {
    return bytes.remaining() >= SHORTEST && wordOf(bytes, 0) == MAGIC;
  }

  private static int wordOf(ByteBuffer bytes, int index) {
    return bytes.slice().order(ByteOrder.LITTLE_ENDIAN).getInt(index * Integer.BYTES);
  }

  /** Fills the buffer from its start, and returns the length or a negative error. */
  static long train(List<byte[]> samples, ByteBuffer out) {
    if (samples.size() < FEWEST_SAMPLES) {
      throw new ZstdException(
          Errors.GENERIC, "Training needs at least " + FEWEST_SAMPLES + " samples");
    }
    if (samples.stream().mapToLong(sample -> sample.length).sum() < SHORTEST) {
      throw new ZstdException(Errors.GENERIC, "The samples are too short to train on");
    }
    if (out.capacity() < LEAST_ROOM) {
      return -Errors.DST_SIZE_TOO_SMALL;
    }
    byte[] trained;
    try {
      trained =
          ZstdDictionary.train(
                  samples, Math.max(SMALLEST_TRAINED, Math.min(out.capacity(), LARGEST_TRAINED)))
              .bytes();
    } catch (IllegalArgumentException e) {
      return -Errors.DICTIONARY_CREATION_FAILED;
    }
    // With room for less than the trainer's least, its best part serves as raw content.
    int length = Math.min(trained.length, out.capacity());
    out.duplicate().clear().put(trained, trained.length - length, length);
    return length;
  }
}
