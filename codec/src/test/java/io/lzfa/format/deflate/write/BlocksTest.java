package io.lzfa.format.deflate.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.format.deflate.write.BlockHeaders.Block;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
  private static List<Block> blocks(byte[] content, int level) {
    DeflateFormat format = new DeflateFormat(level, Envelope.RAW, DeflateFormat.CHUNK_SIZE);
    return BlockHeaders.of(CompressingStream.compress(content, format, Threading.NONE));
  }

  /** Old zlib and Windows Explorer refuse any others. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 9})
  void everyCodeIsCompleteWithTwoWordsOrMore(int level) {
    byte[] oneDistance = new byte[40_000];
    byte[] noDistance = new byte[512];
    for (int at = 0; at < noDistance.length; at++) {
      noDistance[at] = (byte) (at % 2 == 0 ? at / 32 : 16 + at / 2 % 16);
    }
    byte[] varied = Contents.patchwork(40_000, new Random(level));
    for (byte[] content : List.of(oneDistance, noDistance, varied)) {
      assertThat(blocks(content, level).stream().flatMap(block -> block.codes().stream()))
          .isNotEmpty()
          .allSatisfy(
              lengths -> {
                int[] used = IntStream.of(lengths).filter(length -> length > 0).toArray();
                assertThat(used).hasSizeGreaterThanOrEqualTo(2);
                assertThat(IntStream.of(used).map(length -> 1 << (15 - length)).sum())
                    .isEqualTo(1 << 15);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 9})
  void eachTypeIsUsedWhereItIsSmallest(int level) {
    assertThat(blocks(Samples.text(20, 1), level))
        .extracting(Block::type)
        .containsExactly(BlockHeaders.FIXED);
    assertThat(blocks(Samples.text(5000, 1), level))
        .extracting(Block::type)
        .containsOnly(BlockHeaders.DYNAMIC);
    assertThat(blocks(Samples.random(70_000, 1), level))
        .extracting(Block::type)
        .containsExactly(BlockHeaders.STORED, BlockHeaders.STORED);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 6, 9})
  void aBlockEndsWhereTheContentChanges(int level) {
    byte[] content = Samples.concat(Samples.text(21_345, 1), Samples.random(9000, 1));
    List<Block> blocks = blocks(content, level);
    Block last = blocks.get(blocks.size() - 1);
    assertThat(last.type()).isEqualTo(BlockHeaders.STORED);
    assertThat(last.contentStart()).isBetween(21_335, 21_355);
  }

  @Test
  void aBlockIsAsLongAsForetoldAndSmoothingNeverHurts() {
    Random random = new Random(1);
    BlockCode code = new BlockCode();
    int helped = 0;
    for (int i = 0; i < 100; i++) {
      Tokens tokens = new Tokens();
      int size = 1 + random.nextInt(2000);
      int[] list = tokens.reserve(size);
      int values = 1 + random.nextInt(100);
      Arrays.setAll(
          list,
          at ->
              random.nextInt(4) == 0
                  ? Tokens.copy(
                      3 + random.nextInt(256), 1 + random.nextInt(1 << random.nextInt(16)))
                  : Tokens.literal((byte) random.nextInt(values)));
      tokens.resize(size);
      Blocks blocks = new Blocks();
      blocks.add(tokens, size);
      int[] counts = new int[Alphabet.SIZE];
      byte[] text = new byte[blocks.counts(0, 1, counts)];
      long plain = code.fit(counts, 0);
      long smoothed = code.fit(counts, 5);
      BitWriter out = new BitWriter();
      new BlockWriter(code, 5).write(text, 0, tokens, blocks, true, out);
      out.align();

      Block written = BlockHeaders.of(out.bytes()).get(0);
      assertThat(written.bits()).isEqualTo(smoothed).isLessThanOrEqualTo(plain);
      helped += smoothed < plain ? 1 : 0;
    }
    assertThat(helped).isGreaterThan(50);
  }
}
