package io.lzfa.dropin.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded content, and small helpers for arrays and buffers. */
public final class Samples {
  private Samples() {}

  /** Words from a small vocabulary, which compress about fourfold. */
  public static byte[] text(long seed, int length) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append("word").append(random.nextInt(300)).append(' ');
    }
    return Arrays.copyOf(text.toString().getBytes(UTF_8), length);
  }

  public static byte[] noise(long seed, int length) {
    byte[] noise = new byte[length];
    new Random(seed).nextBytes(noise);
    return noise;
  }

  /** Text, noise or zeros, of a length below 2 to this power. */
  public static byte[] any(Random random, int bits) {
    int length = length(random, bits);
    return switch (random.nextInt(6)) {
      case 0 -> noise(random.nextLong(), length);
      case 1 -> new byte[length];
      default -> text(random.nextLong(), length);
    };
  }

  /** A length below 2 to this power, with each order of magnitude as likely as another. */
  public static int length(Random random, int bits) {
    return random.nextInt(1 << random.nextInt(bits + 1));
  }

  public static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Stream.of(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }

  public static ByteBuffer room(boolean direct, int capacity) {
    return direct ? ByteBuffer.allocateDirect(capacity) : ByteBuffer.allocate(capacity);
  }

  /** A buffer whose remaining bytes are these, and start at neither its nor its array's start. */
  public static ByteBuffer buffer(boolean direct, byte[] bytes) {
    return room(direct, bytes.length + 5).position(2).slice().position(3).put(bytes).position(3);
  }

  /** Takes the remaining bytes. */
  public static byte[] drain(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }
}
