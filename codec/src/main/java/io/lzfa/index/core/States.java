package io.lzfa.index.core;

/**
 * The states of a {@link Dawg}: their transitions, and the tree of their suffix links.
 *
 * <pre>
 * (transitions)  EXTENT  LINK  STAMP  CHILD_COUNT  CHILD_SUM
 * </pre>
 *
 * The updates ask for a child only when it is the only one, so the exclusive or of the children
 * serves in place of a list.
 */
public final class States extends Transitions {
  private static final int EXTENT = RESERVED;
  private static final int LINK = RESERVED + 1;
  private static final int STAMP = RESERVED + 2;
  private static final int CHILD_COUNT = RESERVED + 3;
  private static final int CHILD_SUM = RESERVED + 4;
  private static final int STRIDE = RESERVED + 5;

  States() {
    super(STRIDE);
  }

  /**
   * A text of n symbols has at most 2n + 1 states, and fewer than n transitions more than states.
   */
  static long memory(long textLength) {
    long states = 2 * textLength + 1;
    return IntList.memory(states * STRIDE) + poolMemory(textLength, states);
  }

  /** The state of the longest suffix that {@code state} does not hold; none for the root. */
  public int suffixLink(int state) {
    return records[state * STRIDE + LINK];
  }

  /** A position at which the state's strings end; see {@link Dawg} for which. */
  public int stamp(int state) {
    return records[state * STRIDE + STAMP];
  }

  public void setStamp(int state, int position) {
    records[state * STRIDE + STAMP] = position;
  }

  int extent(int state) {
    return records[state * STRIDE + EXTENT];
  }

  void setExtent(int state, int extent) {
    records[state * STRIDE + EXTENT] = extent;
  }

  int childCount(int state) {
    return records[state * STRIDE + CHILD_COUNT];
  }

  int onlyChild(int state) {
    return records[state * STRIDE + CHILD_SUM];
  }

  /** The other child of a parent that has two. */
  int sibling(int state) {
    return records[suffixLink(state) * STRIDE + CHILD_SUM] ^ state;
  }

  int addRoot() {
    int root = addState();
    records[root * STRIDE + LINK] = NONE;
    return root;
  }

  /** Gives a new state its suffix link. */
  void attach(int state, int parent) {
    records[state * STRIDE + LINK] = parent;
    records[parent * STRIDE + CHILD_COUNT]++;
    records[parent * STRIDE + CHILD_SUM] ^= state;
  }

  /** Puts a copy of {@code state} between it and its parent. */
  int cloneAbove(int state) {
    int clone = addCopy(state);
    setStamp(clone, stamp(state));
    attach(clone, detach(state));
    attach(state, clone);
    return clone;
  }

  /** Frees a state with at most one child, which takes its place. */
  void spliceOut(int state) {
    int parent = detach(state);
    if (childCount(state) == 1) {
      attach(onlyChild(state), parent);
    }
    removeState(state);
  }

  private int detach(int state) {
    int parent = suffixLink(state);
    records[parent * STRIDE + CHILD_COUNT]--;
    records[parent * STRIDE + CHILD_SUM] ^= state;
    return parent;
  }
}
