package io.lzfa.format.zstd.spec;

import static io.lzfa.bytes.LittleEndian.putLong;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;

/** Reads one FSE table's description after another, and allocates nothing. */
public final class DistributionReader {
  /** No alphabet has so many symbols; a power of two, to serve as a mask. */
  public static final int MAX_SYMBOLS = 64;

  private static final int MAX_STATES = 512;
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  private final short[] shares = new short[MAX_SYMBOLS];
  private final byte[] inOrder = new byte[MAX_STATES + Long.BYTES];
  private final byte[] rare = new byte[MAX_SYMBOLS];
  private final byte[] owners = new byte[MAX_STATES];
  private int log;
  private int symbols;

  /** Reads a description for an alphabet of so many symbols. */
  public DistributionReader read(Section in, int alphabet, int maxLog)
      throws MalformedDataException {
    log = Distribution.MIN_LOG + ((int) in.peek(0) & 15);
    if (log > maxLog) {
      throw new MalformedDataException("an FSE table is too large");
    }
    Arrays.fill(shares, (short) 0);
    int position = 4;
    int symbol = 0;
    for (int left = 1 << log; left > 0; ) {
      if (symbol >= alphabet) {
        throw new MalformedDataException("an FSE table has too many symbols");
      }
      // A value is from 0 to left + 1. The codes that this leaves over shorten the low values.
      int narrow = Field.floorLog2(left + 1);
      int half = 1 << narrow;
      int spare = 2 * half - (left + 2);
      int bits = (int) in.peek(position);
      int low = bits & (half - 1);
      int isWide = (spare - 1 - low) >>> 31;
      int share = low + (-(isWide & (bits >>> narrow)) & (half - spare)) - 1;
      position += narrow + isWide;
      shares[symbol++] = (short) share;
      left -= Math.abs(share);
      if (share == 0) {
        for (int zeros = 3; zeros == 3 && symbol < alphabet; position += 2) {
          zeros = (int) in.peek(position) & 3;
          symbol += zeros;
        }
      }
    }
    in.take((position + 7) >>> 3);
    symbols = symbol;
    return this;
  }

  /** Takes a distribution as if it had been read. */
  public DistributionReader set(Distribution distribution) {
    log = distribution.log();
    symbols = distribution.symbols();
    for (int symbol = 0; symbol < symbols; symbol++) {
      shares[symbol] = (short) distribution.share(symbol);
    }
    return this;
  }

  public Distribution toDistribution() {
    return new Distribution(log, Arrays.copyOf(shares, symbols), symbols);
  }

  public int log() {
    return log;
  }

  /** One more than the last symbol that has a share. */
  public int symbols() {
    return symbols;
  }

  /** How many states a symbol has, which is also the rank of its first. */
  public int states(int symbol) {
    return Math.abs(shares[symbol]);
  }

  /**
   * The symbol of each state, valid until the next call. The symbols are first laid out in order, a
   * word at a time, so that no branch depends on a small share.
   */
  public byte[] spread() {
    int laid = 0;
    int rareCount = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      int share = shares[symbol];
      long word = symbol * EACH_BYTE;
      putLong(inOrder, laid, word);
      for (int done = Long.BYTES; done < share; done += Long.BYTES) {
        putLong(inOrder, laid + done, word);
      }
      laid += Math.max(share, 0);
      rare[rareCount] = (byte) symbol;
      rareCount += share >>> 31;
    }
    int size = 1 << log;
    Distribution.scatter(inOrder, owners, size, laid);
    for (int i = 0; i < rareCount; i++) {
      owners[size - 1 - i] = rare[i];
    }
    return owners;
  }
}
