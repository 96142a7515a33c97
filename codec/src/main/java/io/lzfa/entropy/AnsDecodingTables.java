package io.lzfa.entropy;

/**
 * The tANS decoding tables of one {@link TableSet}. The entry for a context and a state is {@code
 * entries()[offsets()[context] + state]}:
 *
 * <pre>base of the next state &lt;&lt; 16 | symbol &lt;&lt; 8 | bits to add to the base</pre>
 */
public final class AnsDecodingTables {
  private final AnsStates states = new AnsStates();
  private int[] entries = new int[0];
  private int[] offsets = new int[0];

  public void build(TableSet set, int tableLog) {
    int size = 1 << tableLog;
    if (entries.length < set.tables() * size) {
      entries = new int[Integer.highestOneBit(2 * set.tables() - 1) * size];
    }
    if (offsets.length < set.contexts()) {
      offsets = new int[set.contexts()];
    }
    for (int context = 0; context < set.contexts(); context++) {
      offsets[context] = set.tableOf(context) << tableLog;
    }
    for (int table = 0; table < set.tables(); table++) {
      states.spread(set, table, tableLog);
      fill(table << tableLog, tableLog);
    }
  }

  private void fill(int offset, int tableLog) {
    int[] next = states.frequencies;
    int size = 1 << tableLog;
    for (int state = 0; state < size; state++) {
      int symbol = states.symbolOf[state] & 0xFF;
      int rank = next[symbol]++;
      int bits = Integer.numberOfLeadingZeros(rank) - (31 - tableLog);
      entries[offset + state] = ((rank << bits) - size) << 16 | symbol << 8 | bits;
    }
  }

  public int[] entries() {
    return entries;
  }

  public int[] offsets() {
    return offsets;
  }

  public static int symbol(int entry) {
    return (entry >>> 8) & 0xFF;
  }

  public static int bitCount(int entry) {
    return entry & 0xFF;
  }

  /** The state after an entry, given the next bits of the stream, lowest first. */
  public static int nextState(int entry, long bits) {
    return (entry >>> 16) + ((int) bits & ((1 << entry) - 1)); // Shifts count modulo 32.
  }
}
