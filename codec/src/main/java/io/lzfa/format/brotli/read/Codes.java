package io.lzfa.format.brotli.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.brotli.spec.CommandCode;
import io.lzfa.format.brotli.spec.DistanceCode;
import io.lzfa.format.brotli.spec.LiteralContexts;

/**
 * The codes of a compressed meta-block: the reading of its header (section 9.2), and the tables
 * that the current block types select.
 */
final class Codes {
  /** More than the tables and maps of any meta-block take. */
  static final long MAX_MEMORY = 3 << 20;

  private static final int LITERAL_BITS = 9;
  private static final int COMMAND_BITS = 10;
  private static final int DISTANCE_BITS = 9;

  /** Stands for the table of a block type whose contexts have several. */
  private static final int BY_CONTEXT = -1;

  private static final int LITERALS = 256;
  private static final int MAX_TYPES = 256;

  private enum Part {
    BLOCK_TYPES,
    MODES,
    MAPS
  }

  final BlockTypes literalTypes;
  final BlockTypes commandTypes;
  final BlockTypes distanceTypes;
  private final PrefixTables literals = new PrefixTables(LITERAL_BITS);
  private final PrefixTables commands = new PrefixTables(COMMAND_BITS);
  private final PrefixTables distances = new PrefixTables(DISTANCE_BITS);

  /** Where the table of each context starts, for the current block types. */
  private final int[] literalStarts = new int[LiteralContexts.CONTEXTS];

  private final int[] distanceStarts = new int[2 * DistanceCode.CONTEXTS];

  /** The one table of all contexts, or {@link #BY_CONTEXT}. */
  private int literalStart;

  private byte[] contextShares = {};
  private int commandStart;
  int postfixBits;
  long[] distanceMeanings = {};

  private final BitInput input;
  private final CodeReader codeReader;
  private final ContextMap literalMap;
  private final ContextMap distanceMap;
  private final byte[] modes = new byte[MAX_TYPES];
  private Part part = Part.BLOCK_TYPES;
  private int modesRead;
  private int direct;
  private int distanceAlphabet;

  Codes(BitInput input) {
    this.input = input;
    codeReader = new CodeReader(input);
    literalTypes = new BlockTypes(input, codeReader);
    commandTypes = new BlockTypes(input, codeReader);
    distanceTypes = new BlockTypes(input, codeReader);
    literalMap = new ContextMap(input, codeReader);
    distanceMap = new ContextMap(input, codeReader);
  }

  void startMetaBlock() {
    part = Part.BLOCK_TYPES;
    modesRead = 0;
    codeReader.reset();
    literalTypes.reset();
    commandTypes.reset();
    distanceTypes.reset();
  }

  /** Reads all that comes before the prefix codes. Returns false if the input ends first. */
  boolean readLayout(boolean largeWindow) throws MalformedDataException {
    if (part == Part.BLOCK_TYPES
        && literalTypes.readHeader()
        && commandTypes.readHeader()
        && distanceTypes.readHeader()
        && readDistanceCode(largeWindow)) {
      part = Part.MODES;
    }
    if (part == Part.MODES && readModes()) {
      literalMap.expect(literalTypes.count() * LiteralContexts.CONTEXTS);
      distanceMap.expect(distanceTypes.count() * DistanceCode.CONTEXTS);
      part = Part.MAPS;
    }
    return part == Part.MAPS && literalMap.read() && distanceMap.read();
  }

  private boolean readDistanceCode(boolean largeWindow) {
    int newPostfixBits = input.take(2);
    int newDirect = input.take(4) << newPostfixBits;
    if (!input.commit()) {
      return false;
    }
    DistanceCode code = new DistanceCode(newPostfixBits, newDirect);
    int alphabet = largeWindow ? code.largeAlphabet() : code.alphabet();
    if (alphabet != distanceAlphabet || newPostfixBits != postfixBits || newDirect != direct) {
      if (distanceMeanings.length < alphabet) {
        distanceMeanings = new long[alphabet];
      }
      for (int symbol = 0; symbol < alphabet; symbol++) {
        distanceMeanings[symbol] = Meanings.ofDistance(code, symbol);
      }
      distanceAlphabet = alphabet;
      postfixBits = newPostfixBits;
      direct = newDirect;
    }
    return true;
  }

  private boolean readModes() {
    for (; modesRead < literalTypes.count(); modesRead++) {
      modes[modesRead] = (byte) input.take(2);
      if (!input.commit()) {
        return false;
      }
    }
    return true;
  }

  /** The bytes that the tables of this layout take. */
  long memory() {
    return literals.memory(literalMap.codes(), LITERALS)
        + commands.memory(commandTypes.count(), CommandCode.ALPHABET)
        + distances.memory(distanceMap.codes() + 1, distanceAlphabet);
  }

  /**
   * Makes room for the tables. The first one for distances gives the last distance for no bits, so
   * that an implied distance is read like any other.
   */
  void expectTables() {
    literals.expect(literalMap.codes(), LITERALS);
    commands.expect(commandTypes.count(), CommandCode.ALPHABET);
    distances.expect(distanceMap.codes() + 1, distanceAlphabet);
    distances.addSingle(0);
    distanceStarts[Meanings.IMPLIED] = distances.start(0);
  }

  /** Returns false if the input ends before the prefix codes do. */
  boolean readTables() throws MalformedDataException {
    if (!codeReader.fill(literals) || !codeReader.fill(commands) || !codeReader.fill(distances)) {
      return false;
    }
    selectLiteralTables();
    selectCommandTable();
    selectDistanceTables();
    return true;
  }

  /** These three start a new block if one is due, and return false if the input ends first. */
  boolean prepareLiteral() {
    if (literalTypes.left == 0 && literalTypes.readSwitch()) {
      selectLiteralTables();
    }
    return literalTypes.left > 0;
  }

  boolean prepareCommand() {
    if (commandTypes.left == 0 && commandTypes.readSwitch()) {
      selectCommandTable();
    }
    return commandTypes.left > 0;
  }

  boolean prepareDistance() {
    if (distanceTypes.left == 0 && distanceTypes.readSwitch()) {
      selectDistanceTables();
    }
    return distanceTypes.left > 0;
  }

  boolean hasOneLiteralCode() {
    return literalStart != BY_CONTEXT;
  }

  /** These four give the entry of the word that the bits start with. */
  int literal(long bits) {
    return PrefixTables.lookUp(literals.entries(), literalStart, LITERAL_BITS, bits);
  }

  int literal(int last, int secondLast, long bits) {
    int start = literalStarts[Meanings.literalContext(contextShares, last, secondLast)];
    return PrefixTables.lookUp(literals.entries(), start, LITERAL_BITS, bits);
  }

  int command(long bits) {
    return PrefixTables.lookUp(commands.entries(), commandStart, COMMAND_BITS, bits);
  }

  int distance(int context, long bits) {
    return PrefixTables.lookUp(distances.entries(), distanceStarts[context], DISTANCE_BITS, bits);
  }

  private void selectLiteralTables() {
    int first = literalTypes.current() * LiteralContexts.CONTEXTS;
    int differences = 0;
    for (int context = 0; context < LiteralContexts.CONTEXTS; context++) {
      literalStarts[context] = literals.start(literalMap.codeOf(first + context));
      differences |= literalStarts[context] ^ literalStarts[0];
    }
    literalStart = differences == 0 ? literalStarts[0] : BY_CONTEXT;
    contextShares = Meanings.contextShares(modes[literalTypes.current()]);
  }

  private void selectCommandTable() {
    commandStart = commands.start(commandTypes.current());
  }

  private void selectDistanceTables() {
    int first = distanceTypes.current() * DistanceCode.CONTEXTS;
    for (int context = 0; context < DistanceCode.CONTEXTS; context++) {
      distanceStarts[context] = distances.start(distanceMap.codeOf(first + context) + 1);
    }
  }
}
