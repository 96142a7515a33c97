package io.lzfa.format.deflate.write;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.format.deflate.write.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.write.Alphabet.WINDOW;

import io.lzfa.bytes.CommonLength;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;

/**
 * Parses once, and puts a copy off while the next byte starts a better one. Unlike the engine's
 * hash parsers it knows no repeat distances and seeks short copies, which a window of 32 KiB lives
 * on. Hash chains with lazy matching are zlib's method, which RFC 1951 describes in section 4.
 */
final class ChainTokenMaker extends OnePassTokenMaker {
  /** The most heap that a parser holds. */
  static final long MEMORY = 2 * HashChains.MEMORY + Tokens.MEMORY;

  // Only the nearest short match is weighed, and a chain of the longer ones.
  private static final int SHORT_BYTES = 3;
  private static final int LONG_BYTES = 5;

  // A copy's worth is roughly the bits that it saves: so much a byte, less its distance's and more.
  private static final int BYTE_WORTH = 6;
  private static final int COPY_COST = 6;
  private static final int DELAY_COST = 3;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_POWER = 7;

  private static final int NEARNESS_BITS = Integer.numberOfTrailingZeros(WINDOW);

  private final int depth;
  private final int niceLength;
  private final HashChains shortChains = new HashChains(SHORT_BYTES);
  private final HashChains longChains = new HashChains(LONG_BYTES);

  private int floor;

  // The best copy of the last search.
  private int length;
  private int distance;

  ChainTokenMaker(DeflateLevel level, BlockCode code) {
    super(level, code);
    depth = level.search().parser().starts();
    niceLength = level.search().parser().niceLength();
  }

  @Override
  public void start(Chunk chunk) {
    floor = chunk.floor();
    shortChains.reset(floor);
    longChains.reset(floor);
    size = 0;
  }

  @Override
  public void take(Stretch stretch) {
    byte[] text = stretch.text();
    int to = stretch.to();
    shortChains.extend(text, to);
    longChains.extend(text, to);
    int[] out = reserve(stretch.length());
    int last = to - Long.BYTES;
    int anchor = stretch.from();
    for (int at = anchor; at <= last; ) {
      int worth = search(text, at, to, 0, depth);
      if (worth == 0) {
        at += 1 + ((at - anchor) >>> SKIP_POWER);
        continue;
      }
      while (length < niceLength && at < last) {
        int next = search(text, at + 1, to, worth + DELAY_COST, depth / 2);
        if (next == worth + DELAY_COST) {
          break;
        }
        worth = next;
        at++;
      }
      int end = at + length;
      int earliest = Math.max(Math.max(anchor, floor + distance), end - MAX_LENGTH);
      at -= CommonLength.backward(text, at, distance, earliest);
      addLiterals(text, anchor, at, out);
      out[size++] = Tokens.copy(end - at, distance);
      anchor = end;
      at = end;
    }
    addLiterals(text, anchor, to, out);
  }

  /**
   * Notes the best copy at a position if it is worth more than {@code toBeat}; returns the more.
   */
  private int search(byte[] text, int at, int to, int toBeat, int steps) {
    int apart = shortChains.link(at);
    if (apart > WINDOW) {
      return toBeat;
    }
    long word = getLong(text, at);
    int limit = Math.min(to, at + MAX_LENGTH);
    int best = rank(text, at, limit, word, apart);
    apart = longChains.link(at);
    for (int left = steps; left > 0 && apart <= WINDOW; left--) {
      best = Math.max(best, rank(text, at, limit, word, apart));
      apart += longChains.link(at - apart);
    }
    int common = best >>> NEARNESS_BITS;
    apart = WINDOW - (best & (WINDOW - 1));
    int worth =
        common * BYTE_WORTH - COPY_COST - (Integer.SIZE - Integer.numberOfLeadingZeros(apart));
    if (worth <= toBeat || common < Alphabet.MIN_LENGTH) {
      return toBeat;
    }
    length = common;
    distance = apart;
    return worth;
  }

  /** A match's length, over how near it is. */
  private static int rank(byte[] text, int at, int limit, long word, int apart) {
    int common = Long.numberOfTrailingZeros(word ^ getLong(text, at - apart)) >>> 3;
    if (common == Long.BYTES) {
      common += CommonLength.forward(text, at + Long.BYTES, apart, limit);
    }
    return common << NEARNESS_BITS | (WINDOW - apart);
  }
}
