package io.lzfa.format.zstd.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.match.FinderKind;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZstdLevelTest {
  @Test
  void theHighLevelsOfBothScalesRunOnTheAutomaton() {
    Stream<ZstdLevel> ours = IntStream.rangeClosed(5, 9).mapToObj(ZstdLevel::of);
    Stream<ZstdLevel> zstds = IntStream.rangeClosed(13, 22).mapToObj(ZstdLevel::ofZstd);
    assertThat(Stream.concat(ours, zstds))
        .allMatch(level -> level.search().hash() == null)
        .allMatch(level -> level.search().finder().kind() == FinderKind.AUTOMATON);
  }
}
