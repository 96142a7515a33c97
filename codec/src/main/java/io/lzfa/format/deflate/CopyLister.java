package io.lzfa.format.deflate;

import static io.lzfa.format.deflate.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.Alphabet.MIN_LENGTH;

import io.lzfa.bytes.CommonLength;
import io.lzfa.bytes.Loops;
import io.lzfa.match.Matches;
import io.lzfa.pipeline.Stretch;
import io.lzfa.pipeline.StretchMatches;

/**
 * Turns matches into Deflate's copies. The finder cuts a match at its cap, and then names only the
 * nearest. So the text is asked how long that one really is, and the longest copy is followed for
 * as long as it goes on, even when the finder has turned to a nearer one.
 */
final class CopyLister {
  /** Shorter matches are neither at any level's cap nor cut by a gap in the finder's text. */
  private static final int MAYBE_CUT = 16;

  private final MatchCache cache;

  // The longest copy of the last position.
  private int longest;
  private int longestDistance;

  // The last match that was measured.
  private int measuredEnd;
  private int measuredLength;
  private int measuredDistance;

  CopyLister(MatchCache cache) {
    this.cache = cache;
  }

  /** Forgets the text. */
  void reset() {
    longest = 0;
    measuredDistance = 0;
  }

  /** Adds the positions of a chunk's next stretch to the cache. */
  void list(Stretch stretch, StretchMatches found) {
    byte[] text = stretch.text();
    int period = found.wholeDistance() > 0 ? period(stretch, found.wholeDistance()) : 0;
    for (int end = stretch.from() + 1; end <= stretch.to(); end++) {
      int listed = 0;
      if (period > 0) {
        cache.reserve(2);
        listed = addWhole(text, end, period, 0);
      } else if (!found.isNoise()) {
        listed = addMatches(text, end, found.matches());
      }
      follow(text, end, listed);
      cache.endPosition();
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

  /** Returns the greatest length that it added, or 0. */
  private int addMatches(byte[] text, int end, Matches matches) {
    int listed = 0;
    int limit = matches.limit(end);
    int first = matches.first(end);
    cache.reserve(limit - first + 1);
    for (int i = first; Loops.isBelow(i, limit); i++) {
      int length = matches.length(i);
      if (length >= MAYBE_CUT && i == limit - 1) {
        listed = addWhole(text, end, matches.distance(i), listed);
      } else if (length >= MIN_LENGTH && length > listed) {
        cache.add(length, matches.distance(i));
        listed = length;
      }
    }
    return listed;
  }

  /** Adds a copy at its full length, if that is more than {@code listed}. Returns the greater. */
  private int addWhole(byte[] text, int end, int distance, int listed) {
    measuredLength =
        distance == measuredDistance && end == measuredEnd + 1
            ? Math.min(MAX_LENGTH, measuredLength + 1)
            : CommonLength.backward(text, end, distance, end - MAX_LENGTH);
    measuredEnd = end;
    measuredDistance = distance;
    if (measuredLength <= listed || measuredLength < MIN_LENGTH) {
      return listed;
    }
    cache.add(measuredLength, distance);
    return measuredLength;
  }

  private void follow(byte[] text, int end, int listed) {
    if (longest >= MAYBE_CUT
        && longest >= listed
        && listed < MAX_LENGTH
        && text[end - 1] == text[end - 1 - longestDistance]) {
      longest = Math.min(MAX_LENGTH, longest + 1);
      cache.reserve(1);
      cache.add(longest, longestDistance);
    } else {
      longest = listed;
      if (listed >= MAYBE_CUT) {
        longestDistance = cache.lastDistance();
      }
    }
  }
}
