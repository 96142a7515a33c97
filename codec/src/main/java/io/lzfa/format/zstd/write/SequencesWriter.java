package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.zstd.write.FseTable.nextState;
import static io.lzfa.format.zstd.write.FseTable.shedBits;
import static io.lzfa.format.zstd.write.FseTable.shedInto;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;

/** Writes the sequences sections of a chunk's blocks. */
final class SequencesWriter {
  /**
   * Three states of 26 bits in all and an offset's extra bits; those of lengths are counted apart.
   */
  static final int MAX_SEQUENCE_BYTES = 7;

  /**
   * zstd up to 1.3.4 wants so many bytes from the last description on, and aircompressor from the
   * modes on.
   */
  private static final int MIN_TAIL = 4;

  private final TableChooser runs;
  private final TableChooser offsets;
  private final TableChooser lengths;
  private final TableChooser[] choosers;
  private final BitWriter descriptions = new BitWriter();
  private final int[] tables =
      new int[2 * Integer.highestOneBit(Field.ALL.size() * FseTable.LENGTH)];

  // The stream so far: where its unfinished byte goes, and that byte's bits under a marker.
  private int streamEnd;
  private long pending;

  private int runState;
  private int offsetState;
  private int lengthState;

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
      choosers[i].copyTo(tables);
      modes |= choosers[i].mode() << Field.ALL.get(i).modeShift();
      tail = choosers[i].mode() == Field.DESCRIBED ? from + 1 + start : tail;
    }
    out[from] = (byte) modes;
    System.arraycopy(descriptions.bytes(), 0, out, from + 1, descriptions.length());
    int end = writeStream(block, out, from + 1 + descriptions.length());
    return !plain && end - tail < MIN_TAIL ? writeTablesAndStream(block, true, out, from) : end;
  }

  /**
   * Bits are passed around under a marker, which tells their number and at last ends the stream.
   */
  private int writeStream(Block block, byte[] out, int from) {
    int i = block.sequenceCount - 1;
    long last = block.sequences[i];
    runState = runs.table().lastState(Block.runCode(last));
    offsetState = offsets.table().lastState(Block.offsetCode(last));
    lengthState = lengths.table().lastState(Block.lengthCode(last));
    streamEnd = from;
    pending = 1;
    append(Block.extras(last), out);
    int wide = block.wideCount;
    while (i >= 0) {
      if ((block.sequences[i] & Block.WIDE) != 0) {
        long extras = block.wideExtras[--wide];
        append((extras & 0xFFFF) | 1 << 16, out);
        append(extras >>> 16, out);
      }
      i = writeNarrow(block.sequences, i - 1, out);
    }
    // A state's top bit is a marker.
    append(lengthState, out);
    append(offsetState, out);
    append(runState, out);
    return streamEnd + 1;
  }

  private void append(long marked, byte[] out) {
    long word = pending + ((marked - 1) << markerOf(pending));
    putLong(out, streamEnd, word);
    streamEnd += markerOf(word) >>> 3;
    pending = word >>> (markerOf(word) & ~7);
  }

  /** Writes sequences downwards, and returns the index of the wide one that stops it, or -1. */
  private int writeNarrow(long[] sequences, int from, byte[] out) {
    int[] tables = this.tables;
    int mask = tables.length - 1;
    int run = runState;
    int offset = offsetState;
    int length = lengthState;
    int at = streamEnd;
    long word = pending;
    int i = from;
    for (; i >= 0; i--) {
      long sequence = sequences[i];
      int entry = tables[Block.runCode(sequence) & mask];
      int shed = shedBits(run, entry);
      long bits = shedInto(Block.extras(sequence), run, shed);
      run = nextState(tables, run, entry, shed);
      entry = tables[(2 * FseTable.LENGTH + Block.lengthCode(sequence)) & mask];
      shed = shedBits(length, entry);
      bits = shedInto(bits, length, shed);
      length = nextState(tables, length, entry, shed);
      entry = tables[(FseTable.LENGTH + Block.offsetCode(sequence)) & mask];
      shed = shedBits(offset, entry);
      bits = shedInto(bits, offset, shed);
      offset = nextState(tables, offset, entry, shed);
      word += (bits - 1) << markerOf(word);
      putLong(out, at, word);
      at += markerOf(word) >>> 3;
      word >>>= markerOf(word) & ~7;
      if ((sequence & Block.WIDE) != 0) {
        break;
      }
    }
    runState = run;
    offsetState = offset;
    lengthState = length;
    streamEnd = at;
    pending = word;
    return i;
  }

  private static int markerOf(long marked) {
    return Long.numberOfLeadingZeros(marked) ^ (Long.SIZE - 1);
  }
}
