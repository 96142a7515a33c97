package io.lzfa.index.core;

import static io.lzfa.index.core.Transitions.NONE;

/**
 * The canonical factor automaton of a text, kept so in place while both ends of the text change.
 *
 * <p>A state holds the factors that end at the same set of positions. They are suffixes of its
 * longest one, which is either a prefix of the text or follows two different symbols: so a state is
 * a prefix state or has two children in the tree of suffix links. Each update restores just that.
 *
 * <p>An update at the left end changes the length of every prefix. A prefix state therefore stores
 * where it ends (with the sign bit set) in place of its length, and the update can stop as soon as
 * the rest of the prefix states have nothing else to change.
 *
 * <p>Append stamps the state that it adds with its end position, counted from the last {@link
 * #clear}. A state that is split off gets a copy of the stamp.
 */
public final class Dawg {
  public static final int ROOT = 0;

  /** The longest text whose states are sure to fit one array. */
  public static final int MAX_LENGTH = 1 << 27;

  private final States states = new States();
  private final TextRing text = new TextRing();
  private long work;

  public Dawg() {
    clear();
  }

  /** An upper bound on the heap bytes for a text that never exceeds {@code length}. */
  public static long memory(long length) {
    return States.memory(length) + TextRing.memory(length);
  }

  /** Empties the text and keeps the memory. */
  public void clear() {
    states.clear();
    text.clear();
    markPrefix(states.addRoot(), 0);
  }

  public States states() {
    return states;
  }

  public int length() {
    return text.length();
  }

  public int symbol(int index) {
    return text.symbol(index);
  }

  /** The state of the whole text. */
  public int last() {
    return text.pointer(text.length());
  }

  /** The length of the state's longest string. */
  public int longest(int state) {
    int extent = states.extent(state);
    return extent >= 0 ? extent : (extent - text.origin()) & Integer.MAX_VALUE;
  }

  /** The length of the state's shortest string. */
  public int shortest(int state) {
    return state == ROOT ? 0 : longest(states.suffixLink(state)) + 1;
  }

  boolean isPrefix(int state) {
    return states.extent(state) < 0;
  }

  /** The state of the text's prefix of a given length. */
  public int prefixState(int length) {
    return text.pointer(length);
  }

  /**
   * The state that the next {@link #deleteLeft} will move a proper prefix of the text into, or none
   * if the prefix keeps its state or goes altogether.
   */
  public int heirOfPrefix(int length) {
    int state = text.pointer(length);
    boolean moves =
        states.childCount(state) == 1 && states.onlyChild(state) != text.pointer(length + 1);
    return moves ? states.onlyChild(state) : NONE;
  }

  /** Append. */
  public void append(int symbol) {
    checkRoom();
    int state = last();
    int added = states.addState();
    text.addLast(symbol);
    markPrefix(added, text.length());
    states.setStamp(added, text.origin() + text.length());
    int repeated = NONE;
    while (state != NONE && (repeated = states.next(state, symbol)) == NONE) {
      states.add(state, symbol, added);
      state = states.suffixLink(state);
    }
    if (state == NONE) {
      repeated = ROOT;
    } else if (longest(repeated) > longest(state) + 1) {
      repeated = split(repeated, state, symbol);
    }
    states.attach(added, repeated);
  }

  /** R-DELETE, which undoes an Append, of a text that is not empty. */
  public void deleteRight() {
    int removed = last();
    int repeated = states.suffixLink(removed);
    text.removeLast();
    int symbol = text.symbol(text.length());
    int state = last();
    while (state != NONE && states.next(state, symbol) == removed) {
      states.remove(state, symbol);
      state = states.suffixLink(state);
    }
    states.spliceOut(removed);
    if (!isPrefix(repeated) && states.childCount(repeated) == 1) {
      merge(repeated, state, symbol);
    }
  }

  /**
   * L-DELETE, of a text that is not empty. Each old prefix {@code au} loses its first occurrence,
   * and {@code u} becomes a prefix in its place.
   *
   * @return the number of states and transitions visited
   */
  public long deleteLeft() {
    work = 0;
    int first = text.symbol(0);
    int symbol = first;
    int source = ROOT; // The state that has the previous old prefix as its longest string, if any.
    boolean inRun = true;
    text.removeFirst();
    for (int length = 0; length <= text.length(); length++) {
      int old = text.pointer(length);
      int prefix = states.suffixLink(old);
      work++;
      if (!inRun && longest(prefix) < length) { // u and au share a state.
        if (states.childCount(old) < 2) {
          handDown(old, source, symbol);
          break;
        }
        prefix = split(old, text.pointer(length - 1), symbol);
      }
      markPrefix(prefix, length);
      // Within a run at the start, au is a prefix still, and the next turn marks it.
      inRun = inRun && length < text.length() && text.symbol(length) == first;
      if (inRun || states.childCount(old) >= 2) {
        states.setExtent(old, length + 1);
        source = old;
      } else {
        handDown(old, source, symbol);
        states.spliceOut(old);
        source = NONE;
      }
      symbol = text.symbol(length);
    }
    return work;
  }

  /** Moves the longest string of {@code state} to its only child, or drops it if there is none. */
  private void handDown(int state, int source, int symbol) {
    if (source == NONE) {
      return;
    }
    work++;
    if (states.childCount(state) == 1) {
      states.redirect(source, symbol, states.onlyChild(state));
    } else {
      states.remove(source, symbol);
    }
  }

  /** L-INSERT. Each old prefix {@code u} gives way to {@code au}. */
  public void insertLeft(int first) {
    checkRoom();
    text.addFirst(first);
    int source = ROOT; // The state of the previous new prefix.
    markPrefix(ROOT, 0);
    for (int length = 1; length <= text.length(); length++) {
      int symbol = text.symbol(length - 1);
      int old = text.pointer(length);
      int known = states.next(source, symbol);
      // Prefix states that are still to come already count the new symbol.
      boolean ownState = known != NONE && longest(known) - (isPrefix(known) ? 1 : 0) == length;
      // Within a run at the start, u is a prefix still. Else it may now follow a and nothing else.
      boolean absorbed = old != source && states.childCount(old) == (known == NONE ? 0 : 1);
      int prefix;
      if (ownState) {
        prefix = known;
      } else if (absorbed) {
        prefix = old;
      } else if (known == NONE) {
        prefix = states.addState();
        states.attach(prefix, old);
      } else {
        prefix = states.cloneAbove(known);
      }
      if (known == NONE) {
        states.add(source, symbol, prefix);
      } else {
        states.redirect(source, symbol, prefix);
      }
      if (prefix == old) {
        break;
      } else if (absorbed) {
        merge(old, states.suffixLink(source), symbol);
      } else if (old != source) {
        states.setExtent(old, length - 1);
      }
      markPrefix(prefix, length);
      source = prefix;
    }
  }

  /**
   * Gives the strings that reach {@code state} from {@code source} or above a state of their own.
   */
  private int split(int state, int source, int symbol) {
    int clone = states.cloneAbove(state);
    states.setExtent(clone, longest(source) + 1);
    work += states.degree(clone);
    redirectPath(source, symbol, state, clone);
    return clone;
  }

  /** Undoes a split. */
  private void merge(int state, int source, int symbol) {
    redirectPath(source, symbol, state, states.onlyChild(state));
    states.spliceOut(state);
  }

  private void redirectPath(int source, int symbol, int from, int to) {
    for (int state = source;
        state != NONE && states.next(state, symbol) == from;
        state = states.suffixLink(state)) {
      states.redirect(state, symbol, to);
      work++;
    }
  }

  private void markPrefix(int state, int length) {
    states.setExtent(state, (text.origin() + length) | Integer.MIN_VALUE);
    text.setPointer(length, state);
  }

  private void checkRoom() {
    if (text.length() == MAX_LENGTH) {
      throw new IllegalStateException("the index is full: it holds " + MAX_LENGTH + " bytes");
    }
  }

  /**
   * The states in use, by the length of their longest string: a state follows all that lead to it.
   */
  int[] statesByLength() {
    int[] starts = new int[length() + 2];
    for (int state = 0; state < states.limit(); state++) {
      if (inUse(state)) {
        starts[longest(state) + 1]++;
      }
    }
    for (int length = 1; length < starts.length; length++) {
      starts[length] += starts[length - 1];
    }
    int[] order = new int[states.stateCount()];
    for (int state = 0; state < states.limit(); state++) {
      if (inUse(state)) {
        order[starts[longest(state)]++] = state;
      }
    }
    return order;
  }

  /** A freed state has no transitions; in use, only the last one has none. */
  private boolean inUse(int state) {
    return states.degree(state) > 0 || state == last();
  }
}
