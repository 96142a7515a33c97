package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.spec.ContextRule.NONE;
import static io.lzfa.format.lzfa.spec.ContextRule.field;
import static io.lzfa.format.lzfa.spec.Words.DISTANCE;
import static io.lzfa.format.lzfa.spec.Words.HEAD;
import static io.lzfa.format.lzfa.spec.Words.KIND_BITS;
import static io.lzfa.format.lzfa.spec.Words.LENGTH;
import static io.lzfa.format.lzfa.spec.Words.POSITION;
import static io.lzfa.format.lzfa.spec.Words.PREDICTED;
import static io.lzfa.format.lzfa.spec.Words.PREVIOUS;
import static io.lzfa.format.lzfa.spec.Words.SECOND_PREVIOUS;

import io.lzfa.entropy.Histograms;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The context rules that the encoder weighs, the most widely useful first. The format allows any.
 */
final class RuleMenu {
  /** What a symbol of a context costs to describe depends on how well the contexts cluster. */
  private static final float[] BITS_PER_SYMBOL = {4, 2.75f, 6};

  /** The guess that judges whether to have contexts at all: the parse will adapt to them. */
  private static final int HOPEFUL = 1;

  private static final List<ContextRule> HEADS_AND_LENGTHS =
      List.of(
          field(HEAD, 8),
          field(LENGTH, 7).and(HEAD, KIND_BITS),
          field(HEAD, 8).and(POSITION, 2),
          field(HEAD, 4),
          field(HEAD, 5).and(LENGTH, 5),
          field(HEAD, 4).and(POSITION, 4));

  private static final List<ContextRule> DISTANCES =
      List.of(
          field(LENGTH, 7),
          field(DISTANCE, 7),
          field(LENGTH, 7).and(HEAD + KIND_BITS, 3),
          field(LENGTH, 7).and(POSITION, 2),
          field(DISTANCE + 2, 5).and(LENGTH, 5));

  private static final List<ContextRule> LOW_BITS =
      List.of(
          field(DISTANCE, 7),
          field(LENGTH, 7),
          field(DISTANCE, 7).and(POSITION, 2),
          field(DISTANCE, 6).and(LENGTH, 4),
          field(POSITION, 4));

  private static final List<ContextRule> LITERALS =
      List.of(
          field(PREVIOUS, 8),
          field(POSITION, 2).asRelative(),
          field(SECOND_PREVIOUS, 8).and(POSITION, 1),
          field(PREDICTED, 8),
          field(PREVIOUS, 8).and(POSITION, 2),
          field(PREVIOUS, 8).and(SECOND_PREVIOUS + 5, 2),
          field(PREDICTED, 8).and(POSITION, 2),
          field(PREDICTED, 8).asRelative(),
          field(PREVIOUS, 8).asRelative(),
          field(PREVIOUS + 4, 4).and(POSITION, 4),
          field(PREVIOUS + 5, 3),
          field(PREVIOUS + 3, 5).and(SECOND_PREVIOUS + 3, 5),
          field(PREVIOUS + 3, 5).and(PREDICTED + 3, 5),
          field(POSITION, 4).asRelative());

  /** Rules, the likeliest first, and the bits that it seems to save. */
  record Shortlist(List<ContextRule> rules, float savedBits) {}

  private RuleMenu() {}

  /**
   * The rules, of no context and those that the effort allows, under which a log looks shortest:
   * the best for each guess at what tables cost, without repeats.
   */
  static Shortlist shortlist(
      SymbolStream stream, SymbolLog log, Effort effort, Histograms histograms) {
    ContextRule[] best = new ContextRule[BITS_PER_SYMBOL.length];
    Arrays.fill(best, NONE);
    float share = log.sample(NONE, effort.sample(), histograms);
    float[] bestBits = histograms.estimateBits(BITS_PER_SYMBOL);
    float withoutContexts = bestBits[HOPEFUL];
    List<ContextRule> menu = menu(stream);
    for (ContextRule rule : menu.subList(0, Math.min(effort.rules(), menu.size()))) {
      if (rule.contexts() <= log.size()) {
        log.sample(rule, effort.sample(), histograms);
        float[] bits = histograms.estimateBits(BITS_PER_SYMBOL);
        for (int guess = 0; guess < best.length; guess++) {
          if (bits[guess] < bestBits[guess]) {
            best[guess] = rule;
            bestBits[guess] = bits[guess];
          }
        }
      }
    }
    return new Shortlist(
        List.copyOf(new LinkedHashSet<>(Arrays.asList(best))),
        (withoutContexts - bestBits[HOPEFUL]) / share);
  }

  private static List<ContextRule> menu(SymbolStream stream) {
    return switch (stream) {
      case HEAD, LENGTH -> HEADS_AND_LENGTHS;
      case DISTANCE -> DISTANCES;
      case LOW_BITS -> LOW_BITS;
      case FIRST_LITERAL, LATER_LITERAL -> LITERALS;
    };
  }
}
