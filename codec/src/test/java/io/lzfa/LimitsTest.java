package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lzfa.LimitExceededException.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final LzfaReadOptions DEFAULTS = LzfaReadOptions.defaults();
  private static final byte[] CONTENT = Samples.text(3000, 1);

  /** Flushing makes the header state the full window. */
  private static final byte[] WIDEST =
      Samples.flushed(CONTENT, 1000, LzfaOptions.level(1).withWindow(1 << 29));

  @Test
  void onlyTheDefaultMemoryLimitRisesWithALargeDictionary() {
    LzfaReadOptions primed = LzfaReadOptions.defaults().withDictionary(new byte[(64 << 20) + 1]);
    assertThat(primed.memoryLimit())
        .isGreaterThan(LzfaOptions.defaults().withWindow(256 << 20).decoderMemory());
    assertThat(primed.withMemoryLimit(256 << 20).memoryLimit()).isEqualTo(256 << 20);
    assertThat(primed.withDictionary(new byte[1]).memoryLimit()).isEqualTo(256 << 20);
  }

  @Test
  void theDefaultLimitAdmitsEveryLevel() {
    for (int level = 1; level <= 9; level++) {
      assertThat(LzfaOptions.level(level).decoderMemory()).isLessThan(DEFAULTS.memoryLimit());
    }
  }

  @Test
  void theMemoryErrorGivesTheAmountAndTheOptionThatAdmitIt() throws IOException {
    LimitExceededException e =
        catchThrowableOfType(LimitExceededException.class, () -> Lzfa.decompress(WIDEST));
    assertThat(e.limit()).isEqualTo(Limit.MEMORY);
    assertThat(e.allowed()).isEqualTo(256 << 20);
    assertThat(e.needed()).isEqualTo(Lzfa.info(Samples.channel(WIDEST)).decoderMemory());
    assertThat(e)
        .hasMessageContainingAll(
            Math.round(Math.ceil(e.needed() / 1048576.0)) + " MiB", "256 MiB", "withMemoryLimit");
    assertThat(Lzfa.decompress(WIDEST, DEFAULTS.withMemoryLimit(e.needed()))).isEqualTo(CONTENT);
    assertThatThrownBy(() -> Lzfa.decompress(WIDEST, DEFAULTS.withMemoryLimit(e.needed() - 1)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aHeaderAloneIsRefusedBeforeAnyAllocation() throws Exception {
    byte[] header = Arrays.copyOf(WIDEST, 14);
    assertThatThrownBy(() -> Lzfa.decompress(header)).isInstanceOf(LimitExceededException.class);
    assertThat(Allocations.of(() -> catchThrowable(() -> Lzfa.decompress(header))))
        .isLessThan(64 << 10);
    assertThatThrownBy(() -> LzfaChannel.open(Samples.channel(WIDEST)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void threadsHoldALaterStreamToTheLimit() {
    byte[] first = Lzfa.compress(new byte[300_000], LzfaOptions.level(1).withChunkSize(50_000));
    assertThatThrownBy(
            () -> Lzfa.decompress(Samples.concat(first, WIDEST), DEFAULTS.withThreads(2)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void threadsThatTheLimitHasNoRoomForAreNotStarted() throws IOException {
    LzfaOptions options = LzfaOptions.level(1).withChunkSize(50_000);
    byte[] file = Lzfa.compress(new byte[300_000], options);
    LzfaReadOptions tight = DEFAULTS.withThreads(4).withMemoryLimit(options.decoderMemory());
    try (InputStream in = new LzfaInputStream(new ByteArrayInputStream(file), tight)) {
      in.skipNBytes(250_000);
      assertThat(LzfaThreads.alive()).isEmpty();
    }
  }

  @Test
  void aSmallInputAsksForASmallWindow() throws IOException {
    byte[] file = Lzfa.compress(CONTENT, LzfaOptions.level(9));
    assertThat(Lzfa.info(Samples.channel(file)).window()).isEqualTo(4096);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theOutputLimitIsExactAndCountsAllStreams(int threads) throws IOException {
    byte[] stream = Lzfa.compress(new byte[100_000], LzfaOptions.level(1).withChunkSize(10_000));
    byte[] file = Samples.concat(stream, stream);
    LzfaReadOptions options = DEFAULTS.withThreads(threads);
    assertThat(Lzfa.decompress(file, options.withOutputLimit(200_000))).hasSize(200_000);

    LzfaReadOptions tight = options.withOutputLimit(199_999);
    LimitExceededException e =
        catchThrowableOfType(LimitExceededException.class, () -> Lzfa.decompress(file, tight));
    assertThat(e.limit()).isEqualTo(Limit.OUTPUT);
    assertThat(e.needed()).isEqualTo(200_000);
    assertThat(e).hasMessageContaining("withOutputLimit");
    assertThatThrownBy(() -> LzfaChannel.open(Samples.channel(file), tight))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(
            () -> Lzfa.recover(Samples.channel(file), OutputStream.nullOutputStream(), tight))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void theLimitOfAnArrayIsNotSaidToBeOneThatCanBeRaised() {
    assertThatThrownBy(
            () -> LzfaReadOptions.defaults().settings().limits().forArray().admitOutput(1L << 31))
        .hasMessageContaining("LzfaInputStream")
        .hasMessageNotContaining("withOutputLimit");
  }

  @Test
  void anIndexIsHeldToTheMemoryLimit() {
    byte[] file = Lzfa.compress(new byte[100 << 10], LzfaOptions.level(1).withChunkSize(1024));
    assertThatThrownBy(() -> Lzfa.info(Samples.channel(file), DEFAULTS.withMemoryLimit(5000)))
        .isInstanceOf(LimitExceededException.class);
  }

  /** A decoder that is made anew copies its dictionary, which allocation shows. */
  @Test
  void tinyStreamsOfChangingParametersDoNotEachPayForTheDictionary() throws Exception {
    int large = 1 << 20;
    assertThat(allocationOfTinyStreams(large) - allocationOfTinyStreams(1000))
        .isLessThan(10L * large);
  }

  private static long allocationOfTinyStreams(int dictionaryLength) throws Exception {
    byte[] dictionary = Samples.random(dictionaryLength, 1);
    byte[] one = {1};
    LzfaOptions primed = LzfaOptions.level(1).withDictionary(dictionary);
    byte[] round =
        Samples.concat(
            Lzfa.compress(one, primed),
            Lzfa.compress(one),
            Samples.flushed(one, 1, primed.withWindow(1 << 26)));
    byte[] file = Samples.concat(Collections.nCopies(100, round).toArray(byte[][]::new));
    LzfaReadOptions options = DEFAULTS.withDictionary(dictionary);
    assertThat(Lzfa.decompress(file, options)).hasSize(300);
    return Allocations.of(() -> Lzfa.decompress(file, options));
  }
}
