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
        HashSettings.greedy(12, 5),
        HashSettings.doubleHash(14, 1),
        HashSettings.pairs(14),
        HashSettings.chains(10, 3, Worths.DEAR_LITERALS),
        HashSettings.chains(14, 12, Worths.FEW_COPIES));
  }

  @ParameterizedTest
  @MethodSource("hashSettings")
  void theHashParsersSpellTheirInput(HashSettings settings) {
    HashParser parser = settings.create(WINDOW);
    int copies = 0;
    for (int trial = 0; trial < 45; trial++) {
      byte[] text = text(1 + random.nextInt(20_000), 4 << trial % 9);
      Sequences parse = new Sequences();
      parser.start(
          text, 0, 0, trial % 2 == 0 ? HashParser.UNBOUNDED : random.nextInt(text.length), null);
      for (int from = 0, step = step(); from < text.length; from += step) {
        parser.parse(text, from, Math.min(text.length, from + step), parse);
      }
      assertSpells(parse, text);
      copies += parse.size();
    }
    assertThat(copies).isGreaterThan(1000);
  }

  /** The texts are alike, so stale entries have the right tags; and the counters run out twice. */
  @ParameterizedTest
  @MethodSource("hashSettings")
  void aUsedHashParserInARangeParsesLikeANewOne(HashSettings settings) {
    byte[] all = text(40_000, 16);
    HashParser used = settings.create(1 << 20);
    for (int trial = 0; trial < 60; trial++) {
      int length = 1 + random.nextInt(2 << random.nextInt(13));
      int from = random.nextInt(all.length - length);
      int expected = trial % 3 == 0 ? 1 << 20 : length;
      Sequences inRange = new Sequences();
      used.start(all, from, from, expected, null);
      used.parse(all, from, from + length, inRange);

      byte[] alone = Arrays.copyOfRange(all, from, from + length);
      Sequences fresh = new Sequences();
      HashParser parser = settings.create(1 << 20);
      parser.start(alone, 0, 0, expected, null);
      parser.parse(alone, 0, length, fresh);
      assertThat(Arrays.copyOf(inRange.fields(), Sequences.FIELDS * inRange.size()))
          .isEqualTo(Arrays.copyOf(fresh.fields(), Sequences.FIELDS * fresh.size()));
    }
  }

  @ParameterizedTest
  @MethodSource("hashSettings")
  void aDictionarysTableFollowsItsSizeAndIsOnlyRead(HashSettings usual) {
    HashSettings settings = usual.afterDictionary();
    byte[] text = new byte[500];
    random.nextBytes(text);
    System.arraycopy(text, 100, text, 400, 100);
    HashTable shared = settings.tableOf(Arrays.copyOf(text, 400));
    assertThat(shared.entries.length).isLessThanOrEqualTo(4096);
    int[] before = shared.entries.clone();
    HashParser parser = settings.create(WINDOW);
    parser.start(text, 0, 400, 100, shared);
    Sequences parse = new Sequences();
    parser.parse(text, 400, 500, parse);
    assertThat(parse.length(0)).isEqualTo(100);
    assertThat(parse.distance(0)).isEqualTo(300);
    assertThat(shared.entries).isEqualTo(before);
  }

  @Test
  void theLazyParserLooksPastANearerMatchThatIsShort() {
    byte[] text = new byte[300];
    random.nextBytes(text);
    System.arraycopy(text, 10, text, 70, 6);
    System.arraycopy(text, 10, text, 130, 11);
    HashParser parser = HashSettings.pairs(14).create(WINDOW);
    parser.start(text, 0, 130, HashParser.UNBOUNDED, null);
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
    parser.startText(0, text.length, null);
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
