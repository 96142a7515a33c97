package io.lzfa.zstd;

import static io.lzfa.zstd.FrameCornersTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lzfa.Allocations;
import io.lzfa.LimitExceededException;
import io.lzfa.LimitExceededException.Limit;
import io.lzfa.LzfaException;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.WrongDictionaryException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged and hostile frames get a typed error, and cost little. */
class ZstdDamageTest {
  private static final byte[] DICTIONARY = Peers.train(Contents.records(300, 1), 2048);
  private static final ZstdReadOptions DEFAULTS = ZstdReadOptions.defaults();
  private static final ZstdReadOptions PRIMED =
      DEFAULTS.withDictionary(ZstdDictionary.of(DICTIONARY));

  @ParameterizedTest
  @EnumSource
  void everyCutAndFlippedBitGivesATypedErrorOrTheContent(Reading reading) throws IOException {
    byte[] record = Contents.records(1, 2).get(0);
    checkDamage(reading, Peers.compress(record, 19, DICTIONARY), record, PRIMED);
    for (byte[] content :
        List.of(
            new byte[0],
            new byte[300_000],
            Samples.random(40, 1),
            Samples.text(2500, 1),
            Contents.skewed(700, 6, new Random(1)))) {
      checkDamage(reading, Peers.compress(content, 19), content, DEFAULTS);
    }
  }

  private static void checkDamage(
      Reading reading, byte[] frame, byte[] content, ZstdReadOptions options) throws IOException {
    assertThat(reading.read(frame, options)).isEqualTo(content);
    for (int length = 0; length < frame.length; length++) {
      byte[] cut = Arrays.copyOf(frame, length);
      assertThat(catchThrowable(() -> reading.read(cut, options)))
          .isInstanceOf(TruncatedException.class)
          .hasMessageContaining("truncated");
    }
    for (int bit = 0; bit < 8 * frame.length; bit++) {
      byte[] flipped = frame.clone();
      flipped[bit / 8] ^= (byte) (1 << (bit % 8));
      try {
        assertThat(reading.read(flipped, options)).as("bit %s", bit).isEqualTo(content);
      } catch (LzfaException e) {
        assertThat(e.getMessage()).isNotBlank();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCutSkippableFrameIsTruncated(Reading reading) {
    byte[] frames = hex("M 2001 09000061 502a4d18 02000000 0102");
    for (int length = 11; length < frames.length; length++) {
      byte[] cut = Arrays.copyOf(frames, length);
      assertThatThrownBy(() -> reading.read(cut)).isInstanceOf(TruncatedException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ARRAY", "STREAM", "PUSH"})
  void theMemoryLimitNamesWhatWouldDo(Reading reading) throws IOException {
    byte[] gibibyteWindow = hex("M 00a0 09000061");
    LimitExceededException e =
        catchThrowableOfType(LimitExceededException.class, () -> reading.read(gibibyteWindow));
    assertThat(e.limit()).isEqualTo(Limit.MEMORY);
    assertThat(e).hasMessageContainingAll("1281 MiB", "256 MiB", "ZstdReadOptions.withMemoryLimit");
    assertThat(reading.read(gibibyteWindow, DEFAULTS.withMemoryLimit(e.needed()))).hasSize(1);
    assertThat(reading.read(hex("M 00ff 09000061"), DEFAULTS.withMemoryLimit(Long.MAX_VALUE)))
        .hasSize(1);
    assertThat(reading.read(hex("M 80ff 01000000 09000061"))).as("small content").hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void memoryIsTakenOnlyAsContentArrives(Reading reading) throws Exception {
    byte[] wide = hex("M 0088 450000 0861 0154 010000 01");
    // The buffer of readAllBytes is the JDK's, and its size differs between releases.
    Callable<byte[]> read =
        reading != Reading.STREAM
            ? () -> reading.read(wide)
            : () -> new ZstdInputStream(new ByteArrayInputStream(wide)).readNBytes(8 << 10);
    assertThat(Allocations.of(read)).isLessThan(32 << 10);
    byte[] boastful = hex("M 8088 00000070 080000 61");
    assertThat(Allocations.of(() -> catchThrowable(() -> reading.read(boastful))))
        .isLessThan(64 << 10);
  }

  @ParameterizedTest
  @EnumSource
  void manyFramesCostNoMoreEach(Reading reading) throws Exception {
    byte[] sized = hex("M 2064 230300 61");
    byte[] wide = hex("M 0088 230300 61");
    byte[] frames = Contents.joined(Collections.nCopies(10_000, Samples.concat(sized, wide)));
    assertThat(reading.read(frames)).isEqualTo(Contents.repeated('a', 2_000_000));
    assertThat(Allocations.of(() -> reading.read(frames))).isLessThan(16_000_000);
  }

  @ParameterizedTest
  @EnumSource
  void theOutputLimitCountsAllFrames(Reading reading) throws IOException {
    for (String frame : List.of("M 2064 230300 61", "M 0000 230300 61")) {
      byte[] two = hex(frame + frame);
      assertThat(reading.read(two, DEFAULTS.withOutputLimit(200))).hasSize(200);
      LimitExceededException e =
          catchThrowableOfType(
              LimitExceededException.class, () -> reading.read(two, DEFAULTS.withOutputLimit(199)));
      assertThat(e.limit()).isEqualTo(Limit.OUTPUT);
      assertThat(e.needed()).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSizeOfSixtyFourBitsIsNoSmallOne(Reading reading) {
    assertThatThrownBy(() -> reading.read(hex("M c000 0100000000000080 09000061")))
        .isInstanceOf(LzfaException.class);
    assertThatThrownBy(() -> Zstd.decompress(hex("M c000 0100000001000000 09000061")))
        .hasMessageContaining("4294967297 bytes, too many for an array");
  }

  @ParameterizedTest
  @EnumSource
  void namesAMissingOrWrongDictionary(Reading reading) {
    byte[] frame = Peers.compress(Contents.records(1, 2).get(0), 3, DICTIONARY);
    long id = ZstdDictionary.of(DICTIONARY).id();
    assertThat(id).isEqualTo(com.github.luben.zstd.Zstd.getDictIdFromDict(DICTIONARY));
    assertThatThrownBy(() -> reading.read(frame))
        .isInstanceOf(WrongDictionaryException.class)
        .hasMessage("needs dictionary " + id + ", but none was given");
    ZstdReadOptions other = DEFAULTS.withDictionary(ZstdDictionary.of(Samples.text(100, 1)));
    assertThatThrownBy(() -> reading.read(frame, other))
        .isInstanceOf(WrongDictionaryException.class)
        .hasMessageContaining("wrong dictionary");
  }
}
