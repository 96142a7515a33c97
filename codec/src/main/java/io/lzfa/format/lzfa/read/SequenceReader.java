package io.lzfa.format.lzfa.read;

import static io.lzfa.entropy.ans.AnsRegister.bitsUsed;
import static io.lzfa.entropy.ans.AnsRegister.step;
import static io.lzfa.entropy.ans.AnsRegister.symbol;
import static io.lzfa.entropy.ans.BitCursor.bitsAt;
import static io.lzfa.format.lzfa.read.DecodingTables.WIDE_LENGTH;
import static io.lzfa.format.lzfa.read.DecodingTables.WIDE_POSITION;

import io.lzfa.entropy.ans.AnsRegister;
import io.lzfa.entropy.ans.BitCursor;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;

/** Decodes the heads and lengths of a table-coded block into a {@link SequenceBatch}. */
final class SequenceReader {
  /** The first head, and also the first length slot, that has extra bits. */
  private static final int WITH_EXTRA_BITS = 64;

  private static final AnsRegister ANS = TableFormat.SEQUENCE_ANS;

  final BitCursor cursor = new BitCursor(ANS);
  private final DecodingTables tables;

  /** A wide word; see {@link DecodingTables}. Its position grows by addition. */
  private long word;

  SequenceReader(DecodingTables tables) {
    this.tables = tables;
  }

  void start(int position) {
    word = (long) position << WIDE_POSITION;
  }

  /** Returns how many distances are new, and leaves the word of each in {@code words}. */
  int readWithContexts(int count, int[] batch, long[] words) {
    DecodingTables tables = this.tables;
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    long word = this.word;
    int fresh = 0;
    for (int i = 0; i < count; i++) {
      int entry = tables.head(entries, word, ANS.state(register));
      register = step(ANS.fill(register, bitsAt(in, position)), ANS.turn(entry));
      long used = ANS.turn(entry);
      int head = symbol(entry);
      SequenceBatch.setHead(batch, i, head);
      word = (word & ~0xFFL) | head;
      entry = tables.length(entries, word, ANS.state(register));
      register = step(register, ANS.turn(entry));
      position += bitsUsed(used + ANS.turn(entry));
      int length = symbol(entry);
      word = (word & ~(0xFFL << WIDE_LENGTH)) | (entry & (0xFF << WIDE_LENGTH));
      int run = head >>> Words.KIND_BITS;
      if (head >= WITH_EXTRA_BITS) {
        int slot = run;
        run = Slots.RUN.number(slot, bitsAt(in, position));
        position += Slots.RUN.extraBits(slot);
      }
      if (length >= WITH_EXTRA_BITS) {
        int slot = length;
        length = Slots.LENGTH.number(slot, bitsAt(in, position));
        position += Slots.LENGTH.extraBits(slot);
      }
      SequenceBatch.setRun(batch, i, run);
      SequenceBatch.setLength(batch, i, ++length);
      words[fresh] = word;
      fresh += RepeatDistances.oneIfNew((int) word & Words.KIND_MASK);
      word += (long) (run + length) << WIDE_POSITION;
    }
    cursor.position = position;
    cursor.register = register;
    this.word = word;
    return fresh;
  }

  /** The same, but the words lack the position, and are left only if they are wanted. */
  int readWithoutContexts(int count, int[] batch, long[] words, boolean wanted) {
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    int fresh = 0;
    for (int i = 0; i < count; i++) {
      int entry = entries[DecodingTables.ONLY_HEAD_TABLE + ANS.state(register)];
      register = step(ANS.fill(register, bitsAt(in, position)), ANS.turn(entry));
      long used = ANS.turn(entry);
      int head = symbol(entry);
      SequenceBatch.setHead(batch, i, head);
      entry = entries[DecodingTables.ONLY_LENGTH_TABLE + ANS.state(register)];
      if (wanted) {
        words[fresh] = head | (entry & (0xFF << WIDE_LENGTH));
      }
      fresh += RepeatDistances.oneIfNew(head & Words.KIND_MASK);
      register = step(register, ANS.turn(entry));
      position += bitsUsed(used + ANS.turn(entry));
      int length = symbol(entry);
      int run = head >>> Words.KIND_BITS;
      if (head >= WITH_EXTRA_BITS) {
        int slot = run;
        run = Slots.RUN.number(slot, bitsAt(in, position));
        position += Slots.RUN.extraBits(slot);
      }
      if (length >= WITH_EXTRA_BITS) {
        int slot = length;
        length = Slots.LENGTH.number(slot, bitsAt(in, position));
        position += Slots.LENGTH.extraBits(slot);
      }
      SequenceBatch.setRun(batch, i, run);
      SequenceBatch.setLength(batch, i, length + 1);
    }
    cursor.position = position;
    cursor.register = register;
    return fresh;
  }
}
