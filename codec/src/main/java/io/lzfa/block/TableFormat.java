package io.lzfa.block;

import io.lzfa.entropy.TableSet;

/**
 * The constants of a table-coded block. Its body is:
 *
 * <pre>
 * 3 bytes   length of the description
 * 3 bytes   length of the sequence bits
 * ...       description, arithmetic-coded: counts, table sizes, and each stream's rule and tables
 * ...       sequence bits: heads, lengths and distances, through one tANS state
 * ...       literal bits, through another
 * </pre>
 */
final class TableFormat {
  static final int DESCRIPTION_LENGTH_BYTES = 3;
  static final int SEQUENCE_LENGTH_BYTES = 3;
  static final int HEADER_BYTES = DESCRIPTION_LENGTH_BYTES + SEQUENCE_LENGTH_BYTES;
  static final int COUNT_BITS = 21;
  static final int TABLE_LOG_BITS = 2;
  static final int LOW_BITS_BITS = 3;
  static final int MAX_LOW_BITS = 4;

  /** A block earns one table a stream with each so many bytes, which keeps decoding linear. */
  static final int CONTENT_PER_TABLE = 1024;

  private TableFormat() {}

  static int maxTables(int contentLength) {
    return Math.min(TableSet.MAX_TABLES, contentLength / CONTENT_PER_TABLE);
  }
}
