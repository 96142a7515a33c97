package io.lzfa.searching;

import io.lzfa.match.FrozenAutomaton;
import io.lzfa.match.LongRepeats;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.HashTable;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What stands before the content, with the indexes that searches need of it, each made once. */
public final class SharedDictionary {
  public static final SharedDictionary NONE = new SharedDictionary(new byte[0]);

  private final byte[] bytes;
  private final Map<HashSettings, HashTable> hashTables = new ConcurrentHashMap<>();
  private final Map<Integer, FrozenAutomaton> automata = new HashMap<>();
  private @Nullable LongRepeats anchors;

  /** Keeps the array, which must not change. */
  public SharedDictionary(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The bytes themselves. Do not change them. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return bytes.length;
  }

  /** The most heap that the indexes for one search take. */
  public long indexMemory(SearchSettings search) {
    if (bytes.length == 0) {
      return 0;
    }
    HashSettings hash = search.hash();
    return LongRepeats.memory(2 * bytes.length)
        + (hash == null
            ? FrozenAutomaton.memory(bytes.length)
            : hash.afterDictionary().memory(bytes.length));
  }

  /** About how many bytes of {@code text[from, to)} lie in long repeats of the dictionary. */
  public int commonBytes(byte[] text, int from, int to) {
    return bytes.length == 0 ? 0 : anchors().commonBytes(text, from, to);
  }

  /** Null if there is no dictionary. It takes no lock once it is made. */
  @Nullable HashTable hashTable(HashSettings settings) {
    HashTable made = bytes.length == 0 ? null : hashTables.get(settings);
    if (made != null || bytes.length == 0) {
      return made;
    }
    return hashTables.computeIfAbsent(settings, key -> key.tableOf(bytes));
  }

  synchronized FrozenAutomaton automaton(int lengthCap) {
    return automata.computeIfAbsent(lengthCap, cap -> new FrozenAutomaton(bytes, cap));
  }

  synchronized LongRepeats anchors() {
    if (anchors == null) {
      anchors = LongRepeats.of(bytes);
    }
    return anchors;
  }
}
