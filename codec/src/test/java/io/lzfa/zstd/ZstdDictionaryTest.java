package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZstdDictionaryTest {
  private static final int SIZE = 2048;
  private static final List<byte[]> SAMPLES = Contents.records(400, 1);
  private static final List<byte[]> MESSAGES = Contents.records(60, 2);
  private static final ZstdDictionary TRAINED = ZstdDictionary.train(SAMPLES, SIZE);

  private static int total(Function<byte[], byte[]> compressor) {
    return MESSAGES.stream().map(compressor).mapToInt(frame -> frame.length).sum();
  }

  @Test
  void libzstdUsesOursAndGainsAsByItsOwn() throws IOException {
    byte[] ours = TRAINED.bytes();
    byte[] theirs = Peers.train(SAMPLES, SIZE);
    assertThat(ours.length).isLessThanOrEqualTo(SIZE);
    assertThat(TRAINED.id())
        .isEqualTo(com.github.luben.zstd.Zstd.getDictIdFromDict(ours))
        .isBetween(1L << 15, (1L << 31) - 1);
    assertThat(total(message -> Peers.compress(message, 19, ours)))
        .isLessThan(total(message -> Peers.compress(message, 19, theirs)) * 105 / 100);
    byte[] frame = Peers.compress(MESSAGES.get(0), 3, ours);
    assertThat(Zstd.decompress(frame, ZstdReadOptions.defaults().withDictionary(TRAINED)))
        .isEqualTo(MESSAGES.get(0));
  }

  @Test
  void theSameSamplesGiveTheSameDictionaryWhichServesLzfaToo() throws IOException {
    byte[] bytes = ZstdDictionary.train(SAMPLES, SIZE).bytes();
    assertThat(bytes).isEqualTo(TRAINED.bytes());
    byte[] message = MESSAGES.get(0);
    byte[] file = Lzfa.compress(message, LzfaOptions.defaults().withDictionary(bytes));
    assertThat(file.length).isLessThan(Lzfa.compress(message).length);
    assertThat(Lzfa.decompress(file, LzfaReadOptions.defaults().withDictionary(bytes)))
        .isEqualTo(message);
  }

  /** Short streams hand their writers on, which must leave no trace. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6, 9})
  void aSharedDictionaryGivesEachMessageWhatAFreshOneDoes(int level) {
    ZstdOptions shared = ZstdOptions.level(level).withDictionary(TRAINED);
    Zstd.compress(Samples.text(20_000, 1), shared);
    List<byte[]> frames =
        MESSAGES.parallelStream().map(message -> Zstd.compress(message, shared)).toList();
    for (int i = 0; i < MESSAGES.size(); i += 10) {
      ZstdOptions fresh = shared.withDictionary(ZstdDictionary.of(TRAINED.bytes()));
      assertThat(frames.get(i)).isEqualTo(Zstd.compress(MESSAGES.get(i), fresh));
    }
    assertThat(Contents.joined(frames).length)
        .isLessThan(total(message -> Zstd.compress(message, ZstdOptions.level(level))) * 2 / 3);
  }

  @Test
  void trainingSaysWhatItCannotUse() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdDictionary.train(SAMPLES.subList(0, 7), SIZE))
        .withMessageContainingAll("too few samples", "at least 8", "got 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdDictionary.train(Collections.nCopies(50, new byte[0]), SIZE))
        .withMessageContaining("got 0");
    List<byte[]> noise = IntStream.range(0, 20).mapToObj(i -> Samples.random(300, i)).toList();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdDictionary.train(noise, SIZE))
        .withMessageContaining("too little in common");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdDictionary.train(SAMPLES, 511))
        .withMessageContaining("512 bytes to 4 MiB, not 511");
  }

  @Test
  void oddSamplesStillMakeADictionaryThatLibzstdTakes() throws IOException {
    for (byte[] sample : List.of(Samples.random(9, 1), new byte[40_000], Samples.random(5000, 1))) {
      ZstdDictionary dictionary = ZstdDictionary.train(Collections.nCopies(8, sample), 512);
      byte[] frame = Zstd.compress(sample, ZstdOptions.defaults().withDictionary(dictionary));
      assertThat(dictionary.bytes().length).isLessThanOrEqualTo(512);
      OthersReadUsTest.check("odd", frame, sample, dictionary.bytes());
      assertThat(Peers.compress(sample, 3, dictionary.bytes())).isNotEmpty();
    }
  }

  @Test
  void aDictionaryCutInItsTablesIsRefused() {
    for (int length = 0; length < 60; length++) {
      byte[] cut = Arrays.copyOf(TRAINED.bytes(), length);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ZstdDictionary.of(cut))
          .withMessageContaining("not a valid Zstandard dictionary");
    }
  }

  @Test
  void keepsItsOwnBytes() {
    byte[] given = Samples.text(100, 1);
    ZstdDictionary dictionary = ZstdDictionary.of(given);
    given[0]++;
    dictionary.bytes()[1]++;
    assertThat(dictionary.bytes()).isEqualTo(Samples.text(100, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void anOldVersionAsTheDictionaryGivesADelta(int level) throws IOException {
    byte[] old = Samples.random(1_500_000, 1);
    byte[] changed = Samples.concat(Samples.text(100, 1), old);
    ZstdOptions options = ZstdOptions.level(level).withDictionary(ZstdDictionary.of(old));
    byte[] frame = Zstd.compress(changed, options);
    assertThat(frame.length).isLessThan(1000);
    OthersReadUsTest.check("delta", frame, changed, old);
  }
}
