package io.lzfa.format.brotli.parse;

import static io.lzfa.format.brotli.spec.StaticDictionary.MAX_LENGTH;
import static io.lzfa.format.brotli.spec.StaticDictionary.MIN_LENGTH;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.format.brotli.spec.StaticDictionary;
import io.lzfa.format.brotli.spec.Transform;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The static dictionary's <em>stems</em>, hashed by their first four bytes. A stem is a word after
 * a change of case or without its first bytes; a word without its last bytes is a stem that matches
 * in part. An index never changes, so all streams share it.
 *
 * <pre>
 * bits of a stem  45..26       25..21  20..16       15..11  10..0
 *                 pool offset  length  word length  change  word index
 * </pre>
 */
final class WordIndex {
  private static final int BUCKET_BITS = 15;
  private static final int HASH_BITS = 18;

  private static @Nullable WordIndex whole;
  private static @Nullable WordIndex withTails;

  private final Affixes affixes = new Affixes();

  /** The words in each of their three cases. */
  private final byte[] pool = new byte[3 * StaticDictionary.SIZE + Long.BYTES];

  /** A bit for each hash that some stem has. It stays in cache, as the buckets do not. */
  private final long[] hashes = new long[(1 << HASH_BITS) / Long.SIZE];

  private final int[] bucketStarts = new int[(1 << BUCKET_BITS) + 1];

  /** For each stem in the order of the buckets, its first eight bytes and then its fields. */
  private final long[] entries;

  private WordIndex(boolean tails) {
    long[] stems = listStems(tails);
    for (long stem : stems) {
      int hash = hash(pool, offset(stem));
      hashes[hash / Long.SIZE] |= 1L << hash;
      bucketStarts[bucket(pool, offset(stem))] += 2;
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
    entries = new long[2 * stems.length];
    for (long stem : stems) {
      int bucket = bucket(pool, offset(stem));
      bucketStarts[bucket] -= 2;
      entries[bucketStarts[bucket]] = LittleEndian.getLong(pool, offset(stem));
      entries[bucketStarts[bucket] + 1] = stem;
    }
  }

  /** The index, if {@code tails} also of the words without their first bytes. */
  static synchronized WordIndex shared(boolean tails) {
    if (tails) {
      withTails = withTails == null ? new WordIndex(true) : withTails;
      return withTails;
    }
    whole = whole == null ? new WordIndex(false) : whole;
    return whole;
  }

  private long[] listStems(boolean tails) {
    StaticDictionary dictionary = StaticDictionary.load();
    long[] stems = new long[StaticDictionary.SIZE];
    int count = 0;
    int offset = 0;
    for (int length = MIN_LENGTH; length <= MAX_LENGTH; length++) {
      int mostOmitted = tails ? Math.min(Transform.MAX_OMITTED, length - MIN_LENGTH) : 0;
      for (int index = 0; index < StaticDictionary.count(length); index++) {
        for (int omitted = 1; omitted <= mostOmitted; omitted++) {
          int change = Transform.omitFirst(omitted);
          stems[count++] = stem(offset + omitted, length - omitted, length, change, index);
        }
        byte[] word = dictionary.word(length, index);
        for (int change = Transform.IDENTITY; change <= Transform.FERMENT_ALL; change++) {
          byte[] changed = Transform.change(change, word);
          if (change == Transform.IDENTITY || !Arrays.equals(changed, word)) {
            System.arraycopy(changed, 0, pool, offset, length);
            stems[count++] = stem(offset, length, length, change, index);
            offset += length;
          }
        }
      }
    }
    return Arrays.copyOf(stems, count);
  }

  private static long stem(int offset, int length, int wordLength, int change, int index) {
    return (long) offset << 26 | (length << 21 | wordLength << 16 | change << 11 | index);
  }

  private static int offset(long stem) {
    return (int) (stem >>> 26);
  }

  private static int bucket(byte[] bytes, int at) {
    return hash(bytes, at) >>> (HASH_BITS - BUCKET_BITS);
  }

  private static int hash(byte[] bytes, int at) {
    return (LittleEndian.getInt(bytes, at) * 0x9E37_79B1) >>> (Integer.SIZE - HASH_BITS);
  }

  /** A quick test, which must come before {@link #find}. */
  boolean mayStart(byte[] text, int at, int to) {
    if (to - at < MIN_LENGTH) {
      return false;
    }
    int hash = hash(text, at);
    return (hashes[hash >>> 6] >>> hash & 1) != 0;
  }

  /**
   * Adds the references within {@code text[from, to)} whose stem starts at {@code at}.
   *
   * @param known so many bytes there can be copied from the window, which is cheaper. Shorter stems
   *     are left out, and so are parts of words that are no longer.
   */
  void find(byte[] text, int from, int at, int to, int known, WordReferences out) {

    int bucket = bucket(text, at);
    int least = Math.max(MIN_LENGTH, known);
    long head = head(text, at, to);
    long needed = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(Long.BYTES, least));
    for (int entry = bucketStarts[bucket]; entry < bucketStarts[bucket + 1]; entry += 2) {
      long difference = entries[entry] ^ head;
      if ((difference & needed) != 0) {
        continue;
      }
      long stem = entries[entry + 1];
      int length = (int) stem >> 21 & 31;
      int most = Math.min(length, to - at);
      int common = Math.min(most, Long.numberOfTrailingZeros(difference) >>> 3);
      while (common < most && pool[offset(stem) + common] == text[at + common]) {
        common++;
      }
      int wordLength = (int) stem >> 16 & 31;
      int change = (int) stem >> 11 & 31;
      int index = (int) stem & 2047;
      if (common == length && length >= least) {
        affixes.add(change, wordLength, index, text, from, at, at + length, to, out);
      }
      if (change == Transform.IDENTITY) {
        int shortest = Math.max(Math.max(MIN_LENGTH, known + 1), length - Transform.MAX_OMITTED);
        for (int kept = Math.min(common, length - 1); kept >= shortest; kept--) {
          int omission = Transform.omitLast(length - kept);
          affixes.add(omission, length, index, text, from, at, at + kept, to, out);
        }
      }
    }
  }

  private static long head(byte[] text, int at, int to) {
    if (to - at >= Long.BYTES) {
      return LittleEndian.getLong(text, at);
    }
    long head = 0;
    for (int i = to - 1; i >= at; i--) {
      head = head << Byte.SIZE | (text[i] & 0xFF);
    }
    return head;
  }
}
