package io.lzfa.format.lzfa.read;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.ans.AnsRegister;
import io.lzfa.entropy.ans.Clustering;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.LegalRules;
import io.lzfa.format.lzfa.spec.SymbolStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecodingTablesTest {
  private static final int SYMBOLS = 4;

  private final Random random = new Random(1);

  @Test
  void theGatherPicksTheContextsTableUnderEveryLegalRule() {
    TableSet[] sets =
        IntStream.rangeClosed(0, ContextRule.MAX_BITS)
            .mapToObj(bits -> scattered(1 << bits))
            .toArray(TableSet[]::new);
    DecodingTables tables = new DecodingTables();
    List<ContextRule> rules = LegalRules.all();
    // No field, one of 4 * 36, or two from different bytes with ten bits at most.
    assertThat(rules).hasSize(1 + 144 + 12 * 1170);

    for (ContextRule rule : rules) {
      TableSet set = sets[rule.lowBits() + rule.highBits()];
      tables.startBlock();
      tables.add(SymbolStream.HEAD, rule, set);
      int[] words = random.ints(100).toArray();
      int[] actual = new int[words.length];
      int[] expected = new int[words.length];
      for (int i = 0; i < words.length; i++) {
        actual[i] = AnsRegister.symbol(tables.head(tables.entries, wide(words[i]), 0));
        expected[i] = set.tableOf(rule.context(words[i]));
      }
      assertThat(actual).as("%s", rule).isEqualTo(expected);
    }
  }

  /** Spreads a word's bytes out, with noise between them. */
  private long wide(int word) {
    long wide = random.nextLong() & 0xFF00_FF00_FF00_FF00L;
    for (int i = 0; i < 4; i++) {
      wide |= (word >>> (8 * i) & 0xFFL) << (16 * i);
    }
    return wide;
  }

  /** Contexts dealt at random to tables whose only symbol is their own number. */
  private TableSet scattered(int contexts) {
    Histograms histograms = new Histograms();
    histograms.reset(contexts, 200 * contexts);
    for (int context = 0; context < contexts; context++) {
      int symbol = context < SYMBOLS ? context : random.nextInt(SYMBOLS);
      for (int i = 0; i < 200; i++) {
        histograms.add(context, symbol);
      }
    }
    TableSet set = new Clustering().fit(histograms, SYMBOLS, SYMBOLS, 0, 0, new TableSet());
    assertThat(set.tables()).isEqualTo(Math.min(contexts, SYMBOLS));
    return set;
  }
}
