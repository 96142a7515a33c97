package io.lzfa.format.lzfa.read;

import static io.lzfa.entropy.ans.AnsRegister.bitsUsed;
import static io.lzfa.entropy.ans.AnsRegister.step;
import static io.lzfa.entropy.ans.AnsRegister.symbol;
import static io.lzfa.entropy.ans.BitCursor.bitsAt;
import static io.lzfa.format.lzfa.read.DecodingTables.WIDE_DISTANCE;
import static io.lzfa.format.lzfa.read.SequenceBatch.FIRST_NEW;

import io.lzfa.entropy.ans.AnsRegister;
import io.lzfa.entropy.ans.BitCursor;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.TableFormat;

/** Decodes the new distances of a table-coded block into a {@link SequenceBatch}. */
final class DistanceReader {
  /** A slot's numbers share their top three bits. */
  private static final int LEAD_BITS = 3;

  private static final int LEAD_SHIFT = Long.SIZE - LEAD_BITS;

  /** For each slot: {@code lead << 61 | 61 - extra bits}, the shift that joins the two. */
  private static final long[] SLOTS = new long[256];

  static {
    for (int slot = 0; slot < Slots.DISTANCE.count(); slot++) {
      int extra = Slots.DISTANCE.extraBits(slot);
      SLOTS[slot] =
          (long) (Slots.DISTANCE.base(slot) >>> extra) << LEAD_SHIFT | (LEAD_SHIFT - extra);
    }
  }

  private static final AnsRegister ANS = TableFormat.SEQUENCE_ANS;

  final BitCursor cursor = new BitCursor(ANS);
  private final DecodingTables tables;

  /** Byte 2 of a wide word, which only distances see. */
  private long latestSlot;

  DistanceReader(DecodingTables tables) {
    this.tables = tables;
  }

  void start() {
    latestSlot = 0;
  }

  void readWithoutContexts(int count, int[] batch) {
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    for (int i = 0; i < count; i++) {
      long bits = bitsAt(in, position);
      int entry = entries[DecodingTables.ONLY_DISTANCE_TABLE + ANS.state(register)];
      register = step(ANS.fill(register, bits), ANS.turn(entry));
      long slot = SLOTS[symbol(entry) & 0xFF];
      batch[FIRST_NEW + i] = number(slot, bits << ANS.turn(entry)) + 1;
      position += bitsUsed(ANS.turn(entry)) + extraBits(slot);
    }
    cursor.position = position;
    cursor.register = register;
  }

  void readWithContexts(int count, long[] words, int[] batch) {
    DecodingTables tables = this.tables;
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    long latest = latestSlot;
    for (int i = 0; i < count; i++) {
      int entry = tables.distance(entries, words[i] | latest, ANS.state(register));
      long bits = bitsAt(in, position);
      register = step(ANS.fill(register, bits), ANS.turn(entry));
      long slot = SLOTS[symbol(entry) & 0xFF];
      latest = (long) symbol(entry) << WIDE_DISTANCE;
      batch[FIRST_NEW + i] = number(slot, bits << ANS.turn(entry)) + 1;
      position += bitsUsed(ANS.turn(entry)) + extraBits(slot);
    }
    cursor.position = position;
    cursor.register = register;
    latestSlot = latest;
  }

  void readWithLowBits(int count, long[] words, int[] batch) {
    DecodingTables tables = this.tables;
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    long latest = latestSlot;
    for (int i = 0; i < count; i++) {
      int entry = tables.distance(entries, words[i] | latest, ANS.state(register));
      long bits = bitsAt(in, position);
      register = step(ANS.fill(register, bits), ANS.turn(entry));
      long used = ANS.turn(entry);
      latest = (long) symbol(entry) << WIDE_DISTANCE;
      long slot = SLOTS[symbol(entry) & 0xFF];
      entry = tables.low(entries, words[i] | latest, ANS.state(register));
      register = step(register, ANS.turn(entry));
      used += ANS.turn(entry);
      batch[FIRST_NEW + i] =
          (number(slot, bits << used) << TableFormat.LOW_BITS) + symbol(entry) + 1;
      position += bitsUsed(used) + extraBits(slot);
    }
    cursor.position = position;
    cursor.register = register;
    latestSlot = latest;
  }

  /**
   * The number of an entry of {@link #SLOTS}, whose extra bits stand at the top of {@code bits}.
   */
  private static int number(long slot, long bits) {
    return (int) (((slot & (-1L << LEAD_SHIFT)) | bits >>> LEAD_BITS) >>> slot);
  }

  private static int extraBits(long slot) {
    return LEAD_SHIFT - (int) slot;
  }
}
