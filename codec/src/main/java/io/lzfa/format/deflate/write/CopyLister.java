package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.write.Alphabet.MIN_LENGTH;

import io.lzfa.bytes.CommonLength;
import io.lzfa.bytes.Loops;
import io.lzfa.match.Matches;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;

/**
 * Turns matches into Deflate's copies. The finder cuts a match at its cap and then names only the
 * nearest, and in the middle of a long match the collector names only that one. So the text is
 * asked how long a long match really is, and the nearest and the longest of the long copies are
 * followed for as long as they go on.
 */
final class CopyLister {
  /** Shorter matches are neither at any level's cap nor cut by a gap in the finder's text. */
  private static final int LONG = 16;

  private final Copies copies;

  /** A copy must be longer than this to be added at the open position. */
  private int listed;

  // The long copies at both ends of the last position's list, and of the open one's; 0 for none.
  private int nearest;
  private int longest;
  private int nextNearest;
  private int nextLongest;

  // The last match that was measured.
  private int measuredEnd;
  private int measuredLength;
  private int measuredDistance;

  CopyLister(Copies copies) {
    this.copies = copies;
  }

  /** Forgets the text. */
  void reset() {
    nextNearest = 0;
    nextLongest = 0;
    measuredDistance = 0;
  }

  /** Adds the positions of a chunk's next stretch to the list. */
  void list(Stretch stretch, StretchMatches found) {
    byte[] text = stretch.text();
    copies.reservePositions(stretch.length());
    int period = found.wholeDistance() > 0 ? period(stretch, found.wholeDistance()) : 0;
    for (int end = stretch.from() + 1; end <= stretch.to(); end++) {
      listed = MIN_LENGTH - 1;
      nearest = nextNearest;
      longest = nextLongest;
      nextNearest = 0;
      nextLongest = 0;
      if (period > 0) {
        addWhole(text, end, period);
      } else if (!found.isNoise()) {
        addMatches(text, end, found.matches());
      }
      if (longest != 0) {
        follow(text, end, longest);
      }
      copies.endPosition();
    }
  }

  /** A stretch that repeats as a whole may have been found at a multiple of its period. */
  private static int period(Stretch stretch, int distance) {
    for (int period = 1; period <= distance / 2; period++) {
      if (distance % period == 0
          && CommonLength.forward(stretch.text(), stretch.from(), period, stretch.to())
              == stretch.length()) {
        return period;
      }
    }
    return distance;
  }

  private void addMatches(byte[] text, int end, Matches matches) {
    int first = matches.first(end);
    int limit = matches.limit(end);
    if (nearest != 0 && first < limit && matches.distance(first) > Tokens.distance(nearest)) {
      follow(text, end, nearest);
    }
    for (int i = first; Loops.isBelow(i, limit); i++) {
      int length = matches.length(i);
      if (length >= LONG && i == limit - 1) {
        addWhole(text, end, matches.distance(i));
      } else {
        add(length, matches.distance(i));
      }
    }
  }

  private void addWhole(byte[] text, int end, int distance) {
    measuredLength =
        distance == measuredDistance && end == measuredEnd + 1
            ? Math.min(MAX_LENGTH, measuredLength + 1)
            : CommonLength.backward(text, end, distance, end - MAX_LENGTH);
    measuredEnd = end;
    measuredDistance = distance;
    add(measuredLength, distance);
  }

  /** Adds a copy of the last position, if it goes on. */
  private void follow(byte[] text, int end, int copy) {
    int distance = Tokens.distance(copy);
    if (text[end - 1] == text[end - 1 - distance]) {
      add(Math.min(MAX_LENGTH, Tokens.copyLength(copy) + 1), distance);
    }
  }

  private void add(int length, int distance) {
    if (length > listed) {
      listed = length;
      int copy = Tokens.copy(length, distance);
      copies.add(copy);
      if (length >= LONG) {
        nextNearest = nextNearest == 0 ? copy : nextNearest;
        nextLongest = copy;
      }
    }
  }
}
