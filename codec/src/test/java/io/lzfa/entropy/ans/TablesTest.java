package io.lzfa.entropy.ans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.BinaryDecoder;
import io.lzfa.entropy.binary.BinaryEncoder;
import io.lzfa.entropy.bits.BackwardBitWriter;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  private final Random random = new Random(1);

  @Test
  void frequenciesFillTheStatesAndFollowTheLevels() {
    for (int trial = 0; trial < 1000; trial++) {
      int[] levels = levels(1 + random.nextInt(256));
      int[] frequencies = new int[levels.length];
      setOf(new byte[1], new int[][] {levels}).frequencies(0, 1024, frequencies);

      assertThat(Arrays.stream(frequencies).sum()).isEqualTo(1024);
      assertThat(Arrays.stream(frequencies).map(Integer::signum).toArray())
          .isEqualTo(Arrays.stream(levels).map(Integer::signum).toArray());
      double total = Arrays.stream(levels).map(level -> level * level).sum();
      assertThat(
              IntStream.range(0, levels.length)
                  .filter(s -> frequencies[s] > 2 + 1024 * levels[s] * levels[s] / total))
          .as("symbols with more than their share")
          .isEmpty();
    }
  }

  @Test
  void aSymbolSeenOnceInAMillionKeepsAState() {
    int[] frequencies = new int[3];
    new TableSet().setSingle(new int[] {1 << 20, 0, 1}).frequencies(0, 1024, frequencies);
    assertThat(frequencies).containsExactly(1023, 0, 1);
  }

  @Test
  void descriptionsComeBack() throws MalformedDataException {
    TableSet[] sets = new TableSet[60];
    BinaryEncoder encoder = new BinaryEncoder();
    TableSetCodec writer = new TableSetCodec(encoder);
    for (int i = 0; i < sets.length; i++) {
      sets[i] = tableSet(i == 0 ? 64 : 1 + random.nextInt(20), 1 + random.nextInt(256));
      writer.write(sets[i], 1 + i % 4);
    }
    int length = encoder.finish();

    BinaryDecoder decoder = new BinaryDecoder(encoder.bytes(), 0, length);
    TableSet reused = new TableSet();
    TableSetCodec reader = new TableSetCodec(decoder);
    for (int i = 0; i < sets.length; i++) {
      TableSet read = reader.read(sets[i].contexts(), sets[i].alphabet(), 1 + i % 4, 64, reused);
      assertThat(map(read)).isEqualTo(map(sets[i]));
      assertThat(levelsOf(read)).isDeepEqualTo(levelsOf(sets[i]));
    }
    decoder.finish();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void clusteringJoinsLikeContextsAndSeparatesUnlikeOnes(int rounds) {
    Histograms histograms = new Histograms();
    histograms.reset(32, 32 * 500);
    for (int i = 0; i < 32 * 500; i++) {
      histograms.add(i % 32, 6 * (i % 4) + random.nextInt(12));
    }
    assertThat(map(new Clustering().fit(histograms, 30, 64, rounds, 0, new TableSet())))
        .isEqualTo(IntStream.range(0, 32).map(context -> context % 4).toArray());
    assertThat(new Clustering().fit(histograms, 30, 2, rounds, 0, new TableSet()).tables())
        .isEqualTo(2);
    assertThat(new Clustering().fit(histograms, 30, 64, rounds, 100_000, new TableSet()).tables())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"10, 0.2", "10, 1", "10, 5", "10, 20", "9, 0.2", "9, 1", "9, 5"})
  void ansRestoresSymbolsAndComesNearTheirEntropy(int stateBits, double spread)
      throws MalformedDataException {
    AnsRegister ans = new AnsRegister(stateBits);
    int[] symbols =
        random.doubles(50_000).mapToInt(u -> (int) Math.min(255, -spread * Math.log(u))).toArray();
    int[] counts = new int[256];
    Arrays.stream(symbols).forEach(symbol -> counts[symbol]++);
    TableSet set = new TableSet().setSingle(counts);

    byte[] bytes = encode(ans, set, symbols);
    assertThat(decode(ans, set, bytes, symbols.length)).isEqualTo(symbols);
    double entropy =
        Arrays.stream(symbols)
            .mapToDouble(s -> -Math.log(counts[s] / 50_000.0) / Math.log(2))
            .average()
            .orElseThrow();
    // Rare symbols take a whole state each, which costs most where the tail is long.
    assertThat(8.0 * bytes.length / symbols.length)
        .isCloseTo(entropy, within(0.01 + 0.02 * entropy));
  }

  private static byte[] encode(AnsRegister ans, TableSet set, int[] symbols) {
    AnsEncodingTables tables = new AnsEncodingTables(ans);
    tables.build(set);
    AnsWriter writer = new AnsWriter(ans);
    writer.reset();
    for (int i = symbols.length - 1; i >= 0; i--) {
      writer.put(tables, symbols[i]);
      writer.bits.flush();
    }
    BackwardBitWriter bits = writer.finish();
    byte[] bytes = new byte[bits.finish()];
    bits.copyTo(bytes, 0);
    return bytes;
  }

  private static int[] decode(AnsRegister ans, TableSet set, byte[] bytes, int count)
      throws MalformedDataException {
    int[] entries = new int[ans.states()];
    new AnsStates(ans).buildDecodingTables(set, entries, 0);
    BitCursor cursor = new BitCursor(ans);
    cursor.open(Arrays.copyOf(bytes, bytes.length + Long.BYTES), 0, bytes.length);
    int[] symbols = new int[count];
    for (int i = 0; i < count; i++) {
      long register = ans.fill(cursor.register, BitCursor.bitsAt(cursor.bytes, cursor.position));
      int entry = entries[ans.state(register)];
      cursor.register = AnsRegister.step(register, ans.turn(entry));
      cursor.position += AnsRegister.bitsUsed(ans.turn(entry));
      symbols[i] = AnsRegister.symbol(entry);
    }
    cursor.close();
    return symbols;
  }

  private int[] levels(int alphabet) {
    int bound = 2 << random.nextInt(8);
    int sparseness = 1 + random.nextInt(8);
    int[] levels = new int[alphabet];
    Arrays.setAll(levels, s -> random.nextInt(sparseness) == 0 ? random.nextInt(bound) : 0);
    levels[random.nextInt(alphabet)] = 1 + random.nextInt(255);
    return levels;
  }

  /** Tables are numbered in order of first use, as the codec expects. */
  private TableSet tableSet(int tables, int alphabet) {
    byte[] map = new byte[1 << random.nextInt(11)];
    int highest = 0;
    for (int context = 1; context < map.length; context++) {
      int table =
          random.nextBoolean() ? map[context - 1] : random.nextInt(Math.min(highest + 2, tables));
      map[context] = (byte) table;
      highest = Math.max(highest, table);
    }
    return setOf(
        map, IntStream.range(0, tables).mapToObj(t -> levels(alphabet)).toArray(int[][]::new));
  }

  private static TableSet setOf(byte[] map, int[][] levels) {
    TableSet set = new TableSet();
    set.reset(map.length, levels.length, levels[0].length);
    System.arraycopy(map, 0, set.map(), 0, map.length);
    for (int table = 0; table < levels.length; table++) {
      System.arraycopy(levels[table], 0, set.levels(table), 0, levels[table].length);
    }
    return set;
  }

  private static int[][] levelsOf(TableSet set) {
    return IntStream.range(0, set.tables())
        .mapToObj(table -> Arrays.copyOf(set.levels(table), set.alphabet()))
        .toArray(int[][]::new);
  }

  private static int[] map(TableSet set) {
    return IntStream.range(0, set.contexts()).map(set::tableOf).toArray();
  }
}
