package io.lzfa.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.lz77.RepeatDistances;
import io.lzfa.match.FinderKind;
import io.lzfa.match.LongRepeats;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {
  private static final int WINDOW = 1024;

  private final Random random = new Random(1);

  /** Repeats are priced out: with them the parser is a heuristic, and without them exact. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theOptimalParserFindsAShortestPath(int arrivals) {
    FixedPrices prices = new FixedPrices(100);
    for (int trial = 0; trial < 300; trial++) {
      byte[] text = text(1 + random.nextInt(120), 20);
      Sequences parse =
          parse(text, prices, 255, new ParserSettings(arrivals, 255, 512), text.length);
      assertSpells(parse, text);
      assertThat(price(parse, prices))
          .as(Arrays.toString(text))
          .isEqualTo(lowestPrice(text, prices));
    }
  }

  @Test
  void theOptimalParserBridgesAChangedByteWithARepeat() {
    byte[] text = new byte[80];
    for (int at = 0; at < text.length; at++) {
      text[at] = (byte) (at == 77 ? 99 : at % 40);
    }
    // Two bytes do not pay for a new distance.
    assertThat(parse(text, new FixedPrices(100), 255, new ParserSettings(1, 4, 512), 80).size())
        .isEqualTo(1);
    assertThat(parse(text, new FixedPrices(2), 255, new ParserSettings(1, 4, 512), 80).size())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"16, 1, 1, 24", "32, 1, 4, 64", "48, 2, 6, 128", "160, 4, 16, 512"})
  void theOptimalParserSpellsItsInput(int cap, int arrivals, int starts, int nice) {
    for (int trial = 0; trial < 9; trial++) {
      byte[] text = text(9000, 4 << trial % 9);
      ParserSettings settings = new ParserSettings(arrivals, starts, nice);
      assertSpells(parse(text, new FixedPrices(3), cap, settings, step()), text);
    }
  }

  static List<HashSettings> hashSettings() {
    return List.of(
        HashSettings.greedy(14),
        HashSettings.doubleHash(14),
        HashSettings.pairs(14),
        HashSettings.rows(14, 4),
        HashSettings.rows(14, 32));
  }

  @ParameterizedTest
  @MethodSource("hashSettings")
  void theHashParsersSpellTheirInput(HashSettings settings) {
    HashParser parser = settings.create(WINDOW);
    int copies = 0;
    for (int trial = 0; trial < 45; trial++) {
      byte[] text = text(1 + random.nextInt(20_000), 4 << trial % 9);
      Sequences parse = new Sequences();
      parser.reset();
      for (int from = 0, step = step(); from < text.length; from += step) {
        parser.parse(text, from, Math.min(text.length, from + step), parse);
      }
      assertSpells(parse, text);
      copies += parse.size();
    }
    assertThat(copies).isGreaterThan(1000);
  }

  /** A parser puts back only the buckets that it has touched, so it must know them all. */
  @ParameterizedTest
  @MethodSource("hashSettings")
  void aHashParserGetsBackItsDictionarysTable(HashSettings settings) {
    byte[] text = text(4000, 64);
    int start = 3000;
    int[] shared = settings.create(WINDOW).tableOf(Arrays.copyOf(text, start));
    HashParser parser = settings.create(WINDOW);
    parser.startFrom(shared);
    parser.parse(text, start, text.length, new Sequences());
    assertThat(parser.table).isNotEqualTo(shared);
    parser.startFrom(shared);
    assertThat(parser.table).isEqualTo(shared);
  }

  @Test
  void thePairParserLooksPastANearerMatchThatIsShort() {
    byte[] text = new byte[300];
    random.nextBytes(text);
    System.arraycopy(text, 10, text, 70, 6);
    System.arraycopy(text, 10, text, 130, 11);
    HashParser parser = HashSettings.pairs(14).create(WINDOW);
    parser.reset();
    parser.index(text, 0, 130);
    Sequences parse = new Sequences();
    // One position has enough bytes after it to be searched.
    parser.parse(text, 130, 140, parse);
    assertThat(parse.size()).isEqualTo(1);
    assertThat(parse.length(0)).isEqualTo(10);
    assertThat(parse.distance(0)).isEqualTo(120);
  }

  @Test
  void theSparseParserSpellsItsInputAtNearlyTheLowestPrice() {
    FixedPrices prices = new FixedPrices(100);
    long paid = 0;
    long lowest = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] text = text(1 + random.nextInt(600), 60);
      Sequences parse = parseSparsely(text, prices, text.length);
      assertSpells(parse, text);
      paid += price(parse, prices);
      lowest += lowestPrice(text, prices);
    }
    assertThat(paid).isBetween(lowest, lowest * 115 / 100);
    for (int trial = 0; trial < 45; trial++) {
      byte[] text = text(1 + random.nextInt(20_000), 4 << trial % 9);
      assertSpells(parseSparsely(text, new FixedPrices(3), step()), text);
    }
  }

  private static Sequences parseSparsely(byte[] text, PriceModel prices, int step) {
    LongRepeats repeats = new LongRepeats(WINDOW);
    SparseParser parser =
        new SparseParser(
            prices, WINDOW, HashSettings.rows(14, 16), new ParserSettings(1, 1, 48), repeats);
    parser.reset(0, new RepeatDistances(1, 2, 4));
    Sequences parse = new Sequences();
    for (int from = 0; from < text.length; from += step) {
      int to = Math.min(text.length, from + step);
      repeats.scan(text, from, to);
      parser.parse(text, from, to, parse);
    }
    return parse;
  }

  private static int price(Sequences parse, FixedPrices prices) {
    int price = parse.trailingLiterals() * FixedPrices.LITERAL;
    for (int i = 0; i < parse.size(); i++) {
      price += parse.run(i) * FixedPrices.LITERAL + prices.copy(parse.length(i), parse.distance(i));
    }
    return price;
  }

  private static Sequences parse(
      byte[] text, PriceModel prices, int cap, ParserSettings settings, int step) {
    MatchFinder finder = FinderKind.CANONICAL.create(WINDOW, cap, 0);
    OptimalParser parser = new OptimalParser(prices, cap, settings);
    parser.reset(0, new RepeatDistances(1, 2, 4));
    Matches matches = new Matches(cap);
    Sequences parse = new Sequences();
    for (int from = 0; from < text.length; from += step) {
      int to = Math.min(text.length, from + step);
      matches.clear(from);
      finder.find(text, from, to, to, matches);
      parser.parse(text, from, to, matches, parse);
    }
    return parse;
  }

  private static int lowestPrice(byte[] text, FixedPrices prices) {
    int[] rest = new int[text.length + 1];
    for (int at = text.length - 1; at >= 0; at--) {
      rest[at] = FixedPrices.LITERAL + rest[at + 1];
      for (int distance = 1; distance <= at; distance++) {
        for (int end = at; end < text.length && text[end] == text[end - distance]; end++) {
          rest[at] = Math.min(rest[at], prices.copy(end + 1 - at, distance) + rest[end + 1]);
        }
      }
    }
    return rest[0];
  }

  private static void assertSpells(Sequences parse, byte[] text) {
    int at = 0;
    for (int i = 0; i < parse.size(); i++) {
      at += parse.run(i);
      int source = at - parse.distance(i);
      int length = parse.length(i);
      assertThat(length).isPositive();
      assertThat(parse.distance(i)).isBetween(1, Math.min(WINDOW, at));
      assertThat(Arrays.mismatch(text, at, at + length, text, source, source + length))
          .isEqualTo(-1);
      at += length;
    }
    assertThat(at + parse.trailingLiterals()).isEqualTo(text.length);
  }

  private int step() {
    return 1 + random.nextInt(1 << (4 + random.nextInt(11)));
  }

  /** Letters of a small alphabet, and copies from inside and outside the window. */
  private byte[] text(int length, int longestCopy) {
    byte[] text = new byte[length];
    int letters = 2 + random.nextInt(12);
    for (int at = 0; at < length; ) {
      text[at++] = (byte) random.nextInt(letters);
      int distance = 1 + random.nextInt(Math.min(at, 2 << random.nextInt(12)));
      int end = random.nextBoolean() ? at : Math.min(length, at + random.nextInt(longestCopy));
      for (; at < end; at++) {
        text[at] = text[at - distance];
      }
    }
    return text;
  }
}
