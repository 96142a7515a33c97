package io.lzfa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** On real records the hash parse often wins, which the library's own samples do not show. */
class ShortMessagesTest {
  private static final int LENGTH = 5000;
  private static final int PIECES = 20;

  @Test
  void aLevelThatAlsoSearchesIsNoLargerOnRealFiles() throws IOException {
    for (CorpusFile file : BuiltInCorpus.load().files()) {
      byte[] content = file.read();
      for (int piece = 0; piece < PIECES; piece++) {
        int from = content.length / PIECES * piece;
        byte[] message = Arrays.copyOfRange(content, from, from + LENGTH);
        assertThat(Lzfa.compress(message, LzfaOptions.level(4)).length)
            .as("%s from %s", file.name(), from)
            .isLessThanOrEqualTo(Lzfa.compress(message, LzfaOptions.level(3)).length);
      }
    }
  }
}
