package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import io.lzfa.reference.ArithmeticCode.Counter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The description of a table-coded block: its layout, and the rule and tables of each alphabet. */
final class Description {
  final int sequences;
  final int lowBits;
  final Alphabet heads;
  final Alphabet lengths;
  final Alphabet distances;
  final Alphabet lows;
  final Alphabet firstLiterals;
  final Alphabet laterLiterals;

  private final ArithmeticCode code;
  private final Set<Feature> seen;
  private final boolean plain;
  private final int maxTables;
  private final Map<List<Integer>, Counter> widthCounters = new HashMap<>();
  private final Map<List<Integer>, Counter> secondBitCounters = new HashMap<>();

  /** Some bits of one of the four context bytes. */
  record Field(int bits, int shift) {
    int of(int[] contextBytes) {
      return (contextBytes[shift / 8] >> shift % 8) % (1 << bits);
    }
  }

  record Alphabet(Field low, Field high, boolean relative, int[] map, Table[] tables) {
    int read(BitStream stream, int... contextBytes) {
      int context = low.of(contextBytes) + (high.of(contextBytes) << low.bits);
      int symbol = stream.symbol(tables[map[context]]);
      return relative ? (symbol + contextBytes[2]) % 256 : symbol;
    }
  }

  Description(byte[] bytes, int contentLength, Set<Feature> seen) {
    this.seen = seen;
    code = new ArithmeticCode(bytes);
    sequences = code.raw(21);
    plain = code.raw(1) == 1;
    lowBits = plain ? 0 : 4 * code.raw(1);
    maxTables = contentLength / 1024;

    heads = alphabet(4 * Scale.RUN.slots, 4, false);
    lengths = alphabet(Scale.LENGTH.slots, 1, false);
    distances = alphabet(lowBits > 0 ? 96 : Scale.DISTANCE.slots, 1, false);
    lows = lowBits > 0 ? alphabet(16, 1, false) : null;
    firstLiterals = alphabet(256, 1, true);
    laterLiterals = plain ? firstLiterals : alphabet(256, 1, true);
    code.end();
    note(Feature.PLAIN_TABLES, plain);
  }

  private Alphabet alphabet(int size, int stride, boolean literals) {
    Field low = field();
    Field high = field();
    boolean relative = !plain && literals && code.raw(1) == 1;
    require(low.bits + high.bits <= 10, "a context has at most 10 bits");
    require(
        high.bits == 0 || (low.bits > 0 && low.shift / 8 != high.shift / 8),
        "a high field goes with a low field from another byte");
    int count = 1 + code.raw(6);
    require(count <= maxTables, "the content pays for the tables");
    int contexts = 1 << (low.bits + high.bits);
    require(count <= contexts, "there are no more tables than contexts");
    int[] map = map(contexts, count);
    int used = 1 + code.raw(8);
    require(used <= size, "the symbols are in the alphabet");

    note(Feature.CONTEXTS, count > 1);
    note(Feature.TWO_FIELD_RULE, count > 1 && high.bits > 0);
    note(Feature.RELATIVE_LITERALS, relative);
    return new Alphabet(
        low, high, relative, map, tables(count, used, stride, literals ? 1024 : 512));
  }

  private Field field() {
    int bits = plain ? 0 : code.raw(4);
    int shift = bits == 0 ? 0 : code.raw(5);
    require(shift % 8 + bits <= 8, "a field lies within one byte");
    return new Field(bits, shift);
  }

  private int[] map(int contexts, int tables) {
    Map<List<Integer>, Counter> same = new HashMap<>();
    Map<List<Integer>, Counter> tree = new HashMap<>();
    Counter fresh = new Counter();
    int[] map = new int[contexts];
    int highest = 0;
    int recent = 0;
    for (int context = 1; tables > 1 && context < contexts; context++) {
      int isSame = bit(same, recent);
      recent = (2 * recent + isSame) % 4;
      if (isSame == 1) {
        map[context] = map[context - 1];
      } else if (highest + 1 < tables && code.bit(fresh) == 1) {
        map[context] = ++highest;
      } else {
        int node = 1;
        for (int i = 0; i < width(tables - 1); i++) {
          node = 2 * node + bit(tree, node);
        }
        map[context] = node - (1 << width(tables - 1));
        require(map[context] < tables, "the map names tables that exist");
      }
    }
    return map;
  }

  private Table[] tables(int count, int used, int stride, int states) {
    Table[] tables = new Table[count];
    int[] mean = new int[used];
    for (int t = 0; t < count; t++) {
      int[] level = new int[used];
      for (int s = 0; s < used; s++) {
        int local =
            (s >= stride ? 2 * level[s - stride] : 0)
                + (s >= 2 * stride ? level[s - 2 * stride] : 0);
        level[s] = level(t == 0 ? 8 : Math.min(width(mean[s]), 7), local);
        mean[s] = t == 0 ? 4 * level[s] : 3 * mean[s] / 4 + level[s];
      }
      tables[t] = new Table(level, states);
    }
    return tables;
  }

  private int level(int earlier, int local) {
    int w = 0;
    while (w < 8 && bit(widthCounters, earlier, Math.min(width(local), 7), w) == 1) {
      w++;
    }
    if (w < 2) {
      return w;
    }
    int side = Math.max(1, Math.min(local / 3 >> (w - 2), 3));
    return ((2 + bit(secondBitCounters, w, side)) << (w - 2)) + code.raw(w - 2);
  }

  private int bit(Map<List<Integer>, Counter> counters, Integer... index) {
    return code.bit(counters.computeIfAbsent(List.of(index), unused -> new Counter()));
  }

  private static int width(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  private void note(Feature feature, boolean used) {
    if (used) {
      seen.add(feature);
    }
  }
}
