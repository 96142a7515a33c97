package io.lzfa.index.core;

import java.util.Arrays;

/**
 * The transitions of a deterministic automaton over bytes.
 *
 * <p>Each state is a record of ints, whose first two belong to this class:
 *
 * <pre>
 * degree     SHAPE                EDGES
 * 0 or 1     degree, symbol       the target
 * 2 to 48    degree               a list in the pool: groups of four symbols in a word, four targets
 * 49 to 256  degree               a table in the pool: 256 targets
 * </pre>
 *
 * A block's size follows from the degree. Blocks are never reused: when the pool is full, the live
 * ones move to a new pool, so that its size follows what is live, whatever came before.
 */
public class Transitions {
  /** Stands for a state where there is none. */
  public static final int NONE = -1;

  /** The ints at the head of a record that subclasses must leave alone. */
  static final int RESERVED = 2;

  private static final int SHAPE = 0;
  private static final int EDGES = 1;
  private static final int SYMBOLS = 256;
  private static final int GROUP = 5;

  /** Above this a table takes no more room for each transition than the shortest list does. */
  private static final int MAX_LIST = 48;

  private final int stride;
  private int[] pool = new int[0];
  private int poolTop;
  private int limit;
  private int freeStates = NONE;
  private int stateCount;
  private int transitionCount;

  int[] records = new int[0];

  /** An automaton with no states, whose records hold transitions alone. */
  public Transitions() {
    this(RESERVED);
  }

  Transitions(int stride) {
    this.stride = stride;
  }

  /** The most bytes in pools, when the degrees, less one each, add up to {@code forks}. */
  static long poolMemory(long forks, long states) {
    long live = forks * SYMBOLS / MAX_LIST;
    return 2 * Integer.BYTES * poolCapacity(live, states);
  }

  /** The spare room pays for the next move, which reads every record. */
  private static long poolCapacity(long live, long states) {
    return live + live / 2 + states / 4 + 2 * SYMBOLS;
  }

  public final int stateCount() {
    return stateCount;
  }

  public final int transitionCount() {
    return transitionCount;
  }

  /** All states are below this number. */
  final int limit() {
    return limit;
  }

  final void clear() {
    poolTop = 0;
    limit = 0;
    freeStates = NONE;
    stateCount = 0;
    transitionCount = 0;
  }

  /** Adds a state whose record is all zeros. */
  final int addState() {
    int state = freeStates;
    if (state == NONE) {
      state = limit++;
      if (limit * stride > records.length) {
        records = IntList.withRoom(records, limit * stride);
      }
    } else {
      freeStates = records[state * stride + EDGES];
    }
    Arrays.fill(records, state * stride, (state + 1) * stride, 0);
    stateCount++;
    return state;
  }

  /** Adds a state with the transitions of {@code original}. */
  final int addCopy(int original) {
    int state = addState();
    int degree = degree(original);
    int edges = records[original * stride + EDGES];
    if (degree > 1) {
      edges = copyBlock(original, blockSize(degree));
    }
    records[state * stride + SHAPE] = records[original * stride + SHAPE];
    records[state * stride + EDGES] = edges;
    transitionCount += degree;
    return state;
  }

  /** Frees a state and the transitions that leave it. */
  final void removeState(int state) {
    transitionCount -= degree(state);
    stateCount--;
    setShape(state, 0, 0, freeStates);
    freeStates = state;
  }

  final int degree(int state) {
    return records[state * stride + SHAPE] >>> Byte.SIZE;
  }

  /** The target of the transition on {@code symbol}, or {@link #NONE}. */
  public final int next(int state, int symbol) {
    int shape = records[state * stride + SHAPE];
    int edges = records[state * stride + EDGES];
    int degree = shape >>> Byte.SIZE;
    if (degree <= 1) {
      return shape == (1 << Byte.SIZE | symbol) ? edges : NONE;
    }
    int slot = slot(edges, degree, symbol);
    return slot == NONE ? NONE : pool[slot];
  }

  /** The state that a word leads to from the first state, or {@link #NONE}. */
  public final int read(byte[] word) {
    int state = 0;
    for (int i = 0; i < word.length && state != NONE; i++) {
      state = next(state, word[i] & 0xFF);
    }
    return state;
  }

  /** Lists the symbols that leave {@code state}, in no particular order, and counts them. */
  final int symbols(int state, int[] into) {
    int degree = degree(state);
    int edges = records[state * stride + EDGES];
    if (degree == 1) {
      into[0] = records[state * stride + SHAPE] & 0xFF;
    } else if (degree <= MAX_LIST) {
      for (int i = 0; i < degree; i++) {
        into[i] = listSymbol(edges, i);
      }
    } else {
      int count = 0;
      for (int symbol = 0; symbol < SYMBOLS; symbol++) {
        if (pool[edges + symbol] != NONE) {
          into[count++] = symbol;
        }
      }
    }
    return degree;
  }

  /** Changes the target of a transition that exists. */
  final void redirect(int state, int symbol, int target) {
    int degree = degree(state);
    if (degree == 1) {
      records[state * stride + EDGES] = target;
    } else {
      pool[slot(records[state * stride + EDGES], degree, symbol)] = target;
    }
  }

  /** Adds a transition on a symbol that has none. */
  final void add(int state, int symbol, int target) {
    transitionCount++;
    int degree = degree(state);
    if (degree == 0) {
      setShape(state, 1, symbol, target);
      return;
    }
    int block = records[state * stride + EDGES];
    if (degree == 1) {
      int onlyTarget = block;
      block = allocate(GROUP);
      setListEntry(block, 0, records[state * stride + SHAPE] & 0xFF, onlyTarget);
    } else if (degree == MAX_LIST) {
      block = listToTable(state);
    } else if (blockSize(degree + 1) > blockSize(degree)) {
      block = copyBlock(state, blockSize(degree + 1));
    }
    if (degree < MAX_LIST) {
      setListEntry(block, degree, symbol, target);
    } else {
      pool[block + symbol] = target;
    }
    setShape(state, degree + 1, 0, block);
  }

  /** Removes a transition that exists. */
  final void remove(int state, int symbol) {
    transitionCount--;
    int left = degree(state) - 1;
    int block = records[state * stride + EDGES];
    if (left >= MAX_LIST) {
      pool[block + symbol] = NONE;
      block = left == MAX_LIST ? tableToList(state) : block;
    } else if (left > 0) {
      int offset = slot(block, left + 1, symbol) - block;
      int index = offset - offset / GROUP - 1;
      setListEntry(block, index, listSymbol(block, left), pool[listSlot(block, left)]);
    }
    if (left == 1) {
      setShape(state, 1, listSymbol(block, 0), pool[listSlot(block, 0)]);
    } else {
      setShape(state, left, 0, block);
    }
  }

  private void setShape(int state, int degree, int symbol, int edges) {
    records[state * stride + SHAPE] = degree << Byte.SIZE | symbol;
    records[state * stride + EDGES] = edges;
  }

  /** Where a block keeps the target for {@code symbol}; a list may have no such place. */
  private int slot(int block, int degree, int symbol) {
    if (degree > MAX_LIST) {
      return block + symbol;
    }
    int wanted = symbol * 0x01010101;
    for (int first = 0, group = block; first < degree; first += 4, group += GROUP) {
      int difference = pool[group] ^ wanted;
      int zeroBytes = (difference - 0x01010101) & ~difference & 0x80808080;
      if (zeroBytes != 0) {
        int lane = Integer.numberOfTrailingZeros(zeroBytes) >>> 3;
        return first + lane < degree ? group + 1 + lane : NONE;
      }
    }
    return NONE;
  }

  private static int listSlot(int block, int index) {
    return block + (index >>> 2) * GROUP + 1 + (index & 3);
  }

  private int listSymbol(int block, int index) {
    return (pool[block + (index >>> 2) * GROUP] >>> ((index & 3) * Byte.SIZE)) & 0xFF;
  }

  private void setListEntry(int block, int index, int symbol, int target) {
    int group = block + (index >>> 2) * GROUP;
    int shift = (index & 3) * Byte.SIZE;
    pool[group] = (pool[group] & ~(0xFF << shift)) | symbol << shift;
    pool[listSlot(block, index)] = target;
  }

  private int listToTable(int state) {
    int table = allocate(SYMBOLS);
    int list = records[state * stride + EDGES];
    Arrays.fill(pool, table, table + SYMBOLS, NONE);
    for (int i = 0; i < MAX_LIST; i++) {
      pool[table + listSymbol(list, i)] = pool[listSlot(list, i)];
    }
    return table;
  }

  private int tableToList(int state) {
    int list = allocate(blockSize(MAX_LIST));
    int table = records[state * stride + EDGES];
    int count = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      if (pool[table + symbol] != NONE) {
        setListEntry(list, count++, symbol, pool[table + symbol]);
      }
    }
    return list;
  }

  private int copyBlock(int state, int size) {
    int block = allocate(size);
    System.arraycopy(pool, records[state * stride + EDGES], pool, block, blockSize(degree(state)));
    return block;
  }

  private static int blockSize(int degree) {
    if (degree <= 4) {
      return degree <= 1 ? 0 : GROUP;
    }
    return degree > MAX_LIST ? SYMBOLS : Integer.highestOneBit(degree - 1) / 2 * GROUP;
  }

  /** May move every block, so offsets into the pool must be read after it. */
  private int allocate(int size) {
    if (poolTop + size > pool.length) {
      moveToNewPool();
    }
    poolTop += size;
    return poolTop - size;
  }

  private void moveToNewPool() {
    long live = 0;
    for (int state = 0; state < limit; state++) {
      live += blockSize(degree(state));
    }
    int[] moved = new int[(int) poolCapacity(live, limit)];
    poolTop = 0;
    for (int state = 0; state < limit; state++) {
      int size = blockSize(degree(state));
      if (size > 0) {
        System.arraycopy(pool, records[state * stride + EDGES], moved, poolTop, size);
        records[state * stride + EDGES] = poolTop;
        poolTop += size;
      }
    }
    pool = moved;
  }
}
