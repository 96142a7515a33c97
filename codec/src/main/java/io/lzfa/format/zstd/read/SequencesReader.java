package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.format.zstd.read.BackwardBits.load;
import static io.lzfa.format.zstd.read.FieldTable.extraBits;
import static io.lzfa.format.zstd.read.FieldTable.nextState;
import static io.lzfa.format.zstd.read.FieldTable.stateBits;
import static io.lzfa.format.zstd.read.FieldTable.value;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sequences sections of a frame's blocks, a batch at a time. Decoding and copying are
 * separate loops because together they need more registers than there are.
 */
final class SequencesReader {
  /** A batch has a literal length, a match length and an offset for each sequence. */
  static final int FIELDS = 3;

  private static final int BATCH = 256;

  // The tables in use may be predefined or the dictionary's, and so shared with other threads.
  private final @Nullable FieldTable[] tables = new FieldTable[FIELDS];
  private final @Nullable FieldTable[] ownTables = new FieldTable[FIELDS];

  private int[] batch = {};
  private byte[] bytes = {};
  private int start;
  private int position;
  private int left;

  private long[] runEntries = {};
  private long[] offsetEntries = runEntries;
  private long[] lengthEntries = runEntries;
  private int runState;
  private int offsetState;
  private int lengthState;

  /** The bits that the last sequence would have taken to lead to another. */
  private int unusedBits;

  private int repeat1;
  private int repeat2;
  private int repeat3;

  void startFrame(ReadDictionary dictionary) {
    for (int i = 0; i < FIELDS; i++) {
      tables[i] = dictionary.fieldTable(i);
    }
    repeat1 = dictionary.source().repeat(0);
    repeat2 = dictionary.source().repeat(1);
    repeat3 = dictionary.source().repeat(2);
  }

  /** Starts on a section, which is the rest of its block. */
  void open(Section in) throws MalformedDataException {
    int first = in.readByte();
    if (first == 255) {
      left = in.readNumber(2) + Frames.LONG_SEQUENCE_COUNT;
    } else {
      left = first < 128 ? first : (first - 128) << 8 | in.readByte();
    }
    if (left == 0) {
      if (in.remaining() > 0) {
        throw new MalformedDataException("bytes follow an empty list of sequences");
      }
      return;
    }
    int modes = in.readByte();
    if ((modes & 3) != 0) {
      throw new MalformedDataException("reserved bits are set among the table modes");
    }
    FieldTable runs = readTable(Field.LITERAL_LENGTH, modes, in);
    FieldTable offsets = readTable(Field.OFFSET, modes, in);
    FieldTable lengths = readTable(Field.MATCH_LENGTH, modes, in);
    bytes = in.bytes();
    start = in.next();
    position = in.streamBits();
    runEntries = runs.entries();
    offsetEntries = offsets.entries();
    lengthEntries = lengths.entries();
    runState = readState(runs);
    offsetState = readState(offsets);
    lengthState = readState(lengths);
    if (batch.length < FIELDS * Math.min(left, BATCH)) {
      batch = Arrays.copyOf(batch, FIELDS * Math.min(left, BATCH));
    }
  }

  private FieldTable readTable(Field field, int modes, Section in) throws MalformedDataException {
    FieldTable table =
        switch ((modes >>> field.modeShift()) & 3) {
          case Field.PREDEFINED -> FieldTable.predefined(field);
          case Field.RLE -> own(field, Distribution.only(readCode(field, in)));
          case Field.DESCRIBED -> own(field, Distribution.read(in, field.codes(), field.maxLog()));
          default -> tables[field.index()];
        };
    if (table == null) {
      throw new MalformedDataException("sequences repeat a table, but there is none");
    }
    tables[field.index()] = table;
    return table;
  }

  private static int readCode(Field field, Section in) throws MalformedDataException {
    int code = in.readByte();
    if (code >= field.codes()) {
      throw new MalformedDataException("a sequence has a code that does not exist");
    }
    return code;
  }

  private FieldTable own(Field field, Distribution distribution) {
    FieldTable table = ownTables[field.index()];
    if (table == null) {
      table = new FieldTable();
      ownTables[field.index()] = table;
    }
    return table.fill(field, distribution);
  }

  private int readState(FieldTable table) throws MalformedDataException {
    if (position < table.log()) {
      throw BackwardBits.notUsedUp();
    }
    int state = BackwardBits.top(load(bytes, start, position), table.log());
    position -= table.log();
    return state;
  }

  int[] batch() {
    return batch;
  }

  /** Decodes the next batch, and returns the ints that it takes: 0 at the section's end. */
  int next() throws MalformedDataException {
    int count = Math.min(left, BATCH);
    if (count == 0) {
      return 0;
    }
    left -= count;
    int limit = FIELDS * count;
    if (decode(limit) < limit || (left == 0 && position + unusedBits != 0)) {
      throw BackwardBits.notUsedUp();
    }
    resolveRepeats(limit);
    return limit;
  }

  private int decode(int limit) {
    int[] out = batch;
    int bits = position;
    long run = runEntries[runState];
    long offset = offsetEntries[offsetState];
    long length = lengthEntries[lengthState];
    int sum = 0;
    int at = 0;
    for (; isBelow(at, limit) && bits >= 0; at += FIELDS) {
      run = runEntries[runState];
      offset = offsetEntries[offsetState];
      length = lengthEntries[lengthState];
      sum = (int) run + (int) offset + (int) length;
      long word = load(bytes, start, bits);
      bits -= extraBits(sum);
      out[at + 2] = value(offset, word);
      word <<= (int) offset;
      out[at + 1] = value(length, word);
      word <<= (int) length;
      if (extraBits(sum) + stateBits(sum) > BackwardBits.PER_LOAD) {
        if (bits < 0) {
          break;
        }
        word = load(bytes, start, bits + extraBits(run));
      }
      out[at] = value(run, word);
      word <<= (int) run;
      bits -= stateBits(sum);
      runState = nextState(run, word);
      word <<= (int) run >>> 8;
      lengthState = nextState(length, word);
      word <<= (int) length >>> 8;
      offsetState = nextState(offset, word);
    }
    position = bits;
    unusedBits = stateBits(sum);
    return at;
  }

  /** Turns offset values into offsets. One of 2^31 or more comes out negative. */
  private void resolveRepeats(int limit) {
    int[] out = batch;
    int first = repeat1;
    int second = repeat2;
    int third = repeat3;
    for (int at = 0; at < limit; at += FIELDS) {
      int value = out[at + 2];
      int offset = value - Field.REPEATS;
      if (offset > 0 || value < 0) {
        third = second;
        second = first;
        first = offset;
      } else {
        int rank = out[at] == 0 ? value : value - 1;
        offset = rank == 0 ? first : rank == 1 ? second : rank == 2 ? third : first - 1;
        third = rank >= 2 ? second : third;
        second = rank >= 1 ? first : second;
        first = offset;
      }
      out[at + 2] = offset;
    }
    repeat1 = first;
    repeat2 = second;
    repeat3 = third;
  }
}
