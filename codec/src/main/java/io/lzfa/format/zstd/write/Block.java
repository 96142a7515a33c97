package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;

import io.lzfa.format.zstd.spec.Field;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.Arrays;

/**
 * A part of a {@link Backlog} in the format's symbols. Each sequence is a long.
 *
 * <pre>
 * bit 7        its extra bits are too many for it, and are among the wide ones
 * bytes 1-3    the codes of literal length, offset and match length
 * bytes 4-7    the extra bits as the stream has them, the literal length's lowest, under a 1
 * </pre>
 */
final class Block {
  /** A repeat offset that the writer does not know, which equals no distance. */
  static final int UNKNOWN_OFFSET = 0;

  static final int WIDE = 1 << 7;

  /** So many extra bits fit a word beside the states' bits, an unfinished byte and a marker. */
  private static final int NARROW_BITS = 30;

  private static final int OVERSHOOT = 2 * Long.BYTES;

  /** Runs and lengths below this have their {@link #part}s in a table. */
  private static final int TABLED = 256;

  private static final long[] PARTS = new long[2 * TABLED];

  static {
    for (int value = 0; value < TABLED; value++) {
      PARTS[value] = runPart(value);
      PARTS[TABLED + value] = lengthPart(Math.max(value, Field.MIN_MATCH));
    }
  }

  /**
   * How often each symbol occurs, here or in later blocks with the same tables; see {@link
   * Alphabet}.
   */
  final int[] counts = new int[2 * Integer.highestOneBit(Alphabet.SYMBOLS)];

  /** How many of the counted literals are those of later blocks. */
  int laterLiterals;

  byte[] literals = {};
  int literalCount;
  long[] sequences = {};
  int sequenceCount;
  long[] wideExtras = {};
  int wideCount;

  /** Holds a sequence that had to be cut. */
  private final Sequences single = new Sequences();

  /** Where the text starts that is in neither a sequence nor the literals yet. */
  private int anchor;

  /**
   * Becomes {@code text[from, to)}, which follows the part that the backlog's cursor has passed,
   * and moves the repeat offsets on. Copies are cut at both ends; what is left too short is
   * literals.
   */
  void load(byte[] text, int from, int to, Backlog backlog, RepeatDistances repeats) {
    Sequences parse = backlog.sequences;
    clear(to - from, Math.min(parse.size() - backlog.next, (to - from) / Field.MIN_MATCH));
    anchor = from;
    int at = backlog.nextStart;
    int next = backlog.next;
    while (next < parse.size()) {
      int start = at + parse.run(next);
      int end = start + parse.length(next);
      if (at == anchor && end <= to && end - start >= Field.MIN_MATCH && start > at) {
        int whole = gatherLiterals(text, parse, next, to);
        addSequences(parse, next, whole, repeats);
        next = whole;
        at = anchor;
      } else {
        addCut(text, start, Math.min(end, to), parse.distance(next), repeats);
        if (end > to) {
          break;
        }
        at = end;
        next++;
      }
    }
    backlog.next = next;
    backlog.nextStart = at;
    addLiterals(text, to);
    countLiterals();
  }

  private void clear(int length, int copies) {
    if (literals.length < length + OVERSHOOT) {
      literals = new byte[2 * Integer.highestOneBit(length - 1) + 1 + OVERSHOOT];
    }
    if (sequences.length < copies) {
      sequences = new long[copies + copies / 4];
    }
    wideCount = 0;
    Arrays.fill(counts, 0, Alphabet.SYMBOLS, 0);
    laterLiterals = 0;
    literalCount = 0;
    sequenceCount = 0;
  }

  private void addCut(byte[] text, int copyStart, int end, int distance, RepeatDistances repeats) {
    // Only after a literal can the last offset be repeated, and that is cheaper than naming it.
    int start = Math.max(copyStart, distance == repeats.first ? anchor + 1 : anchor);
    if (end - start >= Field.MIN_MATCH) {
      single.clear();
      single.addLiterals(start - anchor);
      single.addCopy(end - start, distance);
      addSequences(single, 0, 1, repeats);
      addLiterals(text, start);
      anchor = end;
    }
  }

  private void addLiterals(byte[] text, int to) {
    System.arraycopy(text, anchor, literals, literalCount, to - anchor);
    literalCount += to - anchor;
  }

  /** Takes the literals of the sequences that need no cut, and returns the index after those. */
  private int gatherLiterals(byte[] text, Sequences parse, int first, int to) {
    byte[] literals = this.literals;
    int[] fields = parse.fields();
    int lastWords = text.length - OVERSHOOT;
    int count = literalCount;
    int at = anchor;
    int i = Sequences.FIELDS * first;
    for (int limit = Sequences.FIELDS * parse.size(); i < limit; i += Sequences.FIELDS) {
      int run = fields[i];
      int length = fields[i + 1];
      int end = at + run + length;
      if (((to - end) | (length - Field.MIN_MATCH)) < 0) {
        break;
      }
      if (((OVERSHOOT - run) | (lastWords - at)) >= 0) {
        putLong(literals, count, getLong(text, at));
        putLong(literals, count + Long.BYTES, getLong(text, at + Long.BYTES));
      } else {
        System.arraycopy(text, at, literals, count, run);
      }
      count += run;
      at = end;
    }
    literalCount = count;
    anchor = at;
    return i / Sequences.FIELDS;
  }

  private void addSequences(Sequences parse, int from, int to, RepeatDistances repeats) {
    int[] fields = parse.fields();
    int first = repeats.first;
    int second = repeats.second;
    int third = repeats.third;
    long[] sequences = this.sequences;
    int[] counts = this.counts;
    int count = sequenceCount;
    for (int i = Sequences.FIELDS * from; i < Sequences.FIELDS * to; i += Sequences.FIELDS) {
      int run = fields[i];
      int distance = fields[i + 2];
      int hasRun = -run >>> 31;
      int offsetValue;
      if (distance == first && run > 0) {
        offsetValue = 1;
      } else {
        if (distance == second) {
          offsetValue = 1 + hasRun;
        } else {
          offsetValue = distance + Field.REPEATS;
          if (distance == third) {
            offsetValue = 2 + hasRun;
          } else if (((first - 1 - distance) | run) == 0) {
            offsetValue = Field.REPEATS;
          }
          third = second;
        }
        second = first;
        first = distance;
      }
      long sequence = sequenceOf(run, fields[i + 1], offsetValue);
      sequences[count++] = sequence;
      counts[(Alphabet.RUNS_START + runCode(sequence)) & (counts.length - 1)]++;
      counts[(Alphabet.OFFSETS_START + offsetCode(sequence)) & (counts.length - 1)]++;
      counts[(Alphabet.LENGTHS_START + lengthCode(sequence)) & (counts.length - 1)]++;
    }
    sequenceCount = count;
    repeats.first = first;
    repeats.second = second;
    repeats.third = third;
  }

  private long sequenceOf(int run, int length, int offsetValue) {
    long runPart;
    long lengthPart;
    if ((run | length) < TABLED) {
      runPart = PARTS[run & (TABLED - 1)];
      lengthPart = PARTS[TABLED + (length & (TABLED - 1))];
    } else {
      runPart = runPart(run);
      lengthPart = lengthPart(length);
    }
    // An offset's extra bits are all but its top one, which serves as the marker.
    long extras =
        ((long) offsetValue << lengthPart | lengthPart >>> 32) << runPart | runPart >>> 32;
    int codes = (int) (runPart + lengthPart) + (Field.offsetCode(offsetValue) << 16);
    return extras >>> (NARROW_BITS + 1) == 0 ? extras << 32 | codes : wide(extras, codes);
  }

  private long wide(long extras, int codes) {
    if (wideCount == wideExtras.length) {
      wideExtras = Arrays.copyOf(wideExtras, 2 * wideCount + 16);
    }
    wideExtras[wideCount++] = extras;
    return 1L << 32 | codes | WIDE;
  }

  private static long runPart(int run) {
    return part(Field.LITERAL_LENGTH, Field.literalLengthCode(run), run, 8);
  }

  private static long lengthPart(int length) {
    return part(Field.MATCH_LENGTH, Field.matchLengthCode(length), length, 24);
  }

  /** What a number adds to its sequence's codes, under its extra bits and over their count. */
  private static long part(Field field, int code, int value, int codeShift) {
    return (long) (value - field.baseline(code)) << 32 | code << codeShift | field.extraBits(code);
  }

  private void countLiterals() {
    byte[] literals = this.literals;
    int[] counts = this.counts;
    for (int i = 0, count = literalCount; i < count; i++) {
      counts[literals[i] & 0xFF]++;
    }
  }

  /** A bit for each code of a field that occurs. It takes a step for each sequence. */
  long symbolsOf(Field field) {
    int shift = Byte.SIZE * (1 + field.index());
    long symbols = 0;
    for (int i = 0; i < sequenceCount; i++) {
      symbols |= 1L << (sequences[i] >>> shift);
    }
    return symbols;
  }

  static long extras(long sequence) {
    return sequence >>> 32;
  }

  static int runCode(long sequence) {
    return ((int) sequence >>> 8) & 0xFF;
  }

  static int offsetCode(long sequence) {
    return ((int) sequence >>> 16) & 0xFF;
  }

  static int lengthCode(long sequence) {
    return (int) sequence >>> 24;
  }
}
