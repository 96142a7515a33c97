package io.lzfa.format.lzfa.read;

import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.entropy.ans.AnsRegister.STEPS_PER_FILL;
import static io.lzfa.entropy.ans.AnsRegister.bitsUsed;
import static io.lzfa.entropy.ans.AnsRegister.step;
import static io.lzfa.entropy.ans.AnsRegister.symbol;
import static io.lzfa.entropy.ans.BitCursor.bitsAt;
import static io.lzfa.format.lzfa.read.DecodingTables.WIDE_POSITION;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.ans.AnsRegister;
import io.lzfa.entropy.ans.BitCursor;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;

/** Decodes a table-coded block's literals. */
final class LiteralReader {
  /** The most literals of a run that are read without looking for the end of their bits. */
  static final int SHORT_RUN = 32;

  private static final int PLAIN_STEP = 2048;
  private static final int WIDE_SECOND_PREVIOUS = 2 * Words.SECOND_PREVIOUS;
  private static final int WIDE_PREDICTED = 2 * Words.PREDICTED;

  private static final AnsRegister ANS = TableFormat.LITERAL_ANS;

  final BitCursor cursor = new BitCursor(ANS);
  private final DecodingTables tables;
  private byte[] buffer = new byte[0];

  LiteralReader(DecodingTables tables) {
    this.tables = tables;
  }

  /** Reads a run of 1 to {@link #SHORT_RUN} literals into place. */
  void readRun(byte[] text, int from, int to, int lastDistance) {
    int predicted = text[from - lastDistance] & 0xFF;
    long register = cursor.register;
    long word =
        before(text, from) | (long) predicted << WIDE_PREDICTED | (long) from << WIDE_POSITION;
    int entry = tables.firstLiteral(tables.entries, word, ANS.state(register));
    cursor.register =
        step(ANS.fill(register, bitsAt(cursor.bytes, cursor.position)), ANS.turn(entry));
    cursor.position += bitsUsed(ANS.turn(entry));
    text[from] = (byte) (symbol(entry) + (predicted & tables.firstPrediction));
    if (from + 1 < to) {
      readLater(text, from + 1, to, lastDistance);
    }
  }

  void readLongRun(byte[] text, int from, int to, int lastDistance) throws MalformedDataException {
    readRun(text, from, from + 1, lastDistance);
    for (int at = from + 1; at < to; at += SHORT_RUN) {
      readLater(text, at, Math.min(to, at + SHORT_RUN), lastDistance);
      cursor.checkInside();
    }
  }

  /** The part of a wide word that holds the two bytes before a position. */
  private static long before(byte[] text, int position) {
    return (text[position - 1] & 0xFFL) | (text[position - 2] & 0xFFL) << WIDE_SECOND_PREVIOUS;
  }

  private void readLater(byte[] text, int from, int to, int lastDistance) {
    DecodingTables tables = this.tables;
    int[] entries = tables.entries;
    BitCursor cursor = this.cursor;
    long register = cursor.register;
    // Each literal pushes the one before it up, and the one before that out.
    int before = (int) before(text, from);
    int at = from;
    do {
      int predicted = text[at - lastDistance] & 0xFF;
      long known = (long) (at << (WIDE_POSITION - WIDE_PREDICTED) | predicted) << WIDE_PREDICTED;
      int entry = tables.laterLiteral(entries, known | before, ANS.state(register));
      register = step(ANS.fill(register, bitsAt(cursor.bytes, cursor.position)), ANS.turn(entry));
      cursor.position += bitsUsed(ANS.turn(entry));
      int literal = (symbol(entry) + (predicted & tables.laterPrediction)) & 0xFF;
      text[at] = (byte) literal;
      before = before << WIDE_SECOND_PREVIOUS | literal;
    } while (isBelow(++at, to));
    cursor.register = register;
  }

  /** Reads literals of a plain block into a buffer, which has room to spare after them. */
  byte[] readPlain(int count) throws MalformedDataException {
    if (buffer.length < count + History.OVERSHOOT) {
      buffer = new byte[Math.min(2 * count, BlockLimits.MAX_CONTENT) + History.OVERSHOOT];
    }
    readPlain(buffer, 0, count);
    return buffer;
  }

  void readPlain(byte[] out, int from, int to) throws MalformedDataException {
    for (int at = from; at < to; at += PLAIN_STEP) {
      readPlainStep(out, at, Math.min(to, at + PLAIN_STEP));
      cursor.checkInside();
    }
  }

  private void readPlainStep(byte[] out, int from, int to) {
    int[] entries = tables.entries;
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long register = cursor.register;
    int at = from;
    for (; at <= to - STEPS_PER_FILL; at += STEPS_PER_FILL) {
      int entry = entries[DecodingTables.ONLY_LITERAL_TABLE + ANS.state(register)];
      register = step(ANS.fill(register, bitsAt(in, position)), ANS.turn(entry));
      long used = ANS.turn(entry);
      out[at] = (byte) symbol(entry);
      for (int i = 1; i < STEPS_PER_FILL; i++) {
        entry = entries[DecodingTables.ONLY_LITERAL_TABLE + ANS.state(register)];
        register = step(register, ANS.turn(entry));
        used += ANS.turn(entry);
        out[at + i] = (byte) symbol(entry);
      }
      position += bitsUsed(used);
    }
    for (register = ANS.fill(register, bitsAt(in, position)); at < to; at++) {
      int entry = entries[DecodingTables.ONLY_LITERAL_TABLE + ANS.state(register)];
      register = step(register, ANS.turn(entry));
      position += bitsUsed(ANS.turn(entry));
      out[at] = (byte) symbol(entry);
    }
    cursor.position = position;
    cursor.register = register;
  }
}
