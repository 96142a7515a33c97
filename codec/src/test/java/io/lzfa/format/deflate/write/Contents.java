package io.lzfa.format.deflate.write;

import io.lzfa.Samples;
import java.util.Random;

/** Seeded content that changes its kind, with copies near Deflate's limits. */
final class Contents {
  private static final int[] LENGTHS = {3, 4, 16, 33, 257, 258, 259, 260, 261, 517, 40_000};
  private static final int[] DISTANCES = {1, 2, 7, 258, 32_767, 32_768, 32_769};

  private Contents() {}

  static byte[] patchwork(int length, Random random) {
    byte[] content = new byte[length];
    for (int at = 0; at < length; ) {
      int kind = random.nextInt(at == 0 ? 5 : 10);
      int size = 1 + random.nextInt(1 << random.nextInt(16));
      if (kind >= 5 && random.nextBoolean()) {
        size = LENGTHS[random.nextInt(LENGTHS.length)];
      }
      size = Math.min(size, length - at);
      if (kind < 5) {
        System.arraycopy(fresh(kind, size, random), 0, content, at, size);
      } else {
        int distance =
            kind < 8 ? DISTANCES[random.nextInt(DISTANCES.length)] : 1 + random.nextInt(at);
        for (int i = at; i < at + size; i++) {
          content[i] = content[i - Math.min(at, distance)];
        }
      }
      at += size;
    }
    return content;
  }

  private static byte[] fresh(int kind, int size, Random random) {
    return switch (kind) {
      case 0 -> Samples.random(size, random.nextLong());
      case 1 -> Samples.text(size, random.nextLong());
      case 2 -> Samples.machineCode(size, random.nextLong());
      case 3 -> letters(size, 1 + random.nextInt(4), random);
      default -> skewed(size, random);
    };
  }

  static byte[] letters(int size, int letters, Random random) {
    byte[] text = new byte[size];
    for (int at = 0; at < size; at++) {
      text[at] = (byte) ('a' + random.nextInt(letters));
    }
    return text;
  }

  /** Each value is half as common as the one before, which calls for the longest words. */
  private static byte[] skewed(int size, Random random) {
    byte[] text = new byte[size];
    for (int at = 0; at < size; at++) {
      text[at] = (byte) (7 * Long.numberOfTrailingZeros(random.nextLong()));
    }
    return text;
  }
}
