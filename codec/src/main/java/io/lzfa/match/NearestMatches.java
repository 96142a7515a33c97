package io.lzfa.match;

/**
 * Sifts the matches offered for one position down to the nearest for each length. They may come in
 * any order, but longest first is fastest.
 */
final class NearestMatches {
  // Both fall with the index. Entry 0 is longer than any match and just outside the window.
  private final int[] lengths = new int[MatchFinder.MAX_LENGTH_CAP + 2];
  private final int[] distances = new int[lengths.length];
  private int last;

  NearestMatches(int window) {
    lengths[0] = Integer.MAX_VALUE;
    distances[0] = window + 1;
  }

  void offer(int length, int distance) {
    if (length < MatchFinder.MIN_LENGTH) {
      return;
    }
    if (length >= lengths[last]) {
      insert(length, distance);
    } else if (distance < distances[last]) {
      lengths[++last] = length;
      distances[last] = distance;
    }
  }

  /** For a match that is shorter than all offered before. It has no branch to mispredict. */
  void offerShorter(int length, int distance) {
    lengths[last + 1] = length;
    distances[last + 1] = distance;
    last += ((distance - distances[last]) & (MatchFinder.MIN_LENGTH - 1 - length)) >>> 31;
  }

  void discard() {
    last = 0;
  }

  private void insert(int length, int distance) {
    int place = last;
    while (lengths[place - 1] <= length) {
      place--;
    }
    if (distance >= distances[lengths[place] == length ? place : place - 1]) {
      return;
    }
    int kept = place;
    while (kept <= last && distances[kept] >= distance) {
      kept++;
    }
    int count = last + 1 - kept;
    System.arraycopy(lengths, kept, lengths, place + 1, count);
    System.arraycopy(distances, kept, distances, place + 1, count);
    lengths[place] = length;
    distances[place] = distance;
    last = place + count;
  }

  /** Adds what is left to {@code matches} as one position, and starts afresh. */
  void endPosition(Matches matches) {
    int entry = matches.open(last);
    for (int i = 1; i <= last; i++) {
      matches.set(entry++, lengths[i], distances[i]);
    }
    matches.endPosition(entry);
    last = 0;
  }
}
