package io.lzfa.brotli;

import io.lzfa.Samples;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.brotli.write.Headers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Streams that no encoder would write: a random but valid header, and then noise, which complete
 * codes decode to something. The meta-block is so long that the noise ends first.
 */
final class RandomStream {
  private static final int[] ORDER = {1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  private final BitWriter out = new BitWriter();
  private final Random random;

  private RandomStream(Random random) {
    this.random = random;
  }

  static byte[] of(Random random) {
    return new RandomStream(random).write();
  }

  private byte[] write() {
    int windowBits = random.nextInt(10, 17);
    Headers.writeWindow(windowBits, out);
    // A full window, so that most distances are valid.
    out.write((1L << windowBits) - 1 << 3 | 1 << 19, 20);
    out.writeBytes(Samples.random(1 << windowBits, random.nextLong()), 0, 1 << windowBits);
    out.write(0xFFFFFFL << 3 | 2 << 1, 28);
    int literalTypes = blockTypes();
    int commandTypes = blockTypes();
    int distanceTypes = blockTypes();
    int postfix = random.nextInt(4);
    int direct = random.nextInt(16) << postfix;
    out.write(postfix | direct >> postfix << 2, 6);
    for (int type = 0; type < literalTypes; type++) {
      out.write(random.nextInt(4), 2);
    }
    int literalCodes = contextMap(64 * literalTypes);
    int distanceCodes = contextMap(4 * distanceTypes);
    for (int i = 0; i < literalCodes; i++) {
      code(256, symbol -> true);
    }
    // Copies of 4 to 21 bytes may be words. The other lengths need distances within the window.
    boolean words = random.nextBoolean();
    for (int i = 0; i < commandTypes; i++) {
      code(704, s -> words ? s < 384 && (s & 7) >= 2 && (s & 7) <= 3 : (s & 7) < 7 && s % 64 < 32);
    }
    int ranges = 2 * (windowBits - postfix - (words ? 1 : 3));
    for (int i = 0; i < distanceCodes; i++) {
      code(16 + direct + (48 << postfix), s -> s < 16 + direct + (ranges << postfix));
    }
    for (int i = 0; i < 600; i++) {
      out.write(random.nextInt(1 << 24), 24);
    }
    out.align();
    return Arrays.copyOf(out.bytes(), out.length());
  }

  private int count() {
    int count = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(2 << random.nextInt(8));
    if (count == 1) {
      out.write(0, 1);
    } else {
      int bits = 31 - Integer.numberOfLeadingZeros(count - 1);
      out.write(1 | bits << 1 | (count - 1 - (1 << bits)) << 4, 4 + bits);
    }
    return count;
  }

  private int blockTypes() {
    int count = count();
    if (count > 1) {
      code(count + 2, symbol -> true);
      // One symbol of two extra bits, so that the first block's length is easy to write.
      out.write(1 | random.nextInt(4) << 4 | random.nextInt(4) << 9, 11);
    }
    return count;
  }

  private int contextMap(int size) {
    int codes = count();
    if (codes > 1) {
      // Any two values, at one bit each.
      int bits = 32 - Integer.numberOfLeadingZeros(codes - 1);
      int second = random.nextInt(1, codes);
      out.write(0b01010, 5);
      out.write(random.nextInt(second), bits);
      out.write(second, bits);
      for (int i = 0; i <= size; i++) {
        out.write(random.nextInt(2), 1);
      }
    }
    return codes;
  }

  /** Writes a complete code of any shape, for some of the allowed symbols. */
  private void code(int alphabet, IntPredicate allowed) {
    List<Integer> symbols =
        new ArrayList<>(IntStream.range(0, alphabet).filter(allowed).boxed().toList());
    Collections.shuffle(symbols, random);
    int count = 2 + random.nextInt(random.nextInt(1, symbols.size()));
    List<Integer> depths = new ArrayList<>(List.of(1, 1));
    while (depths.size() < count) {
      int leaf = random.nextBoolean() ? depths.size() - 1 : random.nextInt(depths.size());
      if (depths.get(leaf) < 15) {
        depths.set(leaf, depths.get(leaf) + 1);
        depths.add(depths.get(leaf));
      }
    }
    int[] lengths = new int[Collections.max(symbols.subList(0, count)) + 1];
    for (int i = 0; i < count; i++) {
      lengths[symbols.get(i)] = depths.get(i);
    }
    // Each of the lengths 0 to 15 is a word of four bits.
    out.write(0, 2);
    for (int symbol : ORDER) {
      out.write(symbol < 16 ? 1 : 0, 2);
    }
    for (int length : lengths) {
      out.write(Integer.reverse(length) >>> 28, 4);
    }
  }
}
