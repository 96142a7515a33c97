package io.lzfa.search;

/**
 * A text, cut into pieces that are substrings of the pattern, such that no two neighbours together
 * are one (Amir, Landau, Lewenstein and Sokol, section 2.1). A byte that the pattern lacks is a
 * piece of its own. A piece goes by the position at which it starts.
 */
final class TextCover {
  private final PatternIndex index;

  /** The starts of the pieces, and the length of the text. */
  private final PositionSet cuts;

  /** For the start of each piece, where the pattern holds it, or {@code ABSENT}. */
  private final int[] source;

  TextCover(PatternIndex index, byte[] text) {
    this.index = index;
    cuts = new PositionSet(text.length);
    source = new int[text.length];
    for (int i = 0; i < text.length; i++) {
      cut(i, index.offsetOf(text[i]));
    }
    cuts.add(text.length);
    if (text.length > 0) {
      merge(0, text.length);
    }
  }

  int pieceAt(int position) {
    return cuts.before(position + 1);
  }

  int end(int piece) {
    return cuts.after(piece);
  }

  int source(int piece) {
    return source[piece];
  }

  /** Breaks a piece in three around the byte. At most four pairs can then need merging. */
  void replace(int position, byte value) {
    int piece = pieceAt(position);
    int end = end(piece);
    if (position + 1 < end) {
      cut(position + 1, source[piece] + position + 1 - piece);
    }
    cut(position, index.offsetOf(value));
    merge(piece == 0 ? 0 : cuts.before(piece), end);
  }

  /**
   * How far the text from a cut agrees with the pattern from an offset. This looks at two pieces at
   * most, since two whole neighbours never agree with the pattern.
   */
  int agreement(int cut, int offset) {
    int agreed = 0;
    for (int piece = cut; piece < source.length && source[piece] != PatternIndex.ABSENT; ) {
      int length = end(piece) - piece;
      int common = index.commonPrefix(source[piece], offset + agreed);
      if (common < length) {
        return agreed + common;
      }
      agreed += length;
      piece += length;
    }
    return agreed;
  }

  private void cut(int position, int offset) {
    cuts.add(position);
    source[position] = offset;
  }

  /** Removes what cuts it can, from the end of the first piece up to and including lastCut. */
  private void merge(int first, int lastCut) {
    int left = first;
    int right = end(left);
    while (right <= lastCut && right < source.length) {
      int end = end(right);
      int joined =
          source[left] == PatternIndex.ABSENT || source[right] == PatternIndex.ABSENT
              ? PatternIndex.ABSENT
              : index.concatenate(source[left], right - left, source[right], end - right);
      if (joined == PatternIndex.ABSENT) {
        left = right;
      } else {
        source[left] = joined;
        cuts.remove(right);
      }
      right = end;
    }
  }
}
