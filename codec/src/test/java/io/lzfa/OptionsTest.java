package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final LzfaOptions DEFAULTS = LzfaOptions.defaults();

  @Test
  void defaultsAreLevelSixOnOneThread() {
    assertThat(DEFAULTS.level()).isEqualTo(6);
    assertThat(DEFAULTS.threads()).isOne();
    assertThat(DEFAULTS.finder()).isEqualTo(LzfaOptions.Finder.AUTOMATON);
    assertThat(DEFAULTS.dictionary()).isEmpty();
  }

  @Test
  void aLevelKeepsWhatWasSetBeforeIt() {
    LzfaOptions options =
        DEFAULTS
            .withWindow(2048)
            .withChunkSize(5000)
            .withFinder(LzfaOptions.Finder.TRAY)
            .withLevel(1);
    assertThat(options.toString()).contains("level=1", "window=2048", "chunkSize=5000", "TRAY");
  }

  @Test
  void aLargeWindowGetsChunksThatCanUseIt() {
    assertThat(DEFAULTS.withWindow(1 << 29).chunkSize()).isEqualTo(1 << 30);
    assertThat(DEFAULTS.withWindow(1024).chunkSize()).isEqualTo(DEFAULTS.chunkSize());
  }

  @Test
  void theDictionaryIsCopiedBothWays() {
    byte[] dictionary = {1, 2, 3};
    LzfaOptions write = DEFAULTS.withDictionary(dictionary);
    LzfaReadOptions read = LzfaReadOptions.defaults().withDictionary(dictionary);
    dictionary[0] = 9;
    write.dictionary()[1] = 9;
    read.dictionary()[1] = 9;
    assertThat(write.dictionary()).containsExactly(1, 2, 3);
    assertThat(read.dictionary()).containsExactly(1, 2, 3);
  }

  @Test
  void valuesOutOfRangeAreRefusedWithTheRule() {
    LzfaReadOptions read = LzfaReadOptions.defaults();
    refused(() -> LzfaOptions.level(0), "1 to 9, not 0");
    refused(() -> LzfaOptions.level(10), "1 to 9, not 10");
    refused(() -> DEFAULTS.withThreads(0), "thread count");
    refused(() -> DEFAULTS.withWindow(3000), "power of two");
    refused(() -> DEFAULTS.withWindow(512), "from 1 KiB");
    refused(() -> DEFAULTS.withWindow(1 << 30), "to 512 MiB");
    refused(() -> DEFAULTS.withChunkSize(1023), "chunk size");
    refused(() -> DEFAULTS.withChunkSize((1 << 30) + 1), "chunk size");
    refused(
        () ->
            Lzfa.compress(
                new byte[0], DEFAULTS.withFinder(LzfaOptions.Finder.CANONICAL).withWindow(1 << 29)),
        "canonical finder holds");
    refused(() -> read.withThreads(-1), "thread count");
    refused(() -> read.withMemoryLimit(0), "memory limit");
    refused(() -> read.withOutputLimit(-1), "output limit");
  }

  private static void refused(Runnable call, String rule) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(rule);
  }
}
