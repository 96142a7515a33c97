package io.lzfa.format.deflate.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the pruner and the lattice against a shortest path over every copy that there is. */
class LatticeTest {
  /** Up to here, the pruner tries every length. */
  private static final int LONGEST = 34;

  private final Random random = new Random(1);

  @Test
  void atThePrunersPricesTheParseIsACheapestOne() {
    for (int i = 0; i < 60; i++) {
      byte[] text =
          i % 2 == 0 ? Samples.text(600, i) : Contents.letters(400, 1 + random.nextInt(5), random);
      Prices prices = randomPrices();
      Lattice lattice = prune(text, prices, random.nextInt(8));
      assertThat(parse(text, lattice, prices)).isEqualTo(leastCost(text, prices));
    }
  }

  @Test
  void aWiderMarginFollowsOtherPricesBetter() {
    int[] excess = new int[3];
    for (int i = 0; i < 10; i++) {
      byte[] text = Samples.text(600, i);
      Prices prices = randomPrices();
      Prices later = randomPrices();
      for (int width = 0; width < excess.length; width++) {
        excess[width] +=
            parse(text, prune(text, prices, 6 * width), later) - leastCost(text, later);
      }
    }
    assertThat(excess[1]).isLessThan(excess[0] / 4);
    assertThat(excess[2]).isBetween(0, excess[1]);
  }

  /** A farther distance is never cheaper, so the nearest match of each length is enough. */
  private Prices randomPrices() {
    Prices prices = new Prices();
    prices.setFromCode(Alphabet.fixedLengths());
    for (int symbol = 0; symbol < Alphabet.FIRST_DISTANCE; symbol++) {
      prices.add(symbol, -5 * random.nextFloat());
    }
    return prices;
  }

  private static int lengthBefore(byte[] text, int end, int distance) {
    int length = 0;
    while (length < Math.min(LONGEST, end - distance)
        && text[end - 1 - length] == text[end - 1 - length - distance]) {
      length++;
    }
    return length;
  }

  private static Lattice prune(byte[] text, Prices prices, int margin) {
    Copies copies = new Copies();
    copies.reservePositions(text.length);
    for (int end = 1; end <= text.length; end++) {
      int listed = Alphabet.MIN_LENGTH - 1;
      for (int distance = 1; distance < end; distance++) {
        int length = lengthBefore(text, end, distance);
        if (length > listed) {
          copies.add(Tokens.copy(length, distance));
          listed = length;
        }
      }
      copies.endPosition();
    }
    Lattice lattice = new Lattice();
    new Pruner(copies, margin).prune(text, 0, text.length, prices, lattice);
    return lattice;
  }

  /** Checks that the lattice's parse spells the text, and returns its cost. */
  private static int parse(byte[] text, Lattice lattice, Prices prices) {
    int[] counts = new int[Alphabet.SIZE];
    lattice.parse(0, text.length, prices, counts);
    Tokens tokens = new Tokens();
    lattice.addTo(tokens);
    byte[] spelled = new byte[text.length];
    int at = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int token = tokens.get(i);
      for (int end = at + Tokens.length(token); at < end; at++) {
        spelled[at] =
            Tokens.length(token) == 1 ? (byte) token : spelled[at - Tokens.distance(token)];
      }
    }
    assertThat(spelled).isEqualTo(text);
    return prices.of(counts);
  }

  private static int leastCost(byte[] text, Prices prices) {
    int[] costs = new int[text.length + 1];
    for (int end = 1; end <= text.length; end++) {
      costs[end] = costs[end - 1] + prices.ofToken(Tokens.literal(text[end - 1]));
      for (int distance = 1; distance < end; distance++) {
        for (int length = lengthBefore(text, end, distance);
            length >= Alphabet.MIN_LENGTH;
            length--) {
          int cost = costs[end - length] + prices.ofToken(Tokens.copy(length, distance));
          costs[end] = Math.min(costs[end], cost);
        }
      }
    }
    return costs[text.length];
  }
}
