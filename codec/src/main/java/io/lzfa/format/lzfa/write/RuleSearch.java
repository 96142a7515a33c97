package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.spec.ContextRule.NONE;

import io.lzfa.entropy.Histograms;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Seeks the context rules under which a stream's log looks shortest: the best for each guess at
 * what tables cost. It weighs the {@link RuleMenu}, and with effort to spare climbs from the best
 * rules to better {@link RuleNeighbours}.
 */
final class RuleSearch {
  /** What a symbol of a context costs to describe depends on how well the contexts cluster. */
  private static final float[] BITS_PER_SYMBOL = {4, 2.75f, 6, 1, 1.5f, 2, 3.3f, 9};

  /** The first so many guesses lead a climb, and are all that a search without one takes. */
  private static final int LIKELY_GUESSES = 3;

  /** The guess that judges whether to have contexts at all: the parse will adapt to them. */
  private static final int HOPEFUL = 1;

  /** Bounds the time of a climb. */
  private static final int MAX_WEIGHED = 500;

  private final Histograms histograms;
  private final Set<ContextRule> weighed = new HashSet<>();
  private SymbolLog log = new SymbolLog();
  private int sample;
  private float[] guesses = BITS_PER_SYMBOL;

  // For each guess.
  private ContextRule[] best = {};
  private float[] bestBits = {};
  private float[] bits = {};

  private float share;
  private float withoutContexts;

  /** Makes a search that has {@code histograms} as its scratch. */
  RuleSearch(Histograms histograms) {
    this.histograms = histograms;
  }

  /** Searches, and makes {@code shortlist} the best rules, the likeliest first, without repeats. */
  void search(SymbolStream stream, SymbolLog symbols, Effort effort, List<ContextRule> shortlist) {
    log = symbols;
    sample = effort.sample();
    int count = effort.climbs() ? BITS_PER_SYMBOL.length : LIKELY_GUESSES;
    if (best.length != count) {
      guesses = Arrays.copyOf(BITS_PER_SYMBOL, count);
      best = new ContextRule[count];
      bestBits = new float[count];
      bits = new float[count];
    }
    Arrays.fill(best, NONE);
    share = log.sample(NONE, sample, histograms);
    histograms.estimateBits(guesses, bestBits);
    withoutContexts = bestBits[HOPEFUL];
    List<ContextRule> menu = RuleMenu.of(stream);
    int tried = Math.min(effort.rules(), menu.size());
    if (effort.climbs()) {
      weighed.clear();
      weighNew(menu.subList(0, tried));
      climb(stream);
    } else {
      for (int i = 0; i < tried; i++) {
        if (fits(menu.get(i))) {
          weigh(menu.get(i));
        }
      }
    }
    shortlist.clear();
    for (ContextRule rule : best) {
      if (!shortlist.contains(rule)) {
        shortlist.add(rule);
      }
    }
  }

  /** What contexts seem to save on the whole of the last log. */
  float savedBits() {
    return (withoutContexts - bestBits[HOPEFUL]) / share;
  }

  private void climb(SymbolStream stream) {
    Set<ContextRule> visited = new HashSet<>();
    // A view, which changes as better rules are found.
    List<ContextRule> leaders = Arrays.asList(best).subList(0, LIKELY_GUESSES);
    while (!visited.containsAll(leaders)) {
      for (ContextRule leader : leaders) {
        if (visited.add(leader)) {
          weighNew(RuleNeighbours.of(leader, stream));
        }
      }
    }
  }

  private void weighNew(List<ContextRule> rules) {
    for (ContextRule rule : rules) {
      if (fits(rule) && weighed.size() < MAX_WEIGHED && weighed.add(rule)) {
        weigh(rule);
      }
    }
  }

  private boolean fits(ContextRule rule) {
    return rule.contexts() <= log.size();
  }

  private void weigh(ContextRule rule) {
    log.sample(rule, sample, histograms);
    histograms.estimateBits(guesses, bits);
    for (int guess = 0; guess < best.length; guess++) {
      if (bits[guess] < bestBits[guess]) {
        best[guess] = rule;
        bestBits[guess] = bits[guess];
      }
    }
  }
}
