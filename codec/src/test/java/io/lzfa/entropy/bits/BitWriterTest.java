package io.lzfa.entropy.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitWriterTest {
  @Test
  void agreesWithASetOfBits() {
    Random random = new Random(1);
    BitWriter writer = new BitWriter();
    for (int trial = 0; trial < 100; trial++) {
      writer.reset();
      BitSet expected = new BitSet();
      ByteArrayOutputStream taken = new ByteArrayOutputStream();
      int at = 0;
      for (int step = 0; step < 300; step++) {
        int choice = random.nextInt(40);
        if (choice == 0) {
          byte[] bytes = new byte[1 + random.nextInt(2000)];
          random.nextBytes(bytes);
          writer.writeBytes(bytes, 1, bytes.length - 1);
          at += -at & 7;
          for (int i = 1; i < bytes.length; i++) {
            at = put(expected, at, bytes[i], 8);
          }
        } else if (choice == 1) {
          int back = (int) Math.min(writer.bitLength(), random.nextInt(30));
          writer.rewind(writer.bitLength() - back);
          expected.clear(at - back, at);
          at -= back;
        } else if (choice == 2) {
          taken.write(writer.bytes(), 0, writer.length());
          writer.dropWholeBytes();
        } else {
          int count = random.nextInt(BitWriter.MAX_BITS + 1);
          long value = random.nextLong() & ((1L << count) - 1);
          writer.write(value, count);
          at = put(expected, at, value, count);
        }
        assertThat(8L * taken.size() + writer.bitLength()).isEqualTo(at);
      }
      writer.align();
      taken.write(writer.bytes(), 0, writer.length());
      assertThat(taken.toByteArray())
          .isEqualTo(Arrays.copyOf(expected.toByteArray(), (at + 7) / 8));
    }
  }

  private static int put(BitSet bits, int at, long value, int count) {
    for (int i = 0; i < count; i++) {
      bits.set(at + i, (value >>> i & 1) != 0);
    }
    return at + count;
  }
}
