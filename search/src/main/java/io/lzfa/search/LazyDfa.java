package io.lzfa.search;

import io.lzfa.search.Expression.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The subset construction, done one edge at a time as the text asks for it, in a cache that is
 * emptied when full. A cached edge costs one load, and a new one a pass over the live NFA states.
 *
 * <p>A state is the offset of its row in the matrix. An edge is its target state, or {@code
 * ~target} if a match ends just <em>before</em> its symbol: anchors have to see that symbol first.
 * The matrix has a column for each of the first symbols and one that stays {@link #UNKNOWN}. Edges
 * on later symbols are hashed (the paper's transition list), so that rows stay short when the
 * patterns name thousands of characters.
 *
 * <p>In an unanchored automaton a match may start at any character. In an anchored one it starts
 * only at a {@link #start} state, and {@link #DEAD} shows that it can go no further.
 */
final class LazyDfa {
  /** The state at the start of a line. It keeps its number when the cache is emptied. */
  static final int LINE_START = 0;

  /** Where no match starts by itself, the state with no members leads nowhere. */
  static final int DEAD = LINE_START;

  static final int UNKNOWN = Integer.MIN_VALUE;

  /** At least 128, so that every ASCII character has a column. */
  private static final int MAX_COLUMNS = 192;

  /** About what a hash map spends on an entry, with its key and value. */
  private static final int ENTRY_BYTES = 96;

  private final Nfa nfa;
  private final int nfaStart;
  private final Alphabet alphabet;
  private final boolean anchored;
  private final int columns;
  private final int width;
  private final long maxBytes;

  private final List<Subset> subsets = new ArrayList<>();
  private final Map<Subset, Integer> states = new HashMap<>();
  private final Map<Long, Integer> hashedEdges = new HashMap<>();
  private int[] matrix = {};
  private long usedBytes;

  private final boolean[] queued;
  private final int[] queue;
  private final int[] targets;
  private int queueLength;

  LazyDfa(Nfa nfa, int nfaStart, Alphabet alphabet, boolean anchored, long maxBytes) {
    this.anchored = anchored;
    this.nfa = nfa;
    this.nfaStart = nfaStart;
    this.alphabet = alphabet;
    this.maxBytes = maxBytes;
    columns = Math.min(alphabet.size(), MAX_COLUMNS);
    width = columns + 1;
    queued = new boolean[nfa.size()];
    queue = new int[nfa.size()];
    targets = new int[nfa.size()];
    emptyCache();
  }

  /** Valid until the next call of {@link #edge}. */
  int[] matrix() {
    return matrix;
  }

  /** The column of each byte: its symbol's for ASCII, and the unknown one for the rest. */
  int[] byteColumns() {
    int[] byteColumns = new int[256];
    Arrays.setAll(byteColumns, b -> b < 0x80 ? alphabet.symbolOf(b) : columns);
    return byteColumns;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /**
   * An anchored automaton's state at the start of a match. It outlives an emptying of the cache.
   */
  @SuppressWarnings("EnumOrdinal") // The order in which emptyCache adds them.
  int start(Side before) {
    return (1 + before.ordinal()) * width;
  }

  /** The NFA states that make up a state, in rising order. The array must not be changed. */
  int[] members(int state) {
    return subsets.get(state / width).members;
  }

  int cachedStates() {
    return subsets.size();
  }

  /** Follows an edge. Afterwards only its target and {@link #LINE_START} are sure to be states. */
  int edge(int state, int character) {
    int symbol = alphabet.symbolOf(character);
    int edge =
        symbol < columns
            ? matrix[state + symbol]
            : hashedEdges.getOrDefault(edgeKey(state, symbol), UNKNOWN);
    return edge != UNKNOWN ? edge : addEdge(state, symbol);
  }

  private int addEdge(int oldState, int symbol) {
    Subset source = subsets.get(oldState / width);
    int state = oldState;
    if (usedBytes > maxBytes) {
      emptyCache();
      state = intern(source);
    }
    Side after = alphabet.side(symbol);
    boolean matches = closure(source, after);
    int target = LINE_START;
    if (after != Side.LINE_EDGE) {
      Subset next = transitions(symbol, after);
      target = anchored && next.members.length == 0 ? DEAD : intern(next);
    }
    int edge = matches ? ~target : target;
    if (symbol < columns) {
      matrix[state + symbol] = edge;
    } else {
      hashedEdges.put(edgeKey(state, symbol), edge);
      usedBytes += ENTRY_BYTES;
    }
    return edge;
  }

  /** Queues all that empty edges reach, and says whether that accepts. */
  private boolean closure(Subset source, Side after) {
    for (int i = 0; i < queueLength; i++) {
      queued[queue[i]] = false;
    }
    queueLength = 0;
    if (!anchored) {
      enqueue(nfaStart);
    }
    for (int member : source.members) {
      enqueue(member);
    }
    boolean accepts = false;
    for (int i = 0; i < queueLength; i++) {
      int member = queue[i];
      int kind = nfa.kind(member);
      if (kind == Nfa.FORK) {
        enqueue(nfa.next(member));
        enqueue(nfa.argument(member));
      } else if (kind == Nfa.ANCHOR && nfa.anchorHolds(member, source.before, after)) {
        enqueue(nfa.next(member));
      }
      accepts |= kind == Nfa.ACCEPT;
    }
    return accepts;
  }

  private void enqueue(int member) {
    if (!queued[member]) {
      queued[member] = true;
      queue[queueLength++] = member;
    }
  }

  /** Where the queued states go on a symbol. */
  private Subset transitions(int symbol, Side side) {
    int character = alphabet.example(symbol);
    int count = 0;
    for (int i = 0; i < queueLength; i++) {
      if (nfa.kind(queue[i]) == Nfa.READ && nfa.reads(queue[i], character)) {
        targets[count++] = nfa.next(queue[i]);
      }
    }
    Arrays.sort(targets, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || targets[i] != targets[distinct - 1]) {
        targets[distinct++] = targets[i];
      }
    }
    return new Subset(Arrays.copyOf(targets, distinct), side);
  }

  private int intern(Subset subset) {
    int state = subsets.size() * width;
    Integer known = states.putIfAbsent(subset, state);
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    if (state + width > matrix.length) {
      matrix = Arrays.copyOf(matrix, state + state / 2 + width);
    }
    Arrays.fill(matrix, state, state + width, UNKNOWN);
    usedBytes += ENTRY_BYTES + (long) Integer.BYTES * (width + subset.members.length);
    return state;
  }

  private void emptyCache() {
    subsets.clear();
    states.clear();
    hashedEdges.clear();
    usedBytes = 0;
    intern(new Subset(new int[0], Side.LINE_EDGE));
    if (anchored) {
      for (Side before : Side.values()) {
        intern(new Subset(new int[] {nfaStart}, before));
      }
    }
  }

  private long edgeKey(int state, int symbol) {
    return (long) state * alphabet.size() + symbol;
  }

  /** The sorted NFA states that the last character led to, and the kind of that character. */
  private static final class Subset {
    final int[] members;
    final Side before;

    Subset(int[] members, Side before) {
      this.members = members;
      this.before = before;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Subset subset
          && before == subset.before
          && Arrays.equals(members, subset.members);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(members) + before.hashCode();
    }
  }
}
