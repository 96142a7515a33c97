package io.lzfa.zstd;

import io.lzfa.Samples;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded content that reaches the corners of Zstandard. */
final class Contents {
  private static final String[] CITIES = {"Praha", "Brno", "Oslo", "Lima", "Kyoto", "Accra"};

  private Contents() {}

  /** Pieces of many kinds and sizes, some of which repeat earlier ones. */
  static byte[] patchwork(int length, Random random) {
    byte[] content = new byte[length];
    for (int at = 0; at < length; ) {
      int size = Math.min(length - at, 1 + random.nextInt(1 << random.nextInt(18)));
      if (at > 0 && random.nextInt(3) == 0) {
        int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(22)));
        int gap = 3 << random.nextInt(16);
        for (int i = at; i < at + size; i++) {
          content[i] = random.nextInt(gap) == 0 ? (byte) i : content[i - distance];
        }
      } else {
        System.arraycopy(piece(size, random), 0, content, at, size);
      }
      at += size;
    }
    return content;
  }

  private static byte[] piece(int size, Random random) {
    return switch (random.nextInt(7)) {
      case 0 -> Samples.random(size, random.nextLong());
      case 1 -> Samples.machineCode(size, random.nextLong());
      case 2 -> Samples.samples(size, random.nextLong());
      case 3 -> new byte[size];
      case 4 -> skewed(size, 1 << random.nextInt(7), random);
      default -> Samples.text(size, random.nextLong());
    };
  }

  /** Independent bytes whose frequencies fall off, the more slowly the wider the spread. */
  static byte[] skewed(int size, int spread, Random random) {
    byte[] bytes = new byte[size];
    for (int i = 0; i < size; i++) {
      bytes[i] = (byte) (spread * random.nextExponential());
    }
    return bytes;
  }

  /** JSON records that share their keys and some of their values. */
  static List<byte[]> records(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> record(random)).limit(count).toList();
  }

  private static byte[] record(Random random) {
    StringBuilder json = new StringBuilder("{\"order\":" + random.nextInt(1_000_000));
    json.append(",\"customer\":{\"city\":\"").append(CITIES[random.nextInt(CITIES.length)]);
    json.append("\",\"newsletter\":").append(random.nextBoolean()).append("},\"items\":[");
    for (int i = random.nextInt(6); i >= 0; i--) {
      long product = new Random(random.nextInt(60)).nextLong();
      json.append("{\"product\":\"").append(Long.toHexString(product));
      json.append("\",\"quantity\":").append(random.nextInt(9)).append(i > 0 ? "}," : "}]}");
    }
    return json.toString().getBytes(StandardCharsets.US_ASCII);
  }

  static byte[] joined(List<byte[]> parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    parts.forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] repeated(char value, int length) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, (byte) value);
    return bytes;
  }
}
