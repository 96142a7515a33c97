package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.spec.ContextRule.field;
import static io.lzfa.format.lzfa.spec.Words.DISTANCE;
import static io.lzfa.format.lzfa.spec.Words.HEAD;
import static io.lzfa.format.lzfa.spec.Words.KIND_BITS;
import static io.lzfa.format.lzfa.spec.Words.LENGTH;
import static io.lzfa.format.lzfa.spec.Words.POSITION;
import static io.lzfa.format.lzfa.spec.Words.PREDICTED;
import static io.lzfa.format.lzfa.spec.Words.PREVIOUS;
import static io.lzfa.format.lzfa.spec.Words.SECOND_PREVIOUS;

import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import java.util.List;

/** The context rules that a {@link RuleSearch} starts with, the most widely useful first. */
final class RuleMenu {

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

  private RuleMenu() {}

  static List<ContextRule> of(SymbolStream stream) {
    return switch (stream) {
      case HEAD, LENGTH -> HEADS_AND_LENGTHS;
      case DISTANCE -> DISTANCES;
      case LOW_BITS -> LOW_BITS;
      case FIRST_LITERAL, LATER_LITERAL -> LITERALS;
    };
  }
}
