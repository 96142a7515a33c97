package io.lzfa.format.brotli.read;

import io.lzfa.format.brotli.spec.CommandCode;
import io.lzfa.format.brotli.spec.DistanceCode;
import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.spec.LiteralContexts;
import io.lzfa.format.brotli.spec.RangeCode;

/**
 * What the symbols of commands and distances stand for, each in one word that needs no branch.
 *
 * <pre>
 * bits      63..48     47..32       18..16            15..8            7..0
 * command   copy base  insert base  distance context  copy extra bits  insert extra bits
 *
 * bits      63..32  31          16                   9..8  7..0
 * distance  base    adds a slot  enters the ring     slot  extra bits
 * </pre>
 */
final class Meanings {
  /** The distance context of a command that implies the last distance. */
  static final int IMPLIED = DistanceCode.CONTEXTS;

  private static final long[] COMMANDS = new long[1 << 10];

  /** Each mode's shares in a literal's context: 256 by the last byte, and 256 by the one before. */
  private static final byte[][] CONTEXT_SHARES = new byte[LiteralContexts.MODES][512];

  /** Beyond every window and every word. No sum with it overflows. */
  private static final int TOO_FAR = Integer.MAX_VALUE;

  static {
    for (int symbol = 0; symbol < CommandCode.ALPHABET; symbol++) {
      int insert = CommandCode.insertCode(symbol);
      int copy = CommandCode.copyCode(symbol);
      int copyBase = RangeCode.COPY_LENGTH.base(copy);
      long context = symbol < CommandCode.IMPLYING ? IMPLIED : DistanceCode.context(copyBase);
      COMMANDS[symbol] =
          (long) copyBase << 48
              | (long) RangeCode.INSERT_LENGTH.base(insert) << 32
              | context << 16
              | (long) RangeCode.COPY_LENGTH.extraBits(copy) << 8
              | RangeCode.INSERT_LENGTH.extraBits(insert);
    }
    for (int mode = 0; mode < LiteralContexts.MODES; mode++) {
      for (int b = 0; b < 256; b++) {
        CONTEXT_SHARES[mode][b] = (byte) LiteralContexts.ofLast(b, mode);
        CONTEXT_SHARES[mode][256 + b] = (byte) LiteralContexts.ofSecondLast(b, mode);
      }
    }
  }

  private Meanings() {}

  static byte[] contextShares(int mode) {
    return CONTEXT_SHARES[mode];
  }

  static int literalContext(byte[] shares, int last, int secondLast) {
    return shares[last] | shares[256 + secondLast];
  }

  static long ofCommand(int symbol) {
    return COMMANDS[symbol & (COMMANDS.length - 1)];
  }

  /** Of a command's insert length, or of a distance. */
  static int extraBits(long meaning) {
    return (int) meaning & 0xFF;
  }

  static int copyExtraBits(long command) {
    return (int) command >>> 8 & 0xFF;
  }

  static int insertLength(long command, long extras) {
    return (char) (command >>> 32) + BitInput.lowBits(extras, extraBits(command));
  }

  static int copyLength(long command, long extras) {
    return (int) (command >>> 48)
        + BitInput.lowBits(extras >>> extraBits(command), copyExtraBits(command));
  }

  static int distanceContext(long command) {
    return (int) command >>> 16;
  }

  /** 1 if a distance symbol follows in this context, and otherwise 0. */
  static int distanceSymbols(int context) {
    return 1 - (context >>> 2);
  }

  static long ofDistance(DistanceCode code, int symbol) {
    if (symbol < DistanceRing.SHORT_CODES) {
      return (long) DistanceRing.offset(symbol) << 32
          | 1L << 31
          | (symbol == 0 ? 0 : 1L << 16)
          | (long) DistanceRing.slot(symbol) << 8;
    }
    int extraBits = code.extraBits(symbol);
    boolean fits =
        extraBits < 30 && code.base(symbol) + (1L << (extraBits + code.postfixBits())) <= TOO_FAR;
    return fits ? code.base(symbol) << 32 | 1L << 16 | extraBits : (long) TOO_FAR << 32;
  }

  /** The ring holds the last distance at {@code newest}, and the older ones below, modulo 4. */
  static int distance(long meaning, long extras, int postfixBits, int[] ring, int newest) {
    int inSlot = ring[(newest - ((int) meaning >>> 8)) & (DistanceRing.SIZE - 1)];
    return (int) (meaning >> 32)
        + (inSlot & (int) meaning >> 31)
        + (BitInput.lowBits(extras, extraBits(meaning)) << postfixBits);
  }

  /** 1 if a copy at this distance enters the ring, and otherwise 0. */
  static int pushes(long meaning) {
    return (int) meaning >>> 16 & 1;
  }
}
