package io.lzfa.format.zstd.write;

import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.match.Matches;
import io.lzfa.parse.OptimalParser;
import io.lzfa.parse.ParserSettings;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;

/**
 * Parses a backlog again once it is cut into blocks, each block at the prices of its own symbols.
 * Doing so for single stretches does not pay: each drifts its own way, and then they share tables.
 */
final class Reparser {
  /** Text needs 3 to 5; the limit is there for memory's sake. */
  private static final int MATCHES_PER_POSITION = 8;

  /** The matches and their index, in arrays that are copied as they grow. */
  static final int MEMORY_PER_BYTE = 100;

  private final int lengthCap;
  private final Matches matches = new Matches(MATCHES_PER_POSITION);
  private final Prices prices = new Prices();
  private final OptimalParser parser;
  private final int[] counts = new int[Alphabet.SYMBOLS];
  private final CodeLengths code = new CodeLengths(HuffmanTree.SYMBOLS);
  private boolean searched;

  Reparser(int lengthCap, ParserSettings settings) {
    this.lengthCap = lengthCap;
    parser = new OptimalParser(prices, lengthCap, settings);
  }

  void startBacklog(int position) {
    matches.clear(position);
    searched = false;
  }

  /** Keeps the matches of the backlog's next stretch. */
  void keep(Stretch stretch, StretchMatches found) {
    if (found.wholeDistance() > 0) {
      matches.follow(stretch.length(), 0, lengthCap, found.wholeDistance());
      return;
    }
    Matches listed = found.matches();
    searched |= !found.isNoise();
    for (int end = stretch.from() + 1; end <= stretch.to(); end++) {
      if (!found.isNoise()) {
        for (int i = listed.first(end); i < listed.limit(end); i++) {
          if (listed.length(i) >= prices.shortestCopy()) {
            matches.add(listed.length(i), listed.distance(i));
          }
        }
      }
      matches.endPosition();
    }
  }

  /** Whether the backlog has more than noise and plain repeats. */
  boolean isWorthwhile() {
    return searched;
  }

  /** Replaces the parse of a backlog that the splitter has just cut. */
  void parse(
      byte[] text,
      Backlog backlog,
      BlockSplitter blocks,
      RepeatDistances first,
      WriteDictionary known) {
    parser.reset(0, first);
    backlog.sequences.clear();
    for (int block = 0; block < blocks.limit(); block = blocks.next(block)) {
      blocks.copyTableCounts(block, counts);
      prices.fix(known, counts, code);
      parser.parse(
          text, blocks.start(block), blocks.start(blocks.next(block)), matches, backlog.sequences);
    }
  }
}
