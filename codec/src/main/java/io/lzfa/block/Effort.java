package io.lzfa.block;

/**
 * How hard a {@link BlockEncoder} tries.
 *
 * @param rules how many context rules are weighed for each stream; 0 for no contexts
 * @param tables the most tables a stream gets
 * @param rounds how often each context reconsiders its table
 * @param adaptive whether large blocks, too, go to the adaptive coder
 */
public record Effort(int rules, int tables, int rounds, boolean adaptive) {
  boolean triesLowBits() {
    return rules > 0;
  }
}
