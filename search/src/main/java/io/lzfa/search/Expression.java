package io.lzfa.search;

import java.util.List;

/** The syntax tree of a regular expression. */
sealed interface Expression {
  /** Matches the empty string. */
  static Expression empty() {
    return new Sequence(List.of());
  }

  /** One character out of a set. */
  record Chars(CharSet set) implements Expression {}

  /** Each item in turn; with no items, the empty string. */
  record Sequence(List<Expression> items) implements Expression {}

  /** Any one of the branches. */
  record Choice(List<Expression> branches) implements Expression {}

  /** From min to max copies of the body. */
  record Repeat(Expression body, int min, int max) implements Expression {
    static final int UNBOUNDED = -1;
  }

  /** What stands on one side of a position in a line. */
  enum Side {
    LINE_EDGE,
    WORD,
    OTHER
  }

  /** The empty string, where its two sides meet a condition. */
  enum Anchor implements Expression {
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NOT_WORD_EDGE,
    NO_WORD_BEFORE,
    NO_WORD_AFTER;

    boolean holds(Side before, Side after) {
      boolean wordBefore = before == Side.WORD;
      boolean wordAfter = after == Side.WORD;
      return switch (this) {
        case LINE_START -> before == Side.LINE_EDGE;
        case LINE_END -> after == Side.LINE_EDGE;
        case WORD_START -> !wordBefore && wordAfter;
        case WORD_END -> wordBefore && !wordAfter;
        case WORD_EDGE -> wordBefore != wordAfter;
        case NOT_WORD_EDGE -> wordBefore == wordAfter;
        case NO_WORD_BEFORE -> !wordBefore;
        case NO_WORD_AFTER -> !wordAfter;
      };
    }

    boolean looksAtWords() {
      return this != LINE_START && this != LINE_END;
    }
  }
}
