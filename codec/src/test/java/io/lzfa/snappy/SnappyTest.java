package io.lzfa.snappy;

import static io.lzfa.snappy.SnappyFiles.assertOthersRestore;
import static io.lzfa.snappy.SnappyFiles.assertSame;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Allocations;
import io.lzfa.Compressor;
import io.lzfa.CorruptDataException;
import io.lzfa.LimitExceededException;
import io.lzfa.LzfaException;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.brotli.Contents;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Raw blocks. */
class SnappyTest {
  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  /** Holds our reader to the native one, and returns whether they took the block. */
  static boolean agreeOn(byte[] block) throws IOException {
    byte[] ours;
    try {
      ours = Snappy.decompress(block);
    } catch (LzfaException e) {
      assertThat(block.length > 0 && org.xerial.snappy.Snappy.isValidCompressedBuffer(block))
          .as("%s", e)
          .isFalse();
      return false;
    }
    assertSame(ours, org.xerial.snappy.Snappy.uncompress(block));
    return true;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void othersRestoreEachLevel(int level) throws IOException {
    Compressor kept = Snappy.compressor(SnappyOptions.level(level));
    Random random = new Random(level);
    for (int length : new int[] {150_000, 0, 1, 15, 17, 61, 300, 5000, 32_769}) {
      byte[] content = Contents.patchwork(length, random);
      byte[] block = Snappy.compress(content, SnappyOptions.level(level));
      assertOthersRestore(block, 1 << 16, content);
      assertSame(Snappy.decompress(block), content);

      // Neither earlier calls nor the bytes around the content show in the output.
      byte[] surrounded = Samples.concat(content, content, content);
      byte[] out = new byte[kept.maxCompressedLength(length)];
      int size = kept.compress(surrounded, length, length, out, 0, out.length);
      assertSame(Arrays.copyOf(out, size), block);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void theBoundHoldsWhereCopiesSaveLeast(int level) {
    Compressor compressor = Snappy.compressor(SnappyOptions.level(level));
    for (int run : new int[] {61, 257, 200_000}) {
      byte[] content = Samples.random(1_100_000, run);
      for (int at = 3000; at + 5 < content.length; at += run + 5) {
        System.arraycopy(content, at - 2990, content, at, 5);
      }
      int bound = compressor.maxCompressedLength(content.length);
      assertThat(Snappy.compress(content, SnappyOptions.level(level)).length)
          .isBetween(content.length * 9 / 10, bound);
      assertThat(bound).isLessThan(32 + content.length + content.length / 6);
    }
  }

  @Test
  void theDefaultLevelSuitsCommonsCompressWithItsDefaultWindow() throws IOException {
    byte[] content = Samples.text(400_000, 1);
    byte[] block = Snappy.compress(content);
    assertSame(
        new SnappyCompressorInputStream(new ByteArrayInputStream(block)).readAllBytes(), content);
  }

  @Test
  void aLargerWindowIsUsedOnlyOnRequest() throws IOException {
    byte[] half = Samples.random(100_000, 1);
    byte[] content = Samples.concat(half, half);
    for (int level : new int[] {2, 6}) {
      assertThat(Snappy.compress(content, SnappyOptions.level(level))).hasSizeGreaterThan(200_000);
      byte[] block = Snappy.compress(content, SnappyOptions.level(level).withWindow(1 << 17));
      assertThat(block).hasSizeLessThan(112_000);
      assertOthersRestore(block, 1 << 17, content);
      assertSame(Snappy.decompress(block), content);
    }
  }

  @Test
  void aLongBlockIsTheSameOnSeveralThreads() throws IOException {
    byte[] content = Samples.text(2 << 20, 1);
    byte[] block = Snappy.compress(content);
    assertSame(Snappy.compress(content, SnappyOptions.defaults().withThreads(2)), block);
    assertSame(org.xerial.snappy.Snappy.uncompress(block), content);
  }

  @Test
  void agreesWithTheNativeReaderOnItsBlocksAndTheirMutants() throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      byte[] content = Contents.patchwork(random.nextInt(16 << seed % 12), random);
      byte[] block = org.xerial.snappy.Snappy.compress(content);
      assertSame(Snappy.decompress(block), content);
      for (int i = 0; i < 40; i++) {
        byte[] mutant = block.clone();
        mutant[random.nextInt(mutant.length)] ^= (byte) (1 << random.nextInt(8));
        accepted += agreeOn(mutant) ? 1 : 0;
      }
    }
    assertThat(accepted).isBetween(240, 2160);
  }

  @Test
  void everyCutIsTruncated() {
    byte[] block = Snappy.compress(Contents.patchwork(3000, new Random(3)));
    for (int cut = 0; cut < block.length; cut++) {
      byte[] prefix = Arrays.copyOf(block, cut);
      assertThatThrownBy(() -> Snappy.decompress(prefix)).isInstanceOf(TruncatedException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8000, ''",
    "07 08 786162 01 02, xababab",
    "02 fc 01000000 6162, ab",
    "04 00 61 02 0100 07 02000000, aaaa"
  })
  void takesFormsThatNoEncoderWrites(String digits, String content) throws IOException {
    assertThat(Snappy.decompress(hex(digits))).asString(US_ASCII).isEqualTo(content);
  }

  @ParameterizedTest
  @CsvSource({
    "ffffffff10, more than 32 bits",
    "8080808080 00, more than 32 bits",
    "05 00 61 01 00, no distance",
    "05 00 61 01 02, before the content",
    "05 00 61 0f ffffffff, before the content",
    "01 04 6162, longer than the block states",
    "01 fc ffffffff 61, longer than the block states",
    "01 00 61 00, goes on after"
  })
  void namesTheRuleThatIsBroken(String digits, String cause) {
    assertThatThrownBy(() -> Snappy.decompress(hex(digits)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aStatedLengthIsCheckedBeforeItIsAllocated() throws Exception {
    byte[] claim = hex("80808080 04 00 61");
    assertThat(Snappy.contentLength(ByteBuffer.wrap(claim).asReadOnlyBuffer())).isEqualTo(1 << 30);
    assertThat(
            Allocations.of(
                () ->
                    assertThatThrownBy(() -> Snappy.decompress(claim))
                        .isInstanceOf(TruncatedException.class)))
        .isLessThan(1 << 20);
    byte[] block = Snappy.compress(new byte[1000]);
    assertThatThrownBy(
            () -> Snappy.decompress(block, SnappyReadOptions.defaults().withOutputLimit(999)))
        .isInstanceOf(LimitExceededException.class);
  }
}
