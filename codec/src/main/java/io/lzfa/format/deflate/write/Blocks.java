package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.SIZE;

import java.util.Arrays;

/**
 * A parse cut into blocks. Each cut has a row with the counts of all the symbols before it, so the
 * counts of any run of blocks are the difference of two rows.
 */
final class Blocks {
  // After the symbols, a row has the cut's place among the tokens and in the text.
  private static final int TOKEN_START = SIZE;
  private static final int TEXT_START = SIZE + 1;

  private int[][] rows = {new int[SIZE + 2]};
  private int count;

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  /** The first token of a block; one past the last block, the end. */
  int tokenStart(int block) {
    return rows[block][TOKEN_START];
  }

  /** Like {@link #tokenStart}, in bytes from the start of the parse. */
  int textStart(int block) {
    return rows[block][TEXT_START];
  }

  /** Adds the block from the end of the last up to a token. */
  void add(Tokens tokens, int end) {
    if (++count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      for (int row = count; row < rows.length; row++) {
        rows[row] = new int[SIZE + 2];
      }
    }
    System.arraycopy(rows[count - 1], 0, rows[count], 0, SIZE + 2);
    moveCut(tokens, count, end);
  }

  /** Moves the start of a block to another token. */
  void moveCut(Tokens tokens, int block, int token) {
    int[] row = rows[block];
    int old = row[TOKEN_START];
    if (token >= old) {
      row[TEXT_START] += tokens.count(old, token, 1, row);
    } else {
      row[TEXT_START] -= tokens.count(token, old, -1, row);
    }
    row[TOKEN_START] = token;
  }

  /** Sets {@code counts} to those of the blocks {@code [from, to)}, and returns their bytes. */
  int counts(int from, int to, int[] counts) {
    int[] before = rows[from];
    int[] after = rows[to];
    for (int symbol = 0; symbol < SIZE; symbol++) {
      counts[symbol] = after[symbol] - before[symbol];
    }
    return after[TEXT_START] - before[TEXT_START];
  }

  /** Keeps only the cuts on a chain from 0 to the end, in which each names the next. */
  void keep(int[] nextCuts) {
    int kept = 0;
    for (int cut = 0; cut < count; ) {
      cut = nextCuts[cut];
      int[] row = rows[cut];
      rows[cut] = rows[++kept];
      rows[kept] = row;
    }
    count = kept;
  }
}
