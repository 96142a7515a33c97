package io.lzfa.match;

/**
 * A finder on an index that takes one byte at a time, and that can be emptied and given the window
 * again when it has grown too far beyond it.
 */
abstract class OnlineFinder implements MatchFinder {
  final int lengthCap;

  /** The bytes before a new one that its matches can touch. */
  final int reach;

  final NearestMatches nearest;

  /** The text before this has been taken in. */
  private int position;

  private int rebuilds;

  OnlineFinder(int window, int lengthCap) {
    this.lengthCap = lengthCap;
    reach = window + lengthCap - 1;
    nearest = new NearestMatches(window);
  }

  /** How often the index has been built afresh so far. */
  int rebuilds() {
    return rebuilds;
  }

  /** Empties the index. */
  abstract void clear();

  /** Prepares for one more byte. Returns false if the index must be rebuilt instead. */
  abstract boolean makeRoom();

  /** Takes in a byte and, if asked to, offers its matches to {@link #nearest}. */
  abstract void append(int symbol, boolean listing);

  @Override
  public void reset() {
    clear();
    position = 0;
  }

  @Override
  public final void find(byte[] text, int from, int to, int available, Matches matches) {
    if (from - position > reach) {
      position = from;
      rebuild(text);
    }
    for (; position < to; position++) {
      if (!makeRoom()) {
        rebuild(text);
      }
      boolean listing = position >= from;
      append(text[position] & 0xFF, listing);
      if (listing) {
        nearest.endPosition(matches);
      }
    }
  }

  private void rebuild(byte[] text) {
    rebuilds++;
    clear();
    for (int i = position - reach; i < position; i++) {
      append(text[i] & 0xFF, false);
    }
  }
}
