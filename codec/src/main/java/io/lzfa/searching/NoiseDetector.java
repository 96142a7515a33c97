package io.lzfa.searching;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.Log2;
import java.util.Arrays;

/** Tells random or already compressed stretches, which are not worth searching. */
public final class NoiseDetector {
  private static final int MIN_LENGTH = 4096;

  /** By chance alone, a sample's entropy falls some 184 bits short of eight a byte. */
  private static final int CHANCE_BITS = 300;

  /** Tables would eat a saving of less than a bit in this many bytes. */
  private static final int BYTES_PER_SAVED_BIT = 64;

  private static final int MAX_REPEATED_WORDS = 16;
  private static final int TABLE_BITS = 15;

  private final int[] counts = new int[256];
  private final SeenWords words = new SeenWords(TABLE_BITS);
  private boolean used;

  public void reset() {

    used = false;
  }

  public boolean isNoise(byte[] text, int from, int to) {
    return to - from >= MIN_LENGTH
        && isUniform(text, from, from + MIN_LENGTH / 4, 4)
        && isUniform(text, from, to, BYTES_PER_SAVED_BIT)
        && !repeatsWords(text, from, to);
  }

  private boolean isUniform(byte[] text, int from, int to, int bytesPerBit) {
    Arrays.fill(counts, 0);
    for (int at = from; at < to; at++) {
      counts[text[at] & 0xFF]++;
    }
    int length = to - from;
    int slack = CHANCE_BITS + length / bytesPerBit;
    return Log2.entropy(counts, 0, counts.length) > 8 * length - slack;
  }

  private boolean repeatsWords(byte[] text, int from, int to) {
    if (!used) {
      words.startRound();
      used = true;
    }
    int repeated = 0;
    for (int at = from; at <= to - Long.BYTES; at++) {
      repeated += words.remember(LittleEndian.getInt(text, at));
    }
    return repeated > MAX_REPEATED_WORDS;
  }
}
