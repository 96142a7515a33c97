package io.lzfa.format.zstd.spec;

import static io.lzfa.bytes.LittleEndian.getInt;
import static io.lzfa.bytes.LittleEndian.getLong;
import static java.lang.Long.rotateLeft;

/** Collet's XXH64 with a seed of zero, over bytes that arrive in pieces. */
public final class Xxh64 {
  private static final long PRIME_1 = 0x9E37_79B1_85EB_CA87L;
  private static final long PRIME_2 = 0xC2B2_AE3D_27D4_EB4FL;
  private static final long PRIME_3 = 0x1656_67B1_9E37_79F9L;
  private static final long PRIME_4 = 0x85EB_CA77_C2B2_AE63L;
  private static final long PRIME_5 = 0x27D4_EB2F_1656_67C5L;
  private static final int STRIPE = 32;

  private final byte[] partial = new byte[STRIPE];

  private long lane1;
  private long lane2;
  private long lane3;
  private long lane4;
  private long total;

  public Xxh64() {
    reset();
  }

  /** Forgets the bytes so far. */
  @SuppressWarnings("ConstantOverflow") // All sums are modulo 2^64.
  public void reset() {
    lane1 = PRIME_1 + PRIME_2;
    lane2 = PRIME_2;
    lane3 = 0;
    lane4 = -PRIME_1;
    total = 0;
  }

  public void update(byte[] bytes, int offset, int length) {
    int held = (int) (total % STRIPE);
    total += length;
    int from = offset;
    if (held > 0) {
      int count = Math.min(length, STRIPE - held);
      System.arraycopy(bytes, from, partial, held, count);
      from += count;
      if (held + count < STRIPE) {
        return;
      }
      stripes(partial, 0, STRIPE);
    }
    int rest = (offset + length - from) % STRIPE;
    stripes(bytes, from, offset + length - rest);
    System.arraycopy(bytes, offset + length - rest, partial, 0, rest);
  }

  private void stripes(byte[] bytes, int from, int to) {
    long first = lane1;
    long second = lane2;
    long third = lane3;
    long fourth = lane4;
    for (int at = from; at < to; at += STRIPE) {
      first = round(first, getLong(bytes, at));
      second = round(second, getLong(bytes, at + 8));
      third = round(third, getLong(bytes, at + 16));
      fourth = round(fourth, getLong(bytes, at + 24));
    }
    lane1 = first;
    lane2 = second;
    lane3 = third;
    lane4 = fourth;
  }

  /** The hash of the bytes so far. A frame keeps its low half. */
  public long digest() {
    long hash = PRIME_5;
    if (total >= STRIPE) {
      hash =
          rotateLeft(lane1, 1)
              + rotateLeft(lane2, 7)
              + rotateLeft(lane3, 12)
              + rotateLeft(lane4, 18);
      hash = merge(merge(merge(merge(hash, lane1), lane2), lane3), lane4);
    }
    hash += total;
    int held = (int) (total % STRIPE);
    int at = 0;
    for (; at + Long.BYTES <= held; at += Long.BYTES) {
      hash = rotateLeft(hash ^ round(0, getLong(partial, at)), 27) * PRIME_1 + PRIME_4;
    }
    if (at + Integer.BYTES <= held) {
      long word = Integer.toUnsignedLong(getInt(partial, at));
      hash = rotateLeft(hash ^ word * PRIME_1, 23) * PRIME_2 + PRIME_3;
      at += Integer.BYTES;
    }
    for (; at < held; at++) {
      hash = rotateLeft(hash ^ (partial[at] & 0xFF) * PRIME_5, 11) * PRIME_1;
    }
    hash = (hash ^ hash >>> 33) * PRIME_2;
    hash = (hash ^ hash >>> 29) * PRIME_3;
    return hash ^ hash >>> 32;
  }

  private static long round(long lane, long word) {
    return rotateLeft(lane + word * PRIME_2, 31) * PRIME_1;
  }

  private static long merge(long hash, long lane) {
    return (hash ^ round(0, lane)) * PRIME_1 + PRIME_4;
  }
}
