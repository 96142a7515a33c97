package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.zstd.read.FieldTables.hasLongLength;
import static io.lzfa.format.zstd.read.FieldTables.lengthValue;
import static io.lzfa.format.zstd.read.FieldTables.next;
import static io.lzfa.format.zstd.read.FieldTables.notAllBits;
import static io.lzfa.format.zstd.read.FieldTables.runValue;
import static io.lzfa.format.zstd.read.FieldTables.shortLength;
import static io.lzfa.format.zstd.read.FieldTables.stateBits;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Section;

/**
 * Decodes a block's sequences and carries them out. The fast loop does both at once, so that the
 * copies fill the wait for the next states, and leaves every rare case to the careful one.
 */
final class SequenceLoop {
  private final FieldTables tables;
  private byte[] work = {};
  private int floor;
  private int position;
  private int left;

  // The entries of the three states.
  private int runEntry;
  private int offsetEntry;
  private int lengthEntry;

  private int repeat1;
  private int repeat2;
  private int repeat3;

  // The lengths of a sequence that is decoded but not carried out. Its offset is the first repeat.
  private int run;
  private int length;

  private int nextLiteral;
  private int literalsEnd;

  SequenceLoop(FieldTables tables) {
    this.tables = tables;
  }

  void startFrame(Dictionary dictionary) {
    setRepeats(dictionary.repeat(0), dictionary.repeat(1), dictionary.repeat(2));
  }

  private void setRepeats(int first, int second, int third) {
    repeat1 = first;
    repeat2 = second;
    repeat3 = third;
  }

  private void setEntries(int runs, int offsets, int lengths) {
    runEntry = runs;
    offsetEntry = offsets;
    lengthEntry = lengths;
  }

  /** Starts on so many sequences, whose bits are the rest of a section. */
  void open(Section in, int count) throws MalformedDataException {
    work = in.bytes();
    left = count;
    if (count > 0) {
      floor = BackwardBits.floor(in);
      position = BackwardBits.top(in);
      runEntry = firstEntry(Field.LITERAL_LENGTH);
      offsetEntry = firstEntry(Field.OFFSET);
      lengthEntry = firstEntry(Field.MATCH_LENGTH);
    }
  }

  private int firstEntry(Field field) {
    return tables.entry(field, (int) read(tables.log(field)));
  }

  /** The sum of all match lengths, or some sum above {@code most}. */
  int countCopied(int most) throws MalformedDataException {
    int total = 0;
    while (left > 0 && total <= most) {
      total += countFast(tables.entries(), Math.min(left - 1, BackwardBits.UNCHECKED_LOADS));
      BackwardBits.require(position >= floor);
      decodeOne();
      total += length;
    }
    return total;
  }

  /** Follows the states of up to so many sequences, and sums their match lengths. */
  private int countFast(int[] table, int most) {
    int total = 0;
    int count = 0;
    for (; count < most && !isWide(runEntry + offsetEntry + lengthEntry); count++) {
      int sum = runEntry + offsetEntry + lengthEntry;
      long word = BackwardBits.load(work, position) >>> notAllBits(sum);
      position += notAllBits(sum) + 1;
      total += lengthOf(lengthValue(lengthEntry), word >>> stateBits(sum) >>> runValue(runEntry));
      followStates(table, (int) word);
    }
    left -= count;
    return total;
  }

  private void followStates(int[] table, int word) {
    runEntry = table[next(runEntry, word >>> offsetEntry >>> lengthEntry)];
    lengthEntry = table[next(lengthEntry, word >>> offsetEntry)];
    offsetEntry = table[next(offsetEntry, word)];
  }

  /** Appends the block's content; its literals are in the section's array. */
  void execute(int literals, int literalsEnd, Window window) throws MalformedDataException {
    this.nextLiteral = literals;
    this.literalsEnd = literalsEnd;
    while (left > 0) {
      // The last sequence leads to no further states, so their bits are not there.
      if (left == 1
          || window.end() > window.fastLimit()
          || isWide(runEntry + offsetEntry + lengthEntry)) {
        decodeOne();
      } else {
        int most = Math.min(left - 1, BackwardBits.UNCHECKED_LOADS);
        length = 0;
        left -= fastLoop(tables.entries(), work, window.bytes(), window, most);
        BackwardBits.require(position >= floor);
        if (length == 0) {
          continue;
        }
        left--;
      }
      if (run > literalsEnd - nextLiteral) {
        throw new MalformedDataException("sequences use more literals than there are");
      }
      window.appendSequence(work, nextLiteral, run, length, repeat1);
      nextLiteral += run;
    }
    window.append(work, nextLiteral, literalsEnd - nextLiteral);
  }

  /**
   * Goes on until a sequence is too wide for one load, or is decoded but needs care; then its
   * length is left positive. The JIT gives an inner loop the registers that this one needs, so
   * there is none: a copy is a few words, and what is longer goes to the library.
   */
  private int fastLoop(int[] table, byte[] in, byte[] out, Window window, int most) {
    int limit = window.fastLimit();
    int lowest = window.lowest();
    int lastLiteral = literalsEnd;
    int runs = runEntry;
    int offsets = offsetEntry;
    int lengths = lengthEntry;
    int bits = position;
    int to = window.end();
    int literal = nextLiteral;
    int offset = repeat1;
    int second = repeat2;
    int third = repeat3;
    int count = most;
    for (; count > 0 && !isWide(runs + offsets + lengths); count--) {
      int sum = runs + offsets + lengths;
      // The 1 above the bits is the offset's baseline.
      long value = (BackwardBits.load(in, bits) | Long.MIN_VALUE) >>> notAllBits(sum);
      bits += notAllBits(sum) + 1;
      int word = (int) value;
      int literals = shortLength(runs);
      int copied = shortLength(lengths);
      if (hasLongLength(sum)) {
        value >>>= stateBits(sum);
        literals = lengthOf(runValue(runs), value);
        value >>>= runValue(runs);
        copied = lengthOf(lengthValue(lengths), value);
        value >>>= lengthValue(lengths);
      } else {
        value >>>= sum;
      }
      int lengthWord = word >>> offsets;
      offsets = table[next(offsets, word)];
      int runWord = lengthWord >>> lengths;
      lengths = table[next(lengths, lengthWord)];
      runs = table[next(runs, runWord)];
      if (value > Field.REPEATS) {
        third = second;
        second = offset;
        offset = (int) value - Field.REPEATS;
      } else if (rank(value, literals) != 0) {
        int rank = rank(value, literals);
        int chosen = rank == 1 ? second : rank == 2 ? third : offset - 1;
        third = rank == 1 ? third : second;
        second = offset;
        offset = chosen;
      }
      int mid = to + literals;
      int stop = mid + copied;
      int literalsStop = literal + literals;
      if (stop > limit || literalsStop > lastLiteral) {
        leave(literals, copied);
        break;
      }
      copyLiterals(in, literal, out, to, literals);
      literal = literalsStop;
      if (offset < Long.BYTES || !copyMatch(window, out, lowest, mid, offset, copied)) {
        leave(0, copied);
        to = mid;
        break;
      }
      to = stop;
    }
    setEntries(runs, offsets, lengths);
    setRepeats(offset, second, third);
    position = bits;
    window.setEnd(to);
    nextLiteral = literal;
    return most - count;
  }

  private static boolean isWide(int sum) {
    return notAllBits(sum) < ~BackwardBits.PER_LOAD;
  }

  private void leave(int literals, int copied) {
    run = literals;
    length = copied;
  }

  private static void copyLiterals(byte[] in, int from, byte[] out, int to, int count) {
    putLong(out, to, getLong(in, from));
    if (count > 8) {
      putLong(out, to + 8, getLong(in, from + 8));
      putLong(out, to + 16, getLong(in, from + 16));
      if (count > 24) {
        System.arraycopy(in, from, out, to, count);
      }
    }
  }

  /** Copies from a word back or more. Returns false if the copy needs care, to be done anew. */
  private static boolean copyMatch(
      Window window, byte[] out, int lowest, int to, int offset, int count) {
    int from = to - offset;
    if (from < lowest && !window.isInLap(from, offset)) {
      return window.copyOlder(out, to, offset, count);
    }
    putLong(out, to, getLong(out, from));
    putLong(out, to + 8, getLong(out, from + 8));
    if (count > 16) {
      putLong(out, to + 16, getLong(out, from + 16));
      putLong(out, to + 24, getLong(out, from + 24));
      if (count > 32) {
        if (count > offset) {
          return false;
        }
        System.arraycopy(out, from, out, to, count);
      }
    }
    return true;
  }

  /** Decodes the next sequence, however many bits it has. */
  private void decodeOne() throws MalformedDataException {
    int sum = runEntry + offsetEntry + lengthEntry;
    int runValue = runValue(runEntry);
    int lengthValue = lengthValue(lengthEntry);
    int lengthBits = (runValue + lengthValue) & 0xFF;
    int offsetBits = ~notAllBits(sum) - stateBits(sum) - lengthBits;
    long value = 1L << offsetBits | read(offsetBits);
    long extra = read(lengthBits);
    run = lengthOf(runValue, extra);
    length = lengthOf(lengthValue, extra >>> runValue);
    if (--left > 0) {
      followStates(tables.entries(), (int) read(stateBits(sum)));
    }
    BackwardBits.require(left > 0 ? position >= floor : position == floor);
    resolve(value);
  }

  /** Bits from before the stream's start mean nothing, and the caller refuses to go on. */
  private long read(int count) {
    long word = BackwardBits.load(work, position) & Long.MAX_VALUE;
    position -= count;
    return word >>> ~count;
  }

  /** A baseline, plus its extra bits from the low end of a word. */
  private static int lengthOf(int value, long bits) {
    return (value >>> 8) + ((int) bits & ~(-1 << value));
  }

  /** Which repeat a value of up to 3 names; rank 3 is the first less one. */
  private static int rank(long value, int literals) {
    return (int) value - 1 + ((literals - 1) >>> 31);
  }

  /** Moves the offset that a value stands for to the front of the repeats. */
  private void resolve(long value) {
    int rank = value > Field.REPEATS ? Field.REPEATS + 1 : rank(value, run);
    int offset =
        switch (rank) {
          case 0 -> repeat1;
          case 1 -> repeat2;
          case 2 -> repeat3;
          case 3 -> repeat1 - 1;
          default -> (int) value - Field.REPEATS;
        };
    setRepeats(offset, rank > 0 ? repeat1 : repeat2, rank > 1 ? repeat2 : repeat3);
  }
}
