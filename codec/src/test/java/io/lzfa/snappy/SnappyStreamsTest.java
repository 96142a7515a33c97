package io.lzfa.snappy;

import static io.lzfa.snappy.SnappyFiles.assertSame;
import static io.lzfa.snappy.SnappyTest.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Allocations;
import io.lzfa.CorruptDataException;
import io.lzfa.LimitExceededException;
import io.lzfa.NotLzfaException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.brotli.Contents;
import io.lzfa.snappy.SnappyOptions.Framing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SnappyStreamsTest {
  private static final SnappyReadOptions DEFAULTS = SnappyReadOptions.defaults();
  private static final String STANDARD_HEADER = "ff060000734e61507059";
  private static final String JAVA_HEADER = "82534e41505059000000000100000001";

  static Outcome read(byte[] file, SnappyReadOptions options) {
    return Outcome.read(new SnappyInputStream(new ByteArrayInputStream(file), options));
  }

  private static void assertWeRestore(byte[] file, Framing framing, byte[] content) {
    Random sizes = new Random(file.length);
    SnappyReadOptions options = DEFAULTS.withFraming(framing);
    Outcome pushed = Outcome.push(Snappy.decoder(options), file, () -> 1 + sizes.nextInt(900));
    for (Outcome outcome : new Outcome[] {read(file, options), pushed}) {
      assertThat(outcome.refusal()).isNull();
      assertSame(outcome.content(), content);
    }
  }

  @ParameterizedTest
  @EnumSource
  void othersRestoreOurStreamsWithAnyBlocksAndFlushes(Framing framing) throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int level = seed < 3 ? 2 * seed + 2 : 1;
      byte[] content =
          Contents.patchwork(seed == 3 ? 0 : random.nextInt(level > 1 ? 70_000 : 400_000), random);
      SnappyOptions options =
          SnappyOptions.level(level)
              .withFraming(framing)
              .withBlockSize(random.nextInt(500, 65_537));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = options.newOutputStream(file)) {
        for (int at = 0, step; at < content.length; at += step) {
          step = Math.min(content.length - at, 1 + random.nextInt(1 << random.nextInt(10, 19)));
          out.write(content, at, step);
          out.flush();
          assertThat(read(file.toByteArray(), DEFAULTS.withFraming(framing)).content())
              .hasSize(at + step);
        }
      }
      SnappyFiles.assertOthersRestore(file.toByteArray(), framing, content);
      assertWeRestore(file.toByteArray(), framing, content);
    }
  }

  @ParameterizedTest
  @EnumSource
  void restoresSnappyJavasStreamsInARow(Framing framing) throws IOException {
    byte[] content = Contents.patchwork(200_000, new Random(1));
    byte[] file = SnappyFiles.writeNatively(content, framing);
    byte[] empty = SnappyFiles.writeNatively(new byte[0], framing);
    assertWeRestore(Samples.concat(file, empty, file), framing, Samples.concat(content, content));
  }

  @ParameterizedTest
  @EnumSource
  void everyCutInsideABlockIsTruncated(Framing framing) {
    byte[] content = Samples.text(900, 1);
    byte[] file =
        SnappyFiles.write(
            content, SnappyOptions.defaults().withFraming(framing).withBlockSize(300));
    int unnoticed = 0;
    for (int cut = 0; cut < file.length; cut++) {
      Outcome outcome = read(Arrays.copyOf(file, cut), DEFAULTS.withFraming(framing));
      assertThat(Arrays.mismatch(outcome.content(), content)).isEqualTo(outcome.content().length);
      if (outcome.refusal() == null) {
        unnoticed++;
      } else {
        assertThat(outcome.refusal()).isInstanceOf(TruncatedException.class);
      }
    }
    assertThat(unnoticed).isEqualTo(framing == Framing.HADOOP ? 2 : 3);
  }

  @ParameterizedTest
  @CsvSource({
    "STANDARD, " + STANDARD_HEADER + " fe020000 0000 80000000 01050000 786ee428 61 82010000 78, a",
    "SNAPPY_JAVA, " + JAVA_HEADER + " 00000001 00 00000003 010061 " + JAVA_HEADER + ", a",
    "HADOOP, 00000000 00000002 00000003 010061 00000003 010062 00000000, ab"
  })
  void takesPaddingEmptyBlocksAndGroupsOfSeveral(Framing framing, String digits, String content) {
    assertWeRestore(hex(digits), framing, content.getBytes(US_ASCII));
  }

  @ParameterizedTest
  @CsvSource({
    "STANDARD, " + STANDARD_HEADER + " 02000000, reserved kind 2",
    "STANDARD, " + STANDARD_HEADER + " 00030000 000000, too short",
    "STANDARD, " + STANDARD_HEADER + " ff050000, wrong length",
    "STANDARD, " + STANDARD_HEADER + " ff060000 734e61507058, header is wrong",
    "STANDARD, " + STANDARD_HEADER + " 01050000 786ee428 62, checksum",
    "SNAPPY_JAVA, " + JAVA_HEADER + " 80000000, negative",
    "SNAPPY_JAVA, " + JAVA_HEADER + " 00000003 020061, ends before its content",
    "HADOOP, 00000001 00000004 02046162, more than its framing allows"
  })
  void namesTheRuleThatIsBroken(Framing framing, String digits, String cause) {
    assertThat(read(hex(digits), DEFAULTS.withFraming(framing)).refusal())
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void checksumsMayBeLeftUnverified() {
    byte[] file = hex(STANDARD_HEADER + "01050000 786ee428 62");
    assertThat(read(file, DEFAULTS.withChecksumsVerified(false)).content()).containsExactly('b');
  }

  @Test
  void otherInputIsForeign() {
    assertThat(read(Snappy.compress(new byte[99]), DEFAULTS).refusal())
        .isInstanceOf(NotLzfaException.class);
    assertThat(read(hex("61"), DEFAULTS).refusal()).isInstanceOf(NotLzfaException.class);
    assertThat(Snappy.matches(hex(JAVA_HEADER), 8)).isTrue();
    assertThat(Snappy.matches(hex(STANDARD_HEADER), 9)).isFalse();
  }

  @Test
  void aLongBlockTakesMemoryOnlyAsItArrives() throws Exception {
    byte[] claim = Samples.concat(hex(JAVA_HEADER + "08000000"), new byte[1000]);
    assertThat(read(claim, DEFAULTS).refusal()).isInstanceOf(TruncatedException.class);
    assertThat(Allocations.of(() -> Outcome.push(Snappy.decoder(DEFAULTS), claim, () -> 100)))
        .isLessThan(32 << 10);

    byte[] content = Samples.text(1 << 20, 1);
    SnappyOptions options = SnappyOptions.defaults().withFraming(Framing.SNAPPY_JAVA);
    byte[] file = SnappyFiles.write(content, options.withBlockSize(1 << 20));
    assertWeRestore(file, Framing.SNAPPY_JAVA, content);
    assertThat(read(file, DEFAULTS.withMemoryLimit(1 << 20)).refusal())
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("SnappyReadOptions.withMemoryLimit");
    assertThat(read(file, DEFAULTS.withOutputLimit(content.length - 1)).refusal())
        .hasMessageContaining("SnappyReadOptions.withOutputLimit");
  }

  @Test
  void theStandardFramingRefusesLongerBlocks() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SnappyOptions.defaults().withBlockSize(65_537));
    SnappyOptions hadoop = SnappyOptions.defaults().withFraming(Framing.HADOOP);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hadoop.withBlockSize(65_537).withFraming(Framing.STANDARD));
  }
}
