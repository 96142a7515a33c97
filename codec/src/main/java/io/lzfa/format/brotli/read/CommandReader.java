package io.lzfa.format.brotli.read;

import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.format.brotli.read.BitInput.peek;
import static io.lzfa.format.brotli.read.PrefixTables.MAX_LENGTH;
import static io.lzfa.format.brotli.read.PrefixTables.length;
import static io.lzfa.format.brotli.read.PrefixTables.symbol;

import io.lzfa.bytes.WordCopy;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.spec.StaticDictionary;

/**
 * Reads and carries out a meta-block's commands (section 9.3). A fast loop takes the plain ones
 * that lie well inside the input, the room and their blocks. All else goes part by part.
 */
final class CommandReader {
  /** More bits than a command takes, apart from its literals. */
  private static final int MAX_COMMAND_BITS = 128;

  private static final int RING_MASK = DistanceRing.SIZE - 1;
  private static final int[] FIRST_DISTANCES = DistanceRing.atStreamStart();

  /** What comes next in the current command. */
  private enum Part {
    LENGTHS,
    LITERALS,
    DISTANCE,
    SOURCE,
    COPY,
    WORD
  }

  private final BitInput input;
  private final Codes codes;
  private final Window window;
  private final int[] ring = new int[DistanceRing.SIZE];
  private final byte[] word = new byte[StaticDictionary.MAX_TRANSFORMED];
  private int newest;
  private Part part = Part.LENGTHS;
  private int insertLeft;
  private int copyLeft;
  private int distanceContext;
  private int distance;
  private int pushes;
  private int wordLength;

  CommandReader(BitInput input, Codes codes, Window window) {
    this.input = input;
    this.codes = codes;
    this.window = window;
  }

  void reset() {
    part = Part.LENGTHS;
    newest = 0;
    for (int slot = 0; slot < DistanceRing.SIZE; slot++) {
      ring[-slot & RING_MASK] = FIRST_DISTANCES[slot];
    }
  }

  /** Returns true at the meta-block's end, and false if the input or the room ends first. */
  boolean read() throws MalformedDataException {
    boolean goesOn = true;
    while (goesOn && (part != Part.LENGTHS || window.due() > 0)) {
      goesOn =
          switch (part) {
            case LENGTHS -> readCommands();
            case LITERALS -> readLiterals();
            case DISTANCE -> readDistance();
            case SOURCE -> findSource();
            case COPY, WORD -> copy();
          };
    }
    return goesOn;
  }

  private boolean readCommands() throws MalformedDataException {
    if (!codes.prepareCommand()) {
      return false;
    } else if (input.available() >= 2 * MAX_COMMAND_BITS && window.hasContext()) {
      // Half of the input is for literals and half for the rest, so the loop need not watch its
      // end.
      int share = input.available() / 2;
      long budget =
          Budget.of(
              Math.min(codes.literalTypes.left, share / MAX_LENGTH),
              Math.min(codes.commandTypes.left, share / MAX_COMMAND_BITS),
              Math.min(codes.distanceTypes.left, share / MAX_COMMAND_BITS));
      long spent = budget - readQuickly(codes, input.bytes(), window.bytes(), budget);
      codes.literalTypes.left -= Budget.literals(spent);
      codes.commandTypes.left -= Budget.commands(spent);
      codes.distanceTypes.left -= Budget.distances(spent);
    }
    return part != Part.LENGTHS
        || window.due() == 0
        || codes.commandTypes.left == 0
        || readLengths();
  }

  /**
   * Stops before a command that does not fit, or at a copy that is not plain, and returns what is
   * left of the budget. The literals' loops stand here, since the JIT would not inline them, and a
   * call costs a tenth of the speed.
   *
   * <p>The bits for the next word are loaded while this one is looked up, and shifted afterwards.
   */
  private long readQuickly(Codes tables, byte[] in, byte[] out, long granted) {
    int position = input.position();
    int to = window.end();
    int lastTo = window.fastLimit();
    long budget = granted;
    long bits = peek(in, position);
    while (true) {
      int entry = tables.command(bits);
      long command = Meanings.ofCommand(symbol(entry));
      long extras = peek(in, position + length(entry));
      int insert = Meanings.insertLength(command, extras);
      copyLeft = Meanings.copyLength(command, extras);
      distanceContext = Meanings.distanceContext(command);
      long rest = Budget.spend(budget, insert, Meanings.distanceSymbols(distanceContext));
      if (Budget.isOverdrawn(rest) || insert + copyLeft > lastTo - to) {
        break;
      }
      budget = rest;
      // An insert within the budget has at most 14 extra bits, so a whole word is left.
      int extraBits = Meanings.extraBits(command) + Meanings.copyExtraBits(command);
      position += length(entry) + extraBits;
      bits = extras >>> extraBits;

      int end = to + insert;
      if (insert > 0 && tables.hasOneLiteralCode()) {
        do {
          entry = tables.literal(bits);
          bits = peek(in, position) >>> length(entry);
          position += length(entry);
          out[to++] = (byte) symbol(entry);
        } while (isBelow(to, end));
      } else if (insert > 0) {
        int last = out[to - 1] & 0xFF;
        int secondLast = out[to - 2] & 0xFF;
        do {
          entry = tables.literal(last, secondLast, bits);
          bits = peek(in, position) >>> length(entry);
          position += length(entry);
          secondLast = last;
          last = symbol(entry);
          out[to++] = (byte) last;
        } while (isBelow(to, end));
      }

      entry = tables.distance(distanceContext, bits);
      long meaning = tables.distanceMeanings[symbol(entry)];
      position += length(entry);
      extras = peek(in, position);
      position += Meanings.extraBits(meaning);
      bits = extras >>> Meanings.extraBits(meaning);
      int back = Meanings.distance(meaning, extras, tables.postfixBits, ring, newest);
      int from = window.plainSource(to, back, copyLeft);
      if (from < 0) {
        holdDistance(back, meaning);
        break;
      }
      newest += Meanings.pushes(meaning);
      ring[newest & RING_MASK] = back;
      if (back >= Long.BYTES) {
        WordCopy.copy(out, from, out, to, copyLeft);
      } else {
        WordCopy.copyNear(out, to, back, copyLeft);
      }
      to += copyLeft;
    }
    input.moveTo(position);
    window.moveTo(to);
    return budget;
  }

  private boolean readLengths() throws MalformedDataException {
    int entry = codes.command(input.peek());
    input.skip(length(entry));
    long command = Meanings.ofCommand(symbol(entry));
    long extras = input.peek();
    input.skip(Meanings.extraBits(command) + Meanings.copyExtraBits(command));
    if (!input.commit()) {
      return false;
    }
    codes.commandTypes.left--;
    insertLeft = Meanings.insertLength(command, extras);
    copyLeft = Meanings.copyLength(command, extras);
    distanceContext = Meanings.distanceContext(command);
    requireDue(insertLeft);
    part = Part.LITERALS;
    return true;
  }

  private boolean readLiterals() {
    while (insertLeft > 0) {
      if (window.room() == 0 || !codes.prepareLiteral()) {
        return false;
      }
      // All of these are surely in the input, unless there is just one.
      int count = Math.min(Math.min(insertLeft, codes.literalTypes.left), window.room());
      count = Math.max(1, Math.min(count, input.available() / MAX_LENGTH));
      decodeLiterals(input.bytes(), window.bytes(), window.end(), count);
      if (!input.commit()) {
        // That literal came from what an earlier input left in the array.
        window.bytes()[window.end()] = 0;
        return false;
      }
      window.moveTo(window.end() + count);
      insertLeft -= count;
      codes.literalTypes.left -= count;
    }
    part = window.due() == 0 ? Part.LENGTHS : Part.DISTANCE;
    return true;
  }

  private void decodeLiterals(byte[] in, byte[] out, int from, int count) {
    int position = input.position();
    long bits = input.peek();
    int last = window.last(1);
    int secondLast = window.last(2);
    for (int to = from; to < from + count; to++) {
      int entry =
          codes.hasOneLiteralCode() ? codes.literal(bits) : codes.literal(last, secondLast, bits);
      bits = peek(in, position) >>> length(entry);
      position += length(entry);
      secondLast = last;
      last = symbol(entry);
      out[to] = (byte) last;
    }
    input.skip(position - input.position());
  }

  private boolean readDistance() {
    if (distanceContext != Meanings.IMPLIED && !codes.prepareDistance()) {
      return false;
    }
    int entry = codes.distance(distanceContext, input.peek());
    input.skip(length(entry));
    long meaning = codes.distanceMeanings[symbol(entry)];
    long extras = input.peek();
    input.skip(Meanings.extraBits(meaning));
    if (!input.commit()) {
      return false;
    }
    codes.distanceTypes.left -= Meanings.distanceSymbols(distanceContext);
    holdDistance(Meanings.distance(meaning, extras, codes.postfixBits, ring, newest), meaning);
    return true;
  }

  private void holdDistance(int back, long meaning) {
    distance = back;
    pushes = Meanings.pushes(meaning);
    part = Part.SOURCE;
  }

  private boolean findSource() throws MalformedDataException {
    if (distance <= 0) {
      throw new MalformedDataException("a distance is not positive");
    }
    int wordId = distance - window.reach(window.end()) - 1;
    if (wordId < 0) {
      newest += pushes;
      ring[newest & RING_MASK] = distance;
      part = Part.COPY;
    } else if (StaticDictionary.isWord(copyLeft, wordId)) {
      wordLength = StaticDictionary.load().write(copyLeft, wordId, word);
      copyLeft = wordLength;
      part = Part.WORD;
    } else {
      throw new MalformedDataException("a copy reaches outside the window, and names no word");
    }
    requireDue(copyLeft);
    return copy();
  }

  private boolean copy() {
    int count = Math.min(copyLeft, window.room());
    if (part == Part.WORD) {
      window.append(word, wordLength - copyLeft, count);
    } else {
      window.copy(distance, count);
    }
    copyLeft -= count;
    if (copyLeft == 0) {
      part = Part.LENGTHS;
    }
    return copyLeft == 0;
  }

  private void requireDue(int length) throws MalformedDataException {
    if (length > window.due()) {
      throw new MalformedDataException("a command goes past the end of its meta-block");
    }
  }
}
