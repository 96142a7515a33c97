package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.ans.AnsRegister;

/** The six kinds of symbol in a table-coded block, in the order in which they are described. */
public enum SymbolStream {
  HEAD(Slots.RUN.count() << Words.KIND_BITS),
  LENGTH(Slots.LENGTH.count()),
  DISTANCE(Slots.DISTANCE.count()),
  LOW_BITS(1 << TableFormat.LOW_BITS),
  /** The first literal of a run, which is seldom the byte that the last copy would have given. */
  FIRST_LITERAL(256),
  LATER_LITERAL(256);

  public static final int COUNT = values().length;

  private static final SymbolStream[] ALL = values();

  public final int alphabet;

  SymbolStream(int alphabet) {
    this.alphabet = alphabet;
  }

  /** The stream with an ordinal. Unlike {@link #values} this makes no array. */
  public static SymbolStream of(int ordinal) {
    return ALL[ordinal];
  }

  public boolean isLiteral() {
    return this == FIRST_LITERAL || this == LATER_LITERAL;
  }

  public AnsRegister ans() {
    return isLiteral() ? TableFormat.LITERAL_ANS : TableFormat.SEQUENCE_ANS;
  }

  /** How far apart symbols of like frequency stand: heads of one kind are four apart. */
  public int stride() {
    return this == HEAD ? 1 << Words.KIND_BITS : 1;
  }
}
