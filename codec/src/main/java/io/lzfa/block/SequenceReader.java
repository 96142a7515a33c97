package io.lzfa.block;

import static io.lzfa.block.DecodingTables.WIDE_DISTANCE;
import static io.lzfa.block.DecodingTables.WIDE_LENGTH;
import static io.lzfa.block.DecodingTables.WIDE_POSITION;
import static io.lzfa.entropy.AnsRegister.bitsUsed;
import static io.lzfa.entropy.AnsRegister.fill;
import static io.lzfa.entropy.AnsRegister.state;
import static io.lzfa.entropy.AnsRegister.step;
import static io.lzfa.entropy.AnsRegister.symbol;
import static io.lzfa.entropy.AnsRegister.turn;
import static io.lzfa.entropy.BitCursor.bitsAt;

import io.lzfa.entropy.BitCursor;
import io.lzfa.entropy.MalformedDataException;

/** Decodes the symbols of a table-coded block's sequences into a {@link SequenceBatch}. */
final class SequenceReader {
  final BitCursor cursor = new BitCursor();
  final BitCursor distanceCursor = new BitCursor();
  private final DecodingTables tables;
  private boolean hasLowBits;

  /** A wide word; see {@link DecodingTables}. Its position grows by addition. */
  private long word;

  /** Byte 2 of the word, which only distances see. */
  private long latestSlot;

  SequenceReader(DecodingTables tables) {
    this.tables = tables;
  }

  void start(int position, TableLayout layout) {
    hasLowBits = layout.lowBits() > 0;
    latestSlot = 0;
    word = (long) position << WIDE_POSITION;
  }

  void read(int count, int[] batch) throws MalformedDataException {
    if (!hasLowBits && tables.sequencesHaveNoContexts()) {
      readWithoutContexts(count, batch);
    } else {
      readWithContexts(count, batch);
    }
    cursor.checkInside();
    distanceCursor.checkInside();
  }

  private void readWithContexts(int count, int[] batch) {
    DecodingTables tables = this.tables;
    int[] entries = tables.entries;
    BitCursor cursor = this.cursor;
    long register = cursor.register;
    long word = this.word;
    for (int i = 0; i < count; i++) {
      register = fill(register, bitsAt(cursor.bytes, cursor.position));
      int entry = tables.head(entries, word, state(register));
      register = step(register, turn(entry));
      long used = turn(entry);
      int head = symbol(entry);
      int run = head >>> Words.KIND_BITS;
      if (run >= Slots.RUN.direct()) {
        run = readExtraBits(Slots.RUN, run, used);
        register = fill(register, bitsAt(cursor.bytes, cursor.position));
        used = 0;
      }
      SequenceBatch.setRun(batch, i, run);
      word = ((word & ~0xFFL) | head) + ((long) run << WIDE_POSITION);
      entry = tables.length(entries, word, state(register));
      register = step(register, turn(entry));
      used += turn(entry);
      int length = symbol(entry);
      word = (word & ~(0xFFL << WIDE_LENGTH)) | (entry & (0xFF << WIDE_LENGTH));
      if (length >= Slots.LENGTH.direct()) {
        length = readExtraBits(Slots.LENGTH, length, used);
        register = fill(register, bitsAt(cursor.bytes, cursor.position));
        used = 0;
      }
      SequenceBatch.setLength(batch, i, ++length);
      cursor.position += bitsUsed(used);
      int code = SequenceBatch.REPEAT_CODES + ((int) word & Words.KIND_MASK);
      if (code == SequenceBatch.REPEAT_CODES + Repeats.NEW) {
        code = readDistanceCode(entries, word);
      }
      SequenceBatch.setDistanceCode(batch, i, code);
      word += (long) length << WIDE_POSITION;
    }
    cursor.register = register;
    this.word = word;
  }

  /** Nothing of the next sequence waits for this, so the processor works on both at once. */
  private int readDistanceCode(int[] entries, long word) {
    BitCursor cursor = distanceCursor;
    long register = fill(cursor.register, bitsAt(cursor.bytes, cursor.position));
    int entry = tables.distance(entries, word | latestSlot, state(register));
    register = step(register, turn(entry));
    long used = turn(entry);
    int code = symbol(entry);
    latestSlot = (long) code << WIDE_DISTANCE;
    if (hasLowBits) {
      entry = tables.low(entries, word | latestSlot, state(register));
      register = step(register, turn(entry));
      used += turn(entry);
      code |= symbol(entry) << SequenceBatch.LOW_SHIFT;
    }
    cursor.register = register;
    cursor.position += bitsUsed(used);
    return code;
  }

  private void readWithoutContexts(int count, int[] batch) {
    int heads = tables.onlyHeadTable();
    int lengths = tables.onlyLengthTable();
    int[] entries = tables.entries;
    BitCursor cursor = this.cursor;
    long register = cursor.register;
    for (int i = 0; i < count; i++) {
      register = fill(register, bitsAt(cursor.bytes, cursor.position));
      int entry = entries[heads + state(register)];
      register = step(register, turn(entry));
      long used = turn(entry);
      int code = SequenceBatch.REPEAT_CODES + (symbol(entry) & Words.KIND_MASK);
      int run = symbol(entry) >>> Words.KIND_BITS;
      if (run >= Slots.RUN.direct()) {
        run = readExtraBits(Slots.RUN, run, used);
        register = fill(register, bitsAt(cursor.bytes, cursor.position));
        used = 0;
      }
      SequenceBatch.setRun(batch, i, run);
      entry = entries[lengths + state(register)];
      register = step(register, turn(entry));
      used += turn(entry);
      int length = symbol(entry);
      if (length >= Slots.LENGTH.direct()) {
        length = readExtraBits(Slots.LENGTH, length, used);
        register = fill(register, bitsAt(cursor.bytes, cursor.position));
        used = 0;
      }
      SequenceBatch.setLength(batch, i, length + 1);
      if (code == SequenceBatch.REPEAT_CODES + Repeats.NEW) {
        BitCursor other = distanceCursor;
        long filled = fill(other.register, bitsAt(other.bytes, other.position));
        entry = entries[tables.onlyDistanceTable() + state(filled)];
        other.register = step(filled, turn(entry));
        other.position += bitsUsed(turn(entry));
        code = symbol(entry);
      }
      SequenceBatch.setDistanceCode(batch, i, code);
      cursor.position += bitsUsed(used);
    }
    cursor.register = register;
  }

  /** Catches the cursor up with the steps since the last fill, and reads a slot's number. */
  private int readExtraBits(Slots slots, int slot, long used) {
    int position = cursor.position + bitsUsed(used);
    int count = slots.extraBits(slot);
    cursor.position = position + count;
    return slots.base(slot) + BitCursor.numberAt(cursor.bytes, position, count);
  }
}
