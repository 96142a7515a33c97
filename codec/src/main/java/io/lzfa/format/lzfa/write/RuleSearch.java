package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.spec.ContextRule.NONE;

import io.lzfa.entropy.Histograms;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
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

  private final SymbolLog log;
  private final int sample;
  private final Histograms histograms;
  private final float[] guesses;
  private final Set<ContextRule> weighed = new HashSet<>();

  // For each guess.
  private final ContextRule[] best;
  private final float[] bestBits;

  private final float share;
  private final float withoutContexts;

  /** Searches, with {@code histograms} as its scratch. */
  RuleSearch(SymbolStream stream, SymbolLog log, Effort effort, Histograms histograms) {
    this.log = log;
    this.histograms = histograms;
    sample = effort.sample();
    guesses = effort.climbs() ? BITS_PER_SYMBOL : Arrays.copyOf(BITS_PER_SYMBOL, LIKELY_GUESSES);
    best = new ContextRule[guesses.length];
    Arrays.fill(best, NONE);
    share = log.sample(NONE, sample, histograms);
    bestBits = histograms.estimateBits(guesses);
    withoutContexts = bestBits[HOPEFUL];
    List<ContextRule> menu = RuleMenu.of(stream);
    weigh(menu.subList(0, Math.min(effort.rules(), menu.size())));
    if (effort.climbs()) {
      climb(stream);
    }
  }

  /** The best rules, the likeliest first, without repeats. */
  List<ContextRule> shortlist() {
    return List.copyOf(new LinkedHashSet<>(Arrays.asList(best)));
  }

  /** What contexts seem to save on the whole log. */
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
          weigh(RuleNeighbours.of(leader, stream));
        }
      }
    }
  }

  private void weigh(List<ContextRule> rules) {
    for (ContextRule rule : rules) {
      if (rule.contexts() <= log.size() && weighed.size() < MAX_WEIGHED && weighed.add(rule)) {
        log.sample(rule, sample, histograms);
        float[] bits = histograms.estimateBits(guesses);
        for (int guess = 0; guess < best.length; guess++) {
          if (bits[guess] < bestBits[guess]) {
            best[guess] = rule;
            bestBits[guess] = bits[guess];
          }
        }
      }
    }
  }
}
