package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.ans.AnsRegister;
import io.lzfa.entropy.ans.TableSet;

/**
 * The constants of a table-coded block. Its body is:
 *
 * <pre>
 * 3 x 3 bytes   the lengths of the next three parts
 * description   arithmetic-coded: the layout, and each stream's rule and tables
 * sequences     heads and lengths with their extra bits, through one tANS state
 * distances     their slots, low bits and extra bits, through a second
 * literals      through a third
 * </pre>
 */
public final class TableFormat {
  public static final int LENGTH_BYTES = 3;
  public static final int HEADER_BYTES = 3 * LENGTH_BYTES;
  public static final int LOW_BITS = 4;

  /** Larger tables would save a tenth of a percent, but a block's would not stay in the cache. */
  public static final AnsRegister LITERAL_ANS = new AnsRegister(10);

  /** For all other symbols, of which far fewer are in use. */
  public static final AnsRegister SEQUENCE_ANS = new AnsRegister(9);

  /** A block earns one table a stream with each so many bytes, which keeps decoding linear. */
  public static final int CONTENT_PER_TABLE = 1024;

  private TableFormat() {}

  public static int maxTables(int contentLength) {
    return Math.min(TableSet.MAX_TABLES, contentLength / CONTENT_PER_TABLE);
  }
}
