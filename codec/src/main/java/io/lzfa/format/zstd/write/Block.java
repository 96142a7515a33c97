package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;

import io.lzfa.format.zstd.spec.Field;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.Arrays;

/**
 * A part of a {@link Span} in the format's symbols. Each sequence is an int and a long.
 *
 * <pre>
 * codes    byte 0: literal length   byte 1: offset   byte 2: match length   byte 3: extra bits
 * extras   those bits as the stream has them: the literal length's lowest, the offset's highest
 * </pre>
 */
final class Block {
  /** A repeat offset that the writer does not know, which equals no distance. */
  static final int UNKNOWN_OFFSET = 0;

  private static final int OVERSHOOT = 2 * Long.BYTES;

  /** Lengths below these have no extra bits. */
  private static final int PLAIN_RUNS = 16;

  private static final int PLAIN_LENGTHS = 35;

  /**
   * How often each symbol occurs, here or in later blocks with the same tables; see {@link
   * Alphabet}.
   */
  final int[] counts = new int[Alphabet.SYMBOLS];

  byte[] literals = {};
  int literalCount;
  int[] codes = {};
  long[] extras = {};
  int sequenceCount;

  /**
   * Becomes {@code text[from, to)}, which follows the part that the span's cursor has passed, and
   * moves the repeat offsets on. Copies are cut at both ends; what is left too short is literals.
   */
  void load(byte[] text, int from, int to, Span span, RepeatDistances repeats) {
    Sequences parse = span.sequences;
    clear(to - from, Math.min(parse.size() - span.next, (to - from) / Field.MIN_MATCH));
    int anchor = from;
    int at = span.nextStart;
    int next = span.next;
    for (; next < parse.size(); next++) {
      int start = at + parse.run(next);
      int end = start + parse.length(next);
      int distance = parse.distance(next);
      // Only after a literal can the last offset be repeated, and that is cheaper than naming it.
      start = Math.max(start, distance == repeats.first ? anchor + 1 : anchor);
      int length = Math.min(end, to) - start;
      if (length >= Field.MIN_MATCH) {
        int run = start - anchor;
        addLiterals(text, anchor, run);
        addSequence(run, length, offsetValue(repeats, run, distance));
        anchor = start + length;
      }
      if (end > to) {
        break;
      }
      at = end;
    }
    span.next = next;
    span.nextStart = at;
    addLiterals(text, anchor, to - anchor);
    countSymbols();
  }

  private void clear(int length, int sequences) {
    if (literals.length < length + OVERSHOOT) {
      literals = new byte[length + length / 4 + OVERSHOOT];
    }
    if (codes.length < sequences) {
      codes = new int[sequences + sequences / 4];
      extras = new long[codes.length];
    }
    literalCount = 0;
    sequenceCount = 0;
  }

  private void addLiterals(byte[] text, int from, int count) {
    if (count <= OVERSHOOT && from <= text.length - OVERSHOOT) {
      putLong(literals, literalCount, getLong(text, from));
      putLong(literals, literalCount + Long.BYTES, getLong(text, from + Long.BYTES));
    } else {
      System.arraycopy(text, from, literals, literalCount, count);
    }
    literalCount += count;
  }

  private static int offsetValue(RepeatDistances repeats, int run, int distance) {
    int kind = repeats.kindOf(distance);
    int value = distance + Field.REPEATS;
    if (kind != RepeatDistances.NEW) {
      value = kind + Integer.signum(run);
    } else if (distance == repeats.first - 1 && run == 0) {
      value = Field.REPEATS;
    }
    repeats.use(kind, distance);
    return value;
  }

  private void addSequence(int run, int length, int offsetValue) {
    int offsetCode = Field.offsetCode(offsetValue);
    int runCode = run;
    int lengthCode = length - Field.MIN_MATCH;
    long extra = offsetValue - (1L << offsetCode);
    int bits = offsetCode;
    if (((PLAIN_RUNS - 1 - run) | (PLAIN_LENGTHS - 1 - length)) < 0) {
      runCode = Field.literalLengthCode(run);
      lengthCode = Field.matchLengthCode(length);
      int runBits = Field.LITERAL_LENGTH.extraBits(runCode);
      int lengthBits = Field.MATCH_LENGTH.extraBits(lengthCode);
      extra = extra << lengthBits | (length - Field.MATCH_LENGTH.baseline(lengthCode));
      extra = extra << runBits | (run - Field.LITERAL_LENGTH.baseline(runCode));
      bits += runBits + lengthBits;
    }
    codes[sequenceCount] = runCode | offsetCode << 8 | lengthCode << 16 | bits << 24;
    extras[sequenceCount++] = extra;
  }

  private void countSymbols() {
    Arrays.fill(counts, 0);
    for (int i = 0; i < literalCount; i++) {
      counts[literals[i] & 0xFF]++;
    }
    for (int i = 0; i < sequenceCount; i++) {
      int packed = codes[i];
      counts[Alphabet.RUNS_START + runCode(packed)]++;
      counts[Alphabet.OFFSETS_START + offsetCode(packed)]++;
      counts[Alphabet.LENGTHS_START + lengthCode(packed)]++;
    }
  }

  static int runCode(int packed) {
    return packed & 0xFF;
  }

  static int offsetCode(int packed) {
    return (packed >>> 8) & 0xFF;
  }

  static int lengthCode(int packed) {
    return (packed >>> 16) & 0xFF;
  }

  static int extraBits(int packed) {
    return packed >>> 24;
  }
}
