package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;

import io.lzfa.bytes.CommonLength;
import org.jspecify.annotations.Nullable;

/**
 * A parser for the fast levels, which takes its matches straight from a table of hashes. Its text
 * is a range of an array, and no byte outside it affects the parse.
 */
public abstract sealed class HashParser permits EagerParser, LazyParser {
  /** The length of a text that may go on for ever. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  static final long FACTOR = 0x9E37_79B9_7F4A_7C15L;
  static final long OTHER_FACTOR = 0xD6E8_FEB8_6659_FD93L;

  static final int SHORTEST_COPY = 3;

  /** A text that outgrows its table gets one for so many times its length. */
  private static final int GROWTH = 4;

  /**
   * Content of over so many times a dictionary's length repays entering that into our own table.
   */
  private static final int DICTIONARY_LENGTHS = 2;

  final HashSettings settings;
  final HashTable table = new HashTable(0);

  /** The longest distance of a copy. */
  final int reach;

  /** A position is entered only if so many bytes start at it. */
  final int bytesRead;

  /** The shared table of the dictionary, while the text is too short to enter that itself. */
  @Nullable HashTable dictionary;

  int floor;
  int lastDistance;
  int secondDistance;

  private int contentStart;

  /** The table is for a text that ends here. */
  private long servedTo;

  HashParser(int window, HashSettings settings, int bytesRead) {
    this.settings = settings;
    reach = Math.min(window, HashTable.MAX_REACH);
    this.bytesRead = bytesRead;
  }

  /**
   * Starts a text, whose content may copy from {@code text[floor, start)}.
   *
   * @param length how much content is expected, or {@link #UNBOUNDED}; more may come
   * @param dictionaryTable from {@link HashSettings#tableOf} those bytes, if there is one
   */
  public final void start(
      byte[] text, int floor, int start, int length, @Nullable HashTable dictionaryTable) {
    this.floor = floor;
    contentStart = start;
    dictionary = dictionaryTable;
    lastDistance = 1;
    secondDistance = 1;
    serve(text, start, length);
  }

  /** Indexes the end of a dictionary. This parser is then used up. */
  final HashTable tableOf(byte[] bytes) {
    int length = Math.min(bytes.length, settings.reach());
    restart(bytes, bytes.length - length, bytes.length, length, 0);
    return table;
  }

  /** Makes a table for content of some length, and enters the text before {@code from}. */
  private void serve(byte[] text, int from, int length) {
    int known = Math.min(contentStart - floor, settings.reach());
    if (length > DICTIONARY_LENGTHS * known) {
      dictionary = null;
    }
    int first = Math.max(dictionary != null ? contentStart : floor, from - settings.reach());
    servedTo = length > HashTable.MAX_REACH ? Long.MAX_VALUE : (long) contentStart + length;
    int positions = (int) Math.min(UNBOUNDED, servedTo - first);
    restart(text, first, from, positions, dictionary != null ? 0 : positions);
  }

  private void restart(byte[] text, int first, int from, int positions, int hashedFor) {
    table.start(settings.bitsFor(positions), first, positions, reach);
    chooseHash(hashedFor);
    index(text, first, from);
  }

  /** Follows a text that has moved down in its array, and has kept all that is in reach. */
  public void slide(int distance) {
    table.slide(distance);
    floor = Math.max(0, floor - distance);
    contentStart -= distance;
    servedTo -= distance;
  }

  /** Makes {@code text[from, to)} available to later copies, without parsing it. */
  final void index(byte[] text, int from, int to) {
    for (int at = from; at <= to - bytesRead; at++) {
      insert(text, at);
    }
  }

  /** Adds the parse of {@code text[from, to)}, which comes after all that was parsed before. */
  public final void parse(byte[] text, int from, int to, Sequences out) {
    if (to > servedTo) {
      serve(text, from, (int) Math.min(UNBOUNDED, (long) GROWTH * (to - contentStart)));
    }
    // The end of the last call may have cut a copy short.
    int more = from - lastDistance < floor ? 0 : CommonLength.forward(text, from, lastDistance, to);
    int at = from;
    if (more >= SHORTEST_COPY) {
      out.addCopy(more, lastDistance);
      at += more;
    }
    out.reserve((to - at) / SHORTEST_COPY);
    out.addLiterals(to - parseCopies(text, at, to, out));
  }

  /**
   * Where a match ends, in a loop that needs no set-up, since most matches are short.
   *
   * @param last the last position at which a word starts; there the words overlap
   */
  static int matchEnd(byte[] text, int at, int distance, int last) {
    long difference = getLong(text, at) ^ getLong(text, at - distance);
    if (difference != 0) {
      return at + (Long.numberOfTrailingZeros(difference) >>> 3);
    }
    int later = at;
    while (difference == 0 && later < last) {
      later = Math.min(later + Long.BYTES, last);
      difference = getLong(text, later) ^ getLong(text, later - distance);
    }
    return later + (Long.numberOfTrailingZeros(difference) >>> 3);
  }

  /**
   * Learns how many positions a new table is for. It is 0 for a dictionary's and those beside it,
   * which must agree.
   */
  abstract void chooseHash(int positions);

  /** Enters a position at which {@link #bytesRead} bytes start. */
  abstract void insert(byte[] text, int at);

  /** Adds the copies with their runs, and returns where the last ends. */
  abstract int parseCopies(byte[] text, int from, int to, Sequences out);
}
