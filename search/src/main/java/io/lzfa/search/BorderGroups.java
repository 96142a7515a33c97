package io.lzfa.search;

/**
 * The borders of every prefix of a pattern, in groups (Amir, Landau, Lewenstein and Sokol, section
 * 5.1). Prefixes go by their length. A prefix, its longest border, that one's longest border and so
 * on fall into O(log m) groups of equal period, and the lengths in a group are one period apart.
 */
final class BorderGroups {
  private final int[] period;
  private final int[] nextGroup;

  BorderGroups(byte[] pattern) {
    period = new int[pattern.length + 1];
    nextGroup = new int[pattern.length + 1];
    period[1] = 1;
    int border = 0;
    for (int prefix = 2; prefix <= pattern.length; prefix++) {
      byte last = pattern[prefix - 1];
      while (border > 0 && pattern[border] != last) {
        border -= period[border];
      }
      if (pattern[border] == last) {
        border++;
      }
      period[prefix] = prefix - border;
      nextGroup[prefix] = period[border] == period[prefix] ? nextGroup[border] : border;
    }
  }

  /** The shortest period of a prefix. */
  int period(int prefix) {
    return period[prefix];
  }

  /** The longest border of a prefix that is not in its group; 0 if there is none. */
  int nextGroup(int prefix) {
    return nextGroup[prefix];
  }

  /** The shortest member of the group of a prefix. It is at least one period long. */
  int shortest(int prefix) {
    return nextGroup[prefix] + period[prefix];
  }
}
