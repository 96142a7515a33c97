package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.zstd.write.FseTable.low;
import static io.lzfa.format.zstd.write.FseTable.nextState;
import static io.lzfa.format.zstd.write.FseTable.shedBits;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;

/** Writes the sequences sections of a chunk's blocks. */
final class SequencesWriter {
  /** Three states of 26 bits in all, and up to 61 extra bits. */
  static final int MAX_SEQUENCE_BYTES = 11;

  /**
   * zstd up to 1.3.4 wants so many bytes from the last description on, and aircompressor from the
   * modes on.
   */
  private static final int MIN_TAIL = 4;

  /** So many extra bits fit a word beside the states' bits and an unfinished byte. */
  private static final int NARROW = 30;

  private final TableChooser runs;
  private final TableChooser offsets;
  private final TableChooser lengths;
  private final TableChooser[] choosers;
  private final BitWriter descriptions = new BitWriter();

  SequencesWriter(boolean thorough) {
    runs = new TableChooser(Field.LITERAL_LENGTH, thorough);
    offsets = new TableChooser(Field.OFFSET, thorough);
    lengths = new TableChooser(Field.MATCH_LENGTH, thorough);
    choosers = new TableChooser[] {runs, offsets, lengths};
  }

  void start(WriteDictionary dictionary) {
    for (int i = 0; i < choosers.length; i++) {
      choosers[i].start(dictionary.table(Field.ALL.get(i)));
    }
  }

  /** Writes a section, and returns the index after it. Nothing is remembered of it yet. */
  int write(Block block, byte[] out, int from) {
    int count = block.sequenceCount;
    int at;
    if (count < 128) {
      at = Frames.putNumber(out, from, count, 1);
    } else if (count < Frames.LONG_SEQUENCE_COUNT) {
      at = Frames.putNumber(out, from, 128 + (count >>> 8) | (count & 0xFF) << 8, 2);
    } else {
      at = Frames.putNumber(out, from, 255 | (count - Frames.LONG_SEQUENCE_COUNT) << 8, 3);
    }
    return count == 0 ? at : writeTablesAndStream(block, false, out, at);
  }

  /** Notes that the section last written is part of the frame. */
  void commit(Block block) {
    if (block.sequenceCount > 0) {
      for (TableChooser chooser : choosers) {
        chooser.commit();
      }
    }
  }

  private int writeTablesAndStream(Block block, boolean plain, byte[] out, int from) {
    descriptions.reset();
    int modes = 0;
    int tail = from;
    for (int i = 0; i < choosers.length; i++) {
      int start = descriptions.length();
      choosers[i].choose(block, plain, descriptions);
      modes |= choosers[i].mode() << Field.ALL.get(i).modeShift();
      tail = choosers[i].mode() == Field.DESCRIBED ? from + 1 + start : tail;
    }
    out[from] = (byte) modes;
    System.arraycopy(descriptions.bytes(), 0, out, from + 1, descriptions.length());
    int end = writeStream(block, out, from + 1 + descriptions.length());
    return !plain && end - tail < MIN_TAIL ? writeTablesAndStream(block, true, out, from) : end;
  }

  /** The bits are kept in locals, since a {@link BitWriter}'s would go through memory. */
  private int writeStream(Block block, byte[] out, int from) {
    int[] runTable = runs.table().entries();
    int[] offsetTable = offsets.table().entries();
    int[] lengthTable = lengths.table().entries();
    int i = block.sequenceCount - 1;
    int packed = block.codes[i];
    int run = runs.table().lastState(Block.runCode(packed));
    int offset = offsets.table().lastState(Block.offsetCode(packed));
    int length = lengths.table().lastState(Block.lengthCode(packed));
    int at = from;
    long word = 0;
    int bits = 0;
    while (true) {
      long extra = block.extras[i];
      int extraBits = Block.extraBits(packed);
      while (extraBits > NARROW) {
        putLong(out, at, word |= (extra & 0xFFFF) << bits);
        at += Short.BYTES;
        word >>>= Short.SIZE;
        extra >>>= Short.SIZE;
        extraBits -= Short.SIZE;
      }
      putLong(out, at, word |= extra << bits);
      bits += extraBits;
      at += bits >>> 3;
      word >>>= bits & ~7;
      bits &= 7;
      if (--i < 0) {
        break;
      }
      packed = block.codes[i];
      int shed = shedBits(offsetTable, offset, Block.offsetCode(packed));
      word |= low(offset, shed) << bits;
      bits += shed;
      offset = nextState(offsetTable, offset, Block.offsetCode(packed), shed);
      shed = shedBits(lengthTable, length, Block.lengthCode(packed));
      word |= low(length, shed) << bits;
      bits += shed;
      length = nextState(lengthTable, length, Block.lengthCode(packed), shed);
      shed = shedBits(runTable, run, Block.runCode(packed));
      word |= low(run, shed) << bits;
      bits += shed;
      run = nextState(runTable, run, Block.runCode(packed), shed);
    }
    // The top bit of the last state written is the stream's end mark.
    long states = (long) run << offsets.table().log() | low(offset, offsets.table().log());
    states = states << lengths.table().log() | low(length, lengths.table().log());
    word |= states << bits;
    putLong(out, at, word);
    return at + (Long.SIZE + 7 - Long.numberOfLeadingZeros(word)) / 8;
  }
}
