package io.lzfa.format.snappy.write;

import static io.lzfa.format.snappy.spec.Elements.MAX_DISTANCE;
import static io.lzfa.format.snappy.spec.Elements.MAX_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.MAX_SHORT_DISTANCE;
import static io.lzfa.format.snappy.spec.Elements.MAX_SHORT_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.MIN_SHORT_LENGTH;

import io.lzfa.bytes.CommonLength;
import io.lzfa.match.Matches;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Stretch;
import io.lzfa.searching.StretchMatches;

/**
 * Finds the shortest coding of a stretch. Snappy's prices are fixed, so one pass does it.
 *
 * <p>A shorter text hardly ever costs more: only a short copy, cut to under 4 bytes, does. So of
 * the copies of each form that end at a position, just the longest and the three after it count.
 */
final class ShortestPath {
  /** A cost and a step for each position. */
  static final long MEMORY = 3L * Integer.BYTES * (Stretch.LENGTH + 1);

  private static final int TRIED_LENGTHS = 4;

  /** A candidate holds its cost above its length, so that the least is the best. */
  private static final int LENGTH_BITS = 8;

  private static final int NONE = Integer.MAX_VALUE;

  private final int lengthCap;
  private int[] costs = {};

  /** The copy that ends at each position, or the number of literals with the distance 0. */
  private int[] lengths = {};

  private int[] distances = {};

  /** The longest match at the last position, which is followed beyond the finder's cap. */
  private int followedLength;

  private int followedDistance;
  private int bestCopy;
  private int bestDistance;

  ShortestPath(int lengthCap) {
    this.lengthCap = lengthCap;
  }

  void parse(Stretch stretch, StretchMatches found, Sequences out) {
    if (found.wholeDistance() > 0) {
      out.addCopy(stretch.length(), found.wholeDistance());
    } else if (found.isNoise()) {
      out.addLiterals(stretch.length());
    } else {
      parse(stretch.text(), stretch.from(), stretch.length(), found.matches(), out);
    }
  }

  void parse(byte[] text, int from, int size, Matches matches, Sequences out) {
    if (costs.length <= size) {
      costs = new int[size + 1];
      lengths = new int[size + 1];
      distances = new int[size + 1];
    }
    followedLength = 0;
    // The cheapest way here that ends in literals, and their number.
    int openCost = 0;
    int run = 0;
    for (int at = 1; at <= size; at++) {
      int longer =
          openCost
              + 1
              + ElementWriter.literalsOverhead(run + 1)
              - ElementWriter.literalsOverhead(run);
      int fresh = costs[at - 1] + 2;
      boolean goesOn = run > 0 && longer < fresh;
      openCost = goesOn ? longer : fresh;
      run = goesOn ? run + 1 : 1;
      findCopy(text, from + at, at, matches);
      boolean copies = bestCopy >>> LENGTH_BITS < openCost;
      costs[at] = copies ? bestCopy >>> LENGTH_BITS : openCost;
      lengths[at] = copies ? ~bestCopy & 0xFF : run;
      distances[at] = copies ? bestDistance : 0;
    }
    addPath(size, out);
  }

  private void findCopy(byte[] text, int end, int at, Matches matches) {
    bestCopy = NONE;
    int shortLength = 0;
    int shortDistance = 0;
    int length = 0;
    int distance = 0;
    int farLength = 0;
    int farDistance = 0;
    for (int i = matches.first(end), limit = matches.limit(end); i < limit; i++) {
      farLength = matches.length(i);
      farDistance = matches.distance(i);
      if (farDistance <= MAX_DISTANCE) {
        length = farLength;
        distance = farDistance;
      }
      if (farDistance <= MAX_SHORT_DISTANCE) {
        shortLength = farLength;
        shortDistance = farDistance;
      }
    }
    weigh(at, Math.min(shortLength, MAX_SHORT_LENGTH), shortDistance, 2);
    if (distance != shortDistance || length > MAX_SHORT_LENGTH) {
      weigh(at, length, distance, 3);
    }
    if (farDistance != distance) {
      weigh(at, farLength, farDistance, 5);
    }
    follow(text, end, farLength, farDistance);
    if (followedLength > farLength) {
      weigh(at, followedLength, followedDistance, followedDistance > MAX_DISTANCE ? 5 : 3);
    }
  }

  /** A match at the cap is measured in the text, and the longest is kept while it goes on. */
  private void follow(byte[] text, int end, int length, int distance) {
    boolean goesOn = followedLength > 0 && text[end - 1] == text[end - 1 - followedDistance];
    followedLength = goesOn ? Math.min(MAX_LENGTH, followedLength + 1) : 0;
    if (length == lengthCap && (!goesOn || distance != followedDistance)) {
      int whole = CommonLength.backward(text, end, distance, end - MAX_LENGTH);
      if (whole >= followedLength) {
        followedLength = whole;
        followedDistance = distance;
      }
    }
  }

  private void weigh(int at, int longest, int distance, int price) {
    int length = Math.min(Math.min(longest, MAX_LENGTH), at);
    int shortest = Math.max(MIN_SHORT_LENGTH, length - (TRIED_LENGTHS - 1));
    for (; length >= shortest; length--) {
      int candidate = (costs[at - length] + price) << LENGTH_BITS | (~length & 0xFF);
      if (candidate < bestCopy) {
        bestCopy = candidate;
        bestDistance = distance;
      }
    }
  }

  /** The costs have served, so their array takes the path's stops. */
  private void addPath(int size, Sequences out) {
    int stops = 0;
    for (int at = size; at > 0; at -= lengths[at]) {
      costs[++stops] = at;
    }
    for (; stops > 0; stops--) {
      int at = costs[stops];
      if (distances[at] == 0) {
        out.addLiterals(lengths[at]);
      } else {
        out.addCopy(lengths[at], distances[at]);
      }
    }
  }
}
