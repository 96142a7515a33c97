package io.lzfa.match;

import static io.lzfa.match.StatePool.NONE;

/**
 * Finds matches in a text that follows a dictionary. Another finder takes the text itself, and a
 * suffix path that walks the {@link FrozenAutomaton} adds the longer ones from the dictionary.
 */
public final class DictionaryFinder implements MatchFinder {
  /** Past so much text, its own matches are as good, and the walk would only take time. */
  private static final int WALKED_LENGTH = 2 << 20;

  private final MatchFinder own;
  private final FrozenAutomaton frozen;
  private final int window;

  // The suffixes of the text that occur in the dictionary, longest first: the longest in each
  // state.
  private final int[] states;
  private final int[] lengths;
  private int depth;
  private int position;

  /** Makes a finder whose text starts with the dictionary, and is taken in from its end on. */
  public DictionaryFinder(MatchFinder own, FrozenAutomaton frozen, int window) {
    this.own = own;
    this.frozen = frozen;
    this.window = window;
    states = new int[frozen.lengthCap() + 1];
    lengths = new int[states.length];
  }

  @Override
  public void reset() {
    own.reset();
    position = 0;
  }

  @Override
  public void expect(int length) {
    own.expect(length);
  }

  @Override
  public void find(byte[] text, int from, int to, int available, Matches matches) {
    depth = from == position ? depth : 0;
    int walkEnd = Math.min(to, frozen.dictionaryLength() + WALKED_LENGTH);
    for (position = from; position < walkEnd; ) {
      own.find(text, position, position + 1, available, matches);
      advance(text);
      offer(matches);
    }
    if (position < to) {
      own.find(text, position, to, available, matches);
    }
  }

  private void advance(byte[] text) {
    byte label = text[position++];
    int cap = frozen.lengthCap();
    int kept = 0;
    // A state that holds only a string as long as the cap has nothing to extend.
    for (int i = depth > 1 && lengths[1] == cap - 1 ? 1 : 0; i < depth; i++) {
      int next = frozen.next(states[i], label);
      if (next != NONE && (kept == 0 || next != states[kept - 1])) {
        lengths[kept] = Math.min(cap, lengths[i] + 1);
        states[kept++] = next;
      }
    }
    states[kept] = frozen.pairState(text, position);
    lengths[kept] = MIN_LENGTH;
    depth = states[kept] == NONE ? 0 : kept + 1;
  }

  /** The text's own matches are nearer, so only longer ones count, or those that the cap cut. */
  private void offer(Matches matches) {
    int limit = matches.limit(position);
    int known = limit == matches.first(position) ? 0 : matches.length(limit - 1);
    for (int i = depth - 1; i >= 0; i--) {
      int end = frozen.lastEnd(states[i]);
      if (lengths[i] > Math.min(known, frozen.lengthCap() - 1)
          && position - end <= window
          && (i == 0 || end != frozen.lastEnd(states[i - 1]))) {
        matches.offerLast(lengths[i], position - end);
      }
    }
  }
}
