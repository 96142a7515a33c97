package io.lzfa.format.brotli.read;

import static io.lzfa.format.brotli.read.PrefixTables.MAX_LENGTH;
import static io.lzfa.format.brotli.read.PrefixTables.entry;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;

/** Reads the descriptions of prefix codes (sections 3.4 and 3.5). */
final class CodeReader {
  private static final int SIMPLE = 1;
  private static final int REPEAT = 16;
  private static final int ZEROS = 17;
  private static final int MAX_LENGTH_LENGTH = 5;
  private static final int[] ORDER = {1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  /** By the number of symbols less one, plus the bit that selects a tree. */
  private static final int[][] SIMPLE_LENGTHS = {
    {0}, {1, 1}, {1, 2, 2}, {2, 2, 2, 2}, {1, 2, 3, 3}
  };

  private enum Part {
    KIND,
    LENGTH_CODE,
    LENGTHS
  }

  private final BitInput input;
  private final PrefixTables lengthCode = new PrefixTables(MAX_LENGTH_LENGTH);
  private short[] words = new short[ORDER.length];
  private Part part = Part.KIND;
  private int count;
  private int next;

  /** What the words so far leave of the code, in words of the greatest length. */
  private int space;

  private int lastLength;

  /** The symbol before, and how many lengths its run has given if it is one that repeats. */
  private int lastSymbol;

  private int run;

  CodeReader(BitInput input) {
    this.input = input;
  }

  void reset() {
    part = Part.KIND;
  }

  /** Reads codes until the tables are complete. Returns false if the input ends first. */
  boolean fill(PrefixTables tables) throws MalformedDataException {
    if (words.length < tables.alphabet()) {
      words = Arrays.copyOf(words, tables.alphabet());
    }
    boolean goesOn = true;
    while (goesOn && !tables.isComplete()) {
      goesOn =
          switch (part) {
            case KIND -> readKind(tables);
            case LENGTH_CODE -> readLengthCode();
            case LENGTHS -> readLengths(tables);
          };
    }
    return goesOn;
  }

  private boolean readKind(PrefixTables tables) throws MalformedDataException {
    int skipped = input.take(2);
    if (skipped == SIMPLE) {
      return readSimple(tables);
    } else if (!input.commit()) {
      return false;
    }
    begin(Part.LENGTH_CODE, skipped, MAX_LENGTH_LENGTH);
    return true;
  }

  private void begin(Part newPart, int first, int maxLength) {
    part = newPart;
    next = first;
    count = 0;
    space = 1 << maxLength;
  }

  private boolean readSimple(PrefixTables tables) throws MalformedDataException {
    int symbols = input.take(2) + 1;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(tables.alphabet() - 1);
    for (int i = 0; i < symbols; i++) {
      words[i] = entry(input.take(bits), 0);
    }
    int[] lengths = SIMPLE_LENGTHS[symbols - 1 + (symbols == 4 ? input.take(1) : 0)];
    if (!input.commit()) {
      return false;
    }
    for (int i = 0; i < symbols; i++) {
      words[i] = (short) (words[i] | lengths[i]);
    }
    Arrays.sort(words, 0, symbols);
    for (int i = 0; i < symbols; i++) {
      int symbol = PrefixTables.symbol(words[i]);
      if (symbol >= tables.alphabet() || (i > 0 && symbol == PrefixTables.symbol(words[i - 1]))) {
        throw new MalformedDataException("a prefix code has a symbol twice, or an unknown one");
      }
    }
    add(tables, symbols);
    return true;
  }

  private void add(PrefixTables tables, int symbols) {
    if (symbols == 1) {
      tables.addSingle(PrefixTables.symbol(words[0]));
    } else {
      tables.add(words, symbols);
    }
  }

  private boolean readLengthCode() throws MalformedDataException {
    for (; next < ORDER.length && space > 0; next++) {
      int length =
          switch (input.take(2)) {
            case 0 -> 0;
            case 1 -> 4;
            case 2 -> 3;
            default -> input.take(1) == 0 ? 2 : 1 + 4 * input.take(1);
          };
      if (!input.commit()) {
        return false;
      } else if (length > 0) {
        words[count++] = entry(ORDER[next], length);
        space -= 1 << (MAX_LENGTH_LENGTH - length);
      }
    }
    if (space != 0 && count != 1) {
      throw new MalformedDataException("the code of a prefix code's lengths is not complete");
    }
    Arrays.sort(words, 0, count);
    lengthCode.expect(1, ORDER.length);
    add(lengthCode, count);
    begin(Part.LENGTHS, 0, MAX_LENGTH);
    lastLength = 8;
    lastSymbol = 0;
    return true;
  }

  private boolean readLengths(PrefixTables tables) throws MalformedDataException {
    int alphabet = tables.alphabet();
    while (next < alphabet && space > 0) {
      int symbol = lengthCode.read(0, input);
      int extraBits = symbol < REPEAT ? 0 : symbol - REPEAT + 2;
      int extra = input.take(extraBits);
      if (!input.commit()) {
        return false;
      }
      if (symbol < REPEAT) {
        lastLength = symbol == 0 ? lastLength : symbol;
        give(symbol, 1);
      } else {
        int given = symbol == lastSymbol ? run : 0;
        run = (given == 0 ? 0 : (given - 2) << extraBits) + 3 + extra;
        if (run - given > alphabet - next) {
          throw new MalformedDataException("a prefix code has more lengths than symbols");
        }
        give(symbol == ZEROS ? 0 : lastLength, run - given);
      }
      lastSymbol = symbol;
    }
    if (space != 0) {
      throw new MalformedDataException("a prefix code is not complete");
    }
    tables.add(words, count);
    part = Part.KIND;
    return true;
  }

  /** Gives the next so many symbols a length. */
  private void give(int length, int symbols) {
    if (length > 0) {
      for (int i = 0; i < symbols; i++) {
        words[count++] = entry(next + i, length);
      }
      space -= symbols << (MAX_LENGTH - length);
    }
    next += symbols;
  }
}
