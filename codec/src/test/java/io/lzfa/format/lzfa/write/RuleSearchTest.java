package io.lzfa.format.lzfa.write;

import static io.lzfa.format.lzfa.spec.ContextRule.field;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.entropy.Histograms;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.LegalRules;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RuleSearchTest {
  private static final SymbolStream STREAM = SymbolStream.LATER_LITERAL;

  /** A literal's word, without the position's upper bits. */
  private static final int TELLING_BITS = 28;

  @Test
  void theNeighboursAreTheValidRulesOneStepAway() {
    List<ContextRule> valid = validRules();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      ContextRule rule = i == 0 ? ContextRule.NONE : valid.get(random.nextInt(valid.size()));
      assertThat(RuleNeighbours.of(rule, STREAM))
          .containsExactlyInAnyOrderElementsOf(
              valid.stream().filter(other -> areOneStepApart(rule, other)).toList());
    }
  }

  @Test
  void aClimbFindsARuleThatIsNotOnTheMenu() {
    ContextRule hidden = field(Words.PREVIOUS + 2, 3).and(Words.PREDICTED + 1, 2);
    Random random = new Random(2);
    SymbolLog log = new SymbolLog();
    log.reserve(20_000);
    for (int i = 0; i < 20_000; i++) {
      int word = random.nextInt();
      log.add(word, 4 * hidden.context(word) + random.nextInt(4));
    }
    assertThat(search(log, 9)).containsExactly(hidden);
    assertThat(search(log, 6)).doesNotContain(hidden);
  }

  private static List<ContextRule> search(SymbolLog log, int level) {
    List<ContextRule> shortlist = new ArrayList<>();
    new RuleSearch(new Histograms()).search(STREAM, log, LzfaLevel.of(level).effort(), shortlist);
    return shortlist;
  }

  private static boolean areOneStepApart(ContextRule rule, ContextRule other) {
    int mask = rule.word(rule.contexts() - 1);
    int otherMask = other.word(other.contexts() - 1);
    if (rule.relative() != other.relative()) {
      return mask == otherMask;
    }
    int added = otherMask & ~mask;
    boolean moved = Integer.bitCount(added) == 1 && Integer.bitCount(mask & ~otherMask) == 1;
    return Integer.bitCount(mask ^ otherMask) == 1
        || (moved && ((added << 1 | added >>> 1) & mask) != 0);
  }

  /** The legal rules that cut telling bits alone, with the lower field first. */
  private static List<ContextRule> validRules() {
    List<ContextRule> rules = new ArrayList<>(LegalRules.all());
    rules.removeIf(rule -> rule.word(rule.contexts() - 1) >>> TELLING_BITS != 0);
    rules.removeIf(rule -> rule.highBits() > 0 && rule.highShift() < rule.lowShift());
    rules.addAll(rules.stream().map(ContextRule::asRelative).toList());
    return rules;
  }
}
