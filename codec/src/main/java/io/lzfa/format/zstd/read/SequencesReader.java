package io.lzfa.format.zstd.read;

import static io.lzfa.format.zstd.read.BackwardBits.load;
import static io.lzfa.format.zstd.read.FieldTables.allBits;
import static io.lzfa.format.zstd.read.FieldTables.hasLongLength;
import static io.lzfa.format.zstd.read.FieldTables.lengthBits;
import static io.lzfa.format.zstd.read.FieldTables.low;
import static io.lzfa.format.zstd.read.FieldTables.nextState;
import static io.lzfa.format.zstd.read.FieldTables.notAllBits;
import static io.lzfa.format.zstd.read.FieldTables.runBits;
import static io.lzfa.format.zstd.read.FieldTables.shortLengths;
import static io.lzfa.format.zstd.read.FieldTables.stateBits;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sequences sections of a frame's blocks, a batch at a time. One loop follows the states
 * and another works out the values, because together they need more registers than there are.
 */
final class SequencesReader {
  /** Each field's last table. Predefined ones and the dictionary's are shared between threads. */
  private final @Nullable FieldTables[] sources = new FieldTables[Field.ALL.size()];

  private @Nullable FieldTables own;
  private FieldTables tables = FieldTables.PREDEFINED;
  private final Batch batch = new Batch();

  private byte[] bytes = {};
  private int start;
  private int position;
  private int left;
  private int runState;
  private int offsetState;
  private int lengthState;
  private long repeat1;
  private long repeat2;
  private long repeat3;

  void startFrame(ReadDictionary dictionary) {
    Arrays.fill(sources, dictionary.fieldTables());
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
    FieldTables runs = readTable(Field.LITERAL_LENGTH, modes, in);
    FieldTables offsets = readTable(Field.OFFSET, modes, in);
    FieldTables lengths = readTable(Field.MATCH_LENGTH, modes, in);
    tables = runs == offsets && runs == lengths ? runs : own();
    bytes = in.bytes();
    start = in.next();
    position = in.streamBits();
    runState = readState(Field.LITERAL_LENGTH, runs);
    offsetState = readState(Field.OFFSET, offsets);
    lengthState = readState(Field.MATCH_LENGTH, lengths);
  }

  private FieldTables readTable(Field field, int modes, Section in) throws MalformedDataException {
    FieldTables source =
        switch ((modes >>> field.modeShift()) & 3) {
          case Field.PREDEFINED -> FieldTables.PREDEFINED;
          case Field.RLE -> build(field, Distribution.only(readCode(field, in)));
          case Field.DESCRIBED ->
              build(field, Distribution.read(in, field.codes(), field.maxLog()));
          default -> sources[field.index()];
        };
    if (source == null) {
      throw new MalformedDataException("sequences repeat a table, but there is none");
    }
    sources[field.index()] = source;
    return source;
  }

  private static int readCode(Field field, Section in) throws MalformedDataException {
    int code = in.readByte();
    if (code >= field.codes()) {
      throw new MalformedDataException("a sequence has a code that does not exist");
    }
    return code;
  }

  private FieldTables build(Field field, Distribution distribution) {
    own().fill(field, distribution);
    return own();
  }

  private FieldTables own() {
    if (own == null) {
      own = new FieldTables();
    }
    return own;
  }

  private int readState(Field field, FieldTables source) throws MalformedDataException {
    if (source != tables) {
      tables.copy(field, source);
    }
    return FieldTables.start(field) + (int) read(source.log(field));
  }

  /** Decodes the next batch; null at the section's end. */
  @Nullable Batch next() throws MalformedDataException {
    int count = Math.min(left, Batch.CAPACITY);
    if (count == 0) {
      return null;
    }
    left -= count;
    long[] slots = batch.resize(count);
    int limit = Batch.SLOTS * count;
    for (int at = followStates(slots, 0, limit); at < limit; ) {
      followWide(slots, at);
      at = followStates(slots, at + Batch.SLOTS, limit);
    }
    // The last sequence leads to no further states, so their bits are not there.
    if (left == 0 && position + stateBits(slots[limit - Batch.SLOTS]) != 0) {
      throw BackwardBits.notUsedUp();
    }
    resolve(slots, limit);
    return batch;
  }

  /**
   * Leaves in each sequence's slots the sum of its entries, and its extra bits with a 1 above them,
   * which makes an offset's bits its value. Returns where one load was not enough, or bits ran out.
   */
  private int followStates(long[] slots, int first, int limit) {
    long[] entries = tables.entries();
    int bits = position;
    int run = runState;
    int offset = offsetState;
    int length = lengthState;
    int at = first;
    for (; at < limit && bits >= 0; at += Batch.SLOTS) {
      long sum = entries[run] + entries[offset] + entries[length];
      if (notAllBits(sum) < ~BackwardBits.PER_LOAD) {
        break;
      }
      slots[at] = sum;
      long word = (load(bytes, start, bits) >>> 1 | Long.MIN_VALUE) >>> notAllBits(sum);
      bits += notAllBits(sum) + 1;
      int entry = (int) entries[offset];
      offset = nextState(entry, word);
      word >>>= entry;
      entry = (int) entries[length];
      length = nextState(entry, word);
      word >>>= entry;
      entry = (int) entries[run];
      run = nextState(entry, word);
      slots[at + 1] = word >>> entry;
    }
    position = bits;
    runState = run;
    offsetState = offset;
    lengthState = length;
    return at;
  }

  /** Does the same for one sequence, however many bits it has. */
  private void followWide(long[] slots, int at) throws MalformedDataException {
    long[] entries = tables.entries();
    long sum = entries[runState] + entries[offsetState] + entries[lengthState];
    int lengthBits = runBits(sum) + lengthBits(sum);
    int offsetBits = allBits(sum) - stateBits(sum) - lengthBits;
    slots[at] = sum;
    slots[at + 1] = (1L << offsetBits | read(offsetBits)) << lengthBits | read(lengthBits);
    long word = read(stateBits(sum));
    int offsetEntry = (int) entries[offsetState];
    int lengthEntry = (int) entries[lengthState];
    offsetState = nextState(offsetEntry, word);
    lengthState = nextState(lengthEntry, word >>> offsetEntry);
    runState = nextState((int) entries[runState], word >>> offsetEntry >>> lengthEntry);
  }

  /** Bits from before the stream's start mean nothing, and the next read refuses to go on. */
  private long read(int count) throws MalformedDataException {
    if (position < 0) {
      throw BackwardBits.notUsedUp();
    }
    position -= count;
    return load(bytes, start, position + count) >>> 1 >>> ~count;
  }

  private void resolve(long[] slots, int limit) {
    long first = repeat1;
    long second = repeat2;
    long third = repeat3;
    long totals = 0;
    long farthest = 0;
    for (int at = 0; at < limit; at += Batch.SLOTS) {
      long sum = slots[at];
      long lengths = shortLengths(sum);
      long offset = slots[at + 1];
      if (hasLongLength(sum)) {
        lengths =
            Batch.lengths(
                Field.LITERAL_LENGTH.baseline(Batch.run(lengths)) + low(offset, runBits(sum)),
                Field.MATCH_LENGTH.baseline(Batch.length(lengths) - Field.MIN_MATCH)
                    + low(offset >>> runBits(sum), lengthBits(sum)));
        offset >>>= runBits(sum) + lengthBits(sum);
      }
      slots[at] = lengths;
      totals += lengths;
      offset -= Field.REPEATS;
      if (offset > 0) {
        third = second;
        second = first;
      } else {
        long rank = offset + Field.REPEATS - Integer.signum(Batch.run(lengths));
        if (rank == 0) {
          offset = first;
        } else {
          offset = rank == 1 ? second : rank == 2 ? third : first > 1 ? first - 1 : Batch.NO_OFFSET;
          third = rank == 1 ? third : second;
          second = first;
        }
      }
      first = offset;
      slots[at + 1] = offset;
      farthest = Math.max(farthest, offset);
    }
    repeat1 = first;
    repeat2 = second;
    repeat3 = third;
    batch.summarize(totals, farthest);
  }
}
