package io.lzfa.format.brotli.read;

import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.format.brotli.read.BitInput.peek;
import static io.lzfa.format.brotli.read.Codes.COMMAND_BITS;
import static io.lzfa.format.brotli.read.Codes.DISTANCE_BITS;
import static io.lzfa.format.brotli.read.Codes.LITERAL_BITS;
import static io.lzfa.format.brotli.read.PrefixTables.MAX_LENGTH;
import static io.lzfa.format.brotli.read.PrefixTables.length;
import static io.lzfa.format.brotli.read.PrefixTables.lookUp;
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
  private static final int COMMAND_MARGIN = 128;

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
    } else if (input.available() >= COMMAND_MARGIN && window.hasContext()) {
      readQuickly();
    }
    return part != Part.LENGTHS
        || window.due() == 0
        || codes.commandTypes.left == 0
        || readLengths();
  }

  /**
   * Stops before a command that does not fit, or at a copy that is not plain. It calls nothing that
   * is not inlined, since a call would cost it its registers.
   *
   * <p>Each load of input is from before the word that is being looked up, so that the two overlap.
   */
  private void readQuickly() {
    Codes tables = codes;
    byte[] in = input.bytes();
    byte[] out = window.bytes();
    int position = input.position();
    int lastPosition = position + input.available() - COMMAND_MARGIN;
    int to = window.end();
    int lastTo = window.fastLimit();
    long bits = peek(in, position);
    while (tables.commandTypes.left > 0) {
      int entry = lookUp(tables.commands.entries(), tables.commandStart, COMMAND_BITS, bits);
      long command = Meanings.ofCommand(symbol(entry));
      long extras = peek(in, position + length(entry));
      int insert = Meanings.insertLength(command, extras);
      int copy = Meanings.copyLength(command, extras);
      int context = Meanings.distanceContext(command);
      int literalsLeft = tables.literalTypes.left - insert;
      int distancesLeft = tables.distanceTypes.left - Meanings.distanceSymbols(context);
      int spareBits = lastPosition - position - MAX_LENGTH * insert;
      if ((literalsLeft | distancesLeft | spareBits | (lastTo - to - insert - copy)) < 0) {
        break;
      }
      tables.commandTypes.left--;
      tables.literalTypes.left = literalsLeft;
      tables.distanceTypes.left = distancesLeft;
      // An insert that fits the input has at most 14 extra bits, so a whole word is left.
      int extraBits = Meanings.extraBits(command) + Meanings.copyExtraBits(command);
      position += length(entry) + extraBits;
      bits = extras >>> extraBits;
      if (insert > 0) {
        position = decodeLiterals(tables, in, position, bits, out, to, to + insert);
        to += insert;
        bits = peek(in, position);
      }

      entry =
          lookUp(tables.distances.entries(), tables.distanceStarts[context], DISTANCE_BITS, bits);
      long meaning = tables.distanceMeanings[symbol(entry)];
      extras = peek(in, position + length(entry));
      position += length(entry) + Meanings.extraBits(meaning);
      bits = extras >>> Meanings.extraBits(meaning);
      int back = Meanings.distance(meaning, extras, tables.postfixBits, ring, newest);
      int from = window.plainSource(to, back, copy);
      if (from < 0) {
        copyLeft = copy;
        distance = back;
        pushes = Meanings.pushes(meaning);
        part = Part.SOURCE;
        break;
      }
      newest += Meanings.pushes(meaning);
      ring[newest & RING_MASK] = back;
      if (back >= Long.BYTES) {
        WordCopy.copy(out, from, out, to, copy);
      } else {
        WordCopy.copyNear(out, to, back, copy);
      }
      to += copy;
    }
    input.moveTo(position);
    window.moveTo(to);
  }

  /**
   * Decodes one literal or more, all of one block and surely in the input, after two bytes of
   * context. Returns the position behind them.
   */
  private static int decodeLiterals(
      Codes tables, byte[] in, int first, long firstBits, byte[] out, int from, int end) {
    short[] entries = tables.literals.entries();
    int start = tables.literalStart;
    int position = first;
    long bits = firstBits;
    int to = from;
    if (start != Codes.BY_CONTEXT) {
      do {
        int entry = lookUp(entries, start, LITERAL_BITS, bits);
        bits = peek(in, position) >>> length(entry);
        position += length(entry);
        out[to++] = (byte) symbol(entry);
      } while (isBelow(to, end));
      return position;
    }
    int last = out[to - 1] & 0xFF;
    int secondLast = out[to - 2] & 0xFF;
    do {
      int context = Meanings.literalContext(tables.contextShares, last, secondLast);
      int entry = lookUp(entries, tables.literalStarts[context], LITERAL_BITS, bits);
      bits = peek(in, position) >>> length(entry);
      position += length(entry);
      secondLast = last;
      last = symbol(entry);
      out[to++] = (byte) last;
    } while (isBelow(to, end));
    return position;
  }

  private boolean readLengths() throws MalformedDataException {
    long command = Meanings.ofCommand(codes.commands.read(codes.commandStart, input));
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
      int to = window.end();
      int count = Math.min(insertLeft, codes.literalTypes.left);
      count = Math.min(count, Math.min(window.room(), input.available() / MAX_LENGTH));
      if (count > 0 && window.hasContext()) {
        input.moveTo(
            decodeLiterals(
                codes,
                input.bytes(),
                input.position(),
                input.peek(),
                window.bytes(),
                to,
                to + count));
      } else {
        int context = Meanings.literalContext(codes.contextShares, window.last(1), window.last(2));
        int literal = codes.literals.read(codes.literalStarts[context], input);
        if (!input.commit()) {
          return false;
        }
        window.bytes()[to] = (byte) literal;
        count = 1;
      }
      window.moveTo(to + count);
      insertLeft -= count;
      codes.literalTypes.left -= count;
    }
    part = window.due() == 0 ? Part.LENGTHS : Part.DISTANCE;
    return true;
  }

  private boolean readDistance() {
    if (distanceContext != Meanings.IMPLIED && !codes.prepareDistance()) {
      return false;
    }
    int symbol = codes.distances.read(codes.distanceStarts[distanceContext], input);
    long meaning = codes.distanceMeanings[symbol];
    long extras = input.peek();
    input.skip(Meanings.extraBits(meaning));
    if (!input.commit()) {
      return false;
    }
    codes.distanceTypes.left -= Meanings.distanceSymbols(distanceContext);
    distance = Meanings.distance(meaning, extras, codes.postfixBits, ring, newest);
    pushes = Meanings.pushes(meaning);
    part = Part.SOURCE;
    return true;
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
