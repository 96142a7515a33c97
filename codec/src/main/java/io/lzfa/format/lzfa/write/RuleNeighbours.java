package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The context rules that are one step from another. Here a rule is the mask of the bits it cuts.
 */
final class RuleNeighbours {
  private RuleNeighbours() {}

  /**
   * The rules with a bit more or fewer, or one moved to the edge of a field, and a literal's
   * relative twin.
   */
  static List<ContextRule> of(ContextRule rule, SymbolStream stream) {
    List<ContextRule> rules = new ArrayList<>();
    int mask = rule.word(rule.contexts() - 1);
    if (stream.isLiteral()) {
      addIfValid(mask, !rule.relative(), rules);
    }
    int edges = (mask << 1 | mask >>> 1) & ~mask;
    for (int rest = tellingBits(stream) | mask; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      addIfValid(mask ^ bit, rule.relative(), rules);
      for (int old = (edges & bit) != 0 ? mask : 0; old != 0; old &= old - 1) {
        addIfValid(mask ^ bit ^ Integer.lowestOneBit(old), rule.relative(), rules);
      }
    }
    return rules;
  }

  /** The bits of a stream's {@link Words} that vary, but only the lowest four of the position. */
  private static int tellingBits(SymbolStream stream) {
    return switch (stream) {
      case HEAD, LENGTH -> 0x0F00_7FFF;
      case DISTANCE, LOW_BITS -> 0x0F7F_7FFC;
      case FIRST_LITERAL, LATER_LITERAL -> 0x0FFF_FFFF;
    };
  }

  private static void addIfValid(int mask, boolean relative, List<ContextRule> rules) {
    int low = mask & (0xFF << (Integer.numberOfTrailingZeros(mask) & -Byte.SIZE));
    int high = mask ^ low;
    if (Integer.bitCount(mask) <= ContextRule.MAX_BITS && isField(low) && isField(high)) {
      rules.add(
          new ContextRule(
              shift(low), Integer.bitCount(low), shift(high), Integer.bitCount(high), relative));
    }
  }

  /** Whether the bits, if there are any, stand side by side in one byte. */
  private static boolean isField(int bits) {
    boolean unbroken = (bits & (bits + Integer.lowestOneBit(bits))) == 0;
    return unbroken && shift(bits) % Byte.SIZE + Integer.bitCount(bits) <= Byte.SIZE;
  }

  private static int shift(int field) {
    return Integer.numberOfTrailingZeros(field) % Integer.SIZE;
  }
}
