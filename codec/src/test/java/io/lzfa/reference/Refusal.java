package io.lzfa.reference;

/** The input breaks a rule of the format. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String rule) {
    super(rule);
  }

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new Refusal(rule);
    }
  }
}
