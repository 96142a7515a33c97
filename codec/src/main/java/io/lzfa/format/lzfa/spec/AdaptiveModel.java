package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.binary.BinaryCoder;
import io.lzfa.entropy.binary.MixingCoder;
import io.lzfa.lz77.RepeatDistances;
import org.jspecify.annotations.Nullable;

/**
 * The contexts of the adaptive coder, for both directions: each method takes the value to write and
 * returns the value written or read. What it learns lasts from block to block.
 */
public final class AdaptiveModel {
  /** 256 KiB of counters. */
  private static final int SLOT_BITS = 12;

  private static final int LOW_BITS = 4;
  private static final int SHORT_LENGTHS = 15;

  // The first weight set of each decision. Those with a note have several.
  private static final int FLAG = 0; // by run: 0, 1, 2, more
  private static final int LITERAL_HIGH = 4; // first of its run, or later
  private static final int LITERAL_LOW = 6; // the same, and whether the prediction still holds
  private static final int KIND = 10; // after a copy, or after literals
  private static final int LENGTH = 12; // repeated or new distance
  private static final int LENGTH_HIGH = 14;
  private static final int LENGTH_LOW = 15;
  private static final int DISTANCE_HIGH = 16;
  private static final int DISTANCE_LOW = 17;
  private static final int DISTANCE_BITS = 18; // near or far
  private static final int WEIGHT_SETS = 20;

  private final MixingCoder mixer = new MixingCoder(SLOT_BITS, WEIGHT_SETS);

  /** Bytes 0 to 2 of the sequence word; see {@link Words}. */
  private int word;

  /** The kinds of the last four copies, two bits each. */
  private int kinds;

  /** A fresh model, which is the used one if there is any. */
  public static AdaptiveModel fresh(@Nullable AdaptiveModel used) {
    if (used == null) {
      return new AdaptiveModel();
    }
    used.mixer.reset();
    used.word = 0;
    used.kinds = 0;
    return used;
  }

  /** Codes 1 if a copy comes next and 0 for a literal; {@code around} is the literal word. */
  public int codeIsCopy(BinaryCoder coder, int isCopy, int run, int around) {
    int step = Math.min(run, 3);
    int runClass = Math.min(run, 31);
    return mixer.code(
        coder,
        isCopy,
        1,
        FLAG + step,
        (word & 0xFF) << 5 | runClass,
        (around & 0xFF) | (around >>> 24 & 3) << 8,
        around & 0xFF00FF,
        (word & 0xFF03) << 5 | runClass);
  }

  public int codeLiteral(BinaryCoder coder, int literal, int run, int around) {
    int later = Math.min(run, 1);
    int a = around & 0xFF;
    int b = around & 0xFFFF;
    int c = Words.get(around, Words.PREDICTED) | later << 8;
    int d = Words.get(around, Words.SECOND_PREVIOUS) | (around >>> 24 & 3) << 8;
    int high = mixer.code(coder, literal >>> 4, 4, LITERAL_HIGH + later, a, b, c, d);
    int holds = high == (around >>> 20 & 15) ? 2 : 0;
    int known = high << 16;
    int low =
        mixer.code(
            coder,
            literal,
            4,
            LITERAL_LOW + holds + later,
            a | known,
            b | known,
            c | known,
            d | known);
    return high << 4 | low;
  }

  public int codeKind(BinaryCoder coder, int kind, int run, int around) {
    int runSlot = Slots.RUN.slot(run);
    int coded =
        mixer.code(
            coder,
            kind,
            Words.KIND_BITS,
            KIND + Math.min(run, 1),
            kinds << 3 | Math.min(run, 7),
            around & 0xFF,
            (word & 0xFF) << 8 | runSlot << 2 | (around >>> 24 & 3),
            (word & 0xFF03) << 3 | Math.min(run, 7));
    kinds = (kinds << Words.KIND_BITS | coded) & 0xFF;
    word = Words.with(word, Words.HEAD, runSlot << Words.KIND_BITS | coded);
    return coded;
  }

  /** Returns 0 for a slot that does not exist. */
  public int codeLength(BinaryCoder coder, int length, int around) {
    int wanted = Slots.LENGTH.slot(length - 1);
    int kind = word & Words.KIND_MASK;
    int a = (word & 0xFF) | (around >>> 24 & 3) << 8;
    int b = word & 0xFF03;
    int c = (around & 0xFF) << 2 | kind;
    int d = kinds;
    int set = LENGTH + (kind == RepeatDistances.NEW ? 1 : 0);
    int slot = mixer.code(coder, Math.min(wanted, SHORT_LENGTHS), 4, set, a, b, c, d);
    if (slot == SHORT_LENGTHS) {
      int high = mixer.code(coder, (wanted - SHORT_LENGTHS) >>> 4, 3, LENGTH_HIGH, a, b, c, kind);
      int known = high << 16;
      int low =
          mixer.code(
              coder,
              wanted - SHORT_LENGTHS,
              4,
              LENGTH_LOW,
              a | known,
              b | known,
              c | known,
              kind | known);
      slot += high << 4 | low;
    }
    word = Words.with(word, Words.LENGTH, slot);
    return slot >= Slots.LENGTH.count()
        ? 0
        : 1 + Slots.LENGTH.base(slot) + coder.codeRaw(length - 1, Slots.LENGTH.extraBits(slot));
  }

  /** Returns 0 for a distance that no window has. */
  public int codeDistance(BinaryCoder coder, int distance, int around) {
    int upper = (distance - 1) >>> LOW_BITS;
    int wanted = Slots.DISTANCE.slot(upper);
    int length = Words.get(word, Words.LENGTH);
    int a = length;
    int b = word >>> Words.DISTANCE;
    int c = (around & 0xFF) << 2 | Math.min(length, 3);
    int d = (word & 0xFF) << 3 | Math.min(length, 7);
    int high = mixer.code(coder, wanted >>> 4, 3, DISTANCE_HIGH, a, b, c, d);
    int known = high << 16;
    int slot =
        high << 4
            | mixer.code(coder, wanted, 4, DISTANCE_LOW, a | known, b | known, c | known, known);
    word = Words.with(word, Words.DISTANCE, slot);
    if (slot >= Slots.DISTANCE.count() - (LOW_BITS << Slots.DISTANCE.mantissaBits())) {
      return 0;
    }
    upper = Slots.DISTANCE.base(slot) + coder.codeRaw(upper, Slots.DISTANCE.extraBits(slot));
    int near = Math.min(upper, 255);
    int low =
        mixer.code(
            coder,
            distance - 1,
            LOW_BITS,
            DISTANCE_BITS + (upper < 255 ? 0 : 1),
            near,
            slot,
            Math.min(length, 31) << 4 | Math.min(upper, 15),
            (around >>> 24 & 15) << 4 | Math.min(upper, 15));
    return (upper << LOW_BITS | low) + 1;
  }
}
