package io.lzfa.format.lzfa.read;

import io.lzfa.entropy.ans.AnsStates;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import java.util.Arrays;

/**
 * A block's rules and tables, laid out for the decoder's loops, which are short of registers. One
 * array holds first a map of 1024 table offsets for each stream, and then the tables.
 *
 * <p>The loops keep their {@link Words} <em>wide</em>: byte n at bit 16 n. With that much room
 * between a rule's two fields, one mask and one multiplication gather them in the top ten bits,
 * which index the map.
 */
final class DecodingTables {
  static final int WIDE_LENGTH = 2 * Words.LENGTH;
  static final int WIDE_DISTANCE = 2 * Words.DISTANCE;
  static final int WIDE_POSITION = 2 * Words.POSITION;

  private static final int MAP = 1 << ContextRule.MAX_BITS;
  private static final int INDEX_SHIFT = Long.SIZE - ContextRule.MAX_BITS;
  private static final int MAPS = SymbolStream.COUNT * MAP;

  // A stream without contexts has one table, so these are fixed while no stream before has any.
  static final int ONLY_HEAD_TABLE = MAPS;
  static final int ONLY_LENGTH_TABLE = ONLY_HEAD_TABLE + TableFormat.SEQUENCE_ANS.states();
  static final int ONLY_DISTANCE_TABLE = ONLY_LENGTH_TABLE + TableFormat.SEQUENCE_ANS.states();
  static final int ONLY_LITERAL_TABLE = ONLY_DISTANCE_TABLE + TableFormat.SEQUENCE_ANS.states();

  int[] entries = new int[0];

  private final AnsStates sequenceStates = new AnsStates(TableFormat.SEQUENCE_ANS);
  private final AnsStates literalStates = new AnsStates(TableFormat.LITERAL_ANS);
  private int used;
  private long headMask;
  private long headGather;
  private long lengthMask;
  private long lengthGather;
  private long distanceMask;
  private long distanceGather;
  private long lowMask;
  private long lowGather;
  private long firstMask;
  private long firstGather;
  private long laterMask;
  private long laterGather;

  /** What to keep of the predicted byte and add to a symbol; see {@link ContextRule#relative}. */
  int firstPrediction;

  int laterPrediction;

  void startBlock() {
    used = MAPS;
    lowMask = 0;
  }

  /** Whether the loop for heads and lengths can do without contexts, and without the position. */
  boolean sequencesHaveNoContexts() {
    return (headMask | lengthMask | (distanceMask | lowMask) >>> WIDE_POSITION) == 0;
  }

  boolean distancesHaveNoContexts() {
    return distanceMask == 0;
  }

  void add(SymbolStream stream, ContextRule rule, TableSet set) {
    int offset = used;
    int size = stream.ans().states();
    used += set.tables() * size;
    if (used > entries.length) {
      entries = Arrays.copyOf(entries, used + Math.min(used, 1 << 16));
    }
    (stream.isLiteral() ? literalStates : sequenceStates).buildDecodingTables(set, entries, offset);
    long mask = widen(rule.word(rule.contexts() - 1));
    long gather = gather(mask);
    int map = MAP * setRule(stream, mask, gather, rule.predictionMask());
    // A narrow rule leaves the index's low bits to chance, so it fills all that they can reach.
    int span = MAP / rule.contexts();
    for (int context = 0; context < rule.contexts(); context++) {
      int first = map + (index(widen(rule.word(context)), mask, gather) & -span);
      Arrays.fill(entries, first, first + span, offset + (set.tableOf(context) * size));
    }
  }

  /** Returns the number of the stream's map. */
  private int setRule(SymbolStream stream, long mask, long gather, int prediction) {
    return switch (stream) {
      case HEAD -> {
        headMask = mask;
        headGather = gather;
        yield 0;
      }
      case LENGTH -> {
        lengthMask = mask;
        lengthGather = gather;
        yield 1;
      }
      case DISTANCE -> {
        distanceMask = mask;
        distanceGather = gather;
        yield 2;
      }
      case LOW_BITS -> {
        lowMask = mask;
        lowGather = gather;
        yield 3;
      }
      case FIRST_LITERAL -> {
        firstMask = mask;
        firstGather = gather;
        firstPrediction = prediction;
        yield 4;
      }
      case LATER_LITERAL -> {
        laterMask = mask;
        laterGather = gather;
        laterPrediction = prediction;
        yield 5;
      }
    };
  }

  private static long widen(int word) {
    long wide = 0;
    for (int field = 0; field < Integer.SIZE; field += 8) {
      wide |= (long) Words.get(word, field) << (2 * field);
    }
    return wide;
  }

  /** The factor that moves a mask's upper field to the top, and its lower one just below. */
  private static long gather(long mask) {
    long lower = mask & ~(mask + Long.lowestOneBit(mask));
    long upper = mask ^ lower;
    long toTop = upper == 0 ? 0 : 1L << Long.numberOfLeadingZeros(upper);
    return toTop + (1L << (Long.numberOfLeadingZeros(lower) - Long.bitCount(upper)));
  }

  private static int index(long word, long mask, long gather) {
    return (int) (((word & mask) * gather) >>> INDEX_SHIFT);
  }

  // The entries for a wide word and a state. Callers pass this.entries, which they keep in a
  // register.

  int head(int[] all, long word, int state) {
    return all[all[index(word, headMask, headGather)] + state];
  }

  int length(int[] all, long word, int state) {
    return all[all[MAP + index(word, lengthMask, lengthGather)] + state];
  }

  int distance(int[] all, long word, int state) {
    return all[all[2 * MAP + index(word, distanceMask, distanceGather)] + state];
  }

  int low(int[] all, long word, int state) {
    return all[all[3 * MAP + index(word, lowMask, lowGather)] + state];
  }

  int firstLiteral(int[] all, long word, int state) {
    return all[all[4 * MAP + index(word, firstMask, firstGather)] + state];
  }

  int laterLiteral(int[] all, long word, int state) {
    return all[all[5 * MAP + index(word, laterMask, laterGather)] + state];
  }
}
