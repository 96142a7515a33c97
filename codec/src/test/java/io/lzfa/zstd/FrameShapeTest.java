package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.Samples;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** We write nothing that old or strict decoders refuse, even where it is valid. */
class FrameShapeTest {
  private record Block(int type, int size, int start) {}

  private static FrameHeader header(byte[] frame) {
    return FrameHeader.read(frame, Frames.MAGIC_BYTES);
  }

  private static List<Block> blocks(byte[] frame) {
    List<Block> blocks = new ArrayList<>();
    int at = Frames.MAGIC_BYTES + FrameHeader.length(frame[Frames.MAGIC_BYTES] & 0xFF);
    for (int fields = 0; (fields & 1) == 0; ) {
      fields = (int) Frames.number(frame, at, 3);
      Block block = new Block(fields >>> 1 & 3, fields >>> 3, at + 3);
      blocks.add(block);
      at = block.start + (block.type == Frames.RLE ? 1 : block.size);
    }
    assertThat(frame.length - at).as("one frame").isEqualTo(header(frame).checksum() ? 4 : 0);
    return blocks;
  }

  @Test
  void theWindowIsAtMostEightMebibytesUnlessAsked() throws IOException {
    ZstdDictionary large = ZstdDictionary.of(new byte[9 << 20]);
    for (int level = 1; level <= 9; level++) {
      ZstdOptions options = ZstdOptions.level(level);
      assertThat(header(Writing.frame(new byte[2], options, 1024, 1)).window())
          .isEqualTo(options.window())
          .isLessThanOrEqualTo(8 << 20);
      assertThat(options.withDictionary(large).window()).isEqualTo(8 << 20);
    }
    ZstdOptions wide = ZstdOptions.level(1).withWindow(64 << 20);
    assertThat(header(Writing.frame(new byte[2], wide, 1024, 1)).window()).isEqualTo(64 << 20);
  }

  @Test
  void statesTheSizeWhenItIsKnownAndHasAChecksumUnlessAsked() throws IOException {
    ZstdOptions fast = ZstdOptions.level(1);
    for (int length : new int[] {0, 255, 256, 65_792, 5 << 20}) {
      FrameHeader header = header(Zstd.compress(new byte[length], fast));
      assertThat(header.contentSize()).isEqualTo(length);
      assertThat(header.checksum()).isTrue();
    }
    byte[] flushed = Writing.frame(new byte[9], fast.withContentSize(9), 1024, 1);
    assertThat(header(flushed).contentSize()).isEqualTo(9);
    assertThat(header(Zstd.compress(new byte[9], fast.withChecksum(false))).checksum()).isFalse();
  }

  @Test
  void theFirstBlockIsNoRun() {
    List<Block> blocks = blocks(Zstd.compress(new byte[300_000], ZstdOptions.level(1)));
    assertThat(blocks)
        .extracting(Block::type)
        .containsExactly(Frames.COMPRESSED, Frames.RLE, Frames.RLE);
  }

  @Test
  void blocksKeepClearOfTheErrata() throws IOException {
    int compressed = 0;
    for (int seed = 0; seed < 27; seed++) {
      Random random = new Random(seed);
      byte[] content = Contents.patchwork(1 << (9 + seed % 10), random);
      ZstdOptions options = ZstdOptions.level(1 + seed % 7).withWindow(1024 << random.nextInt(9));
      byte[] frame = Writing.frame(content, options, 1 << 20, 20 << random.nextInt(14));
      for (Block block : blocks(frame)) {
        assertThat(block.size).isLessThanOrEqualTo(Math.min(options.window(), Frames.MAX_BLOCK));
        if (block.type == Frames.COMPRESSED) {
          assertThat(block.size).isBetween(3, Frames.MAX_BLOCK - 1);
          checkSections(Arrays.copyOfRange(frame, block.start, block.start + block.size));
          compressed++;
        }
      }
    }
    assertThat(compressed).isGreaterThan(500);
  }

  private static void checkSections(byte[] block) {
    int type = block[0] & 3;
    int sizeFormat = block[0] >>> 2 & 3;
    int at;
    if (type < Frames.COMPRESSED) {
      int headerBytes = sizeFormat % 2 == 0 ? 1 : 2 + sizeFormat / 2;
      int count = (int) Frames.number(block, 0, headerBytes) >>> (headerBytes == 1 ? 3 : 4);
      at = headerBytes + (type == Frames.RLE ? 1 : count);
    } else {
      int headerBytes = Math.max(3, 2 + sizeFormat);
      int width = 4 * headerBytes - 2;
      long sizes = Frames.number(block, 0, headerBytes) >>> 4;
      assertThat(sizes % (1 << width)).as("literals").isGreaterThan(sizeFormat == 0 ? 0 : 5);
      at = headerBytes + (int) (sizes >>> width);
    }
    int first = block[at] & 0xFF;
    if (first == 128) {
      assertThat(block[at + 1] & 0xFF).as("a count in two bytes").isGreaterThan(127);
    }
    int countBytes = first < 128 ? 1 : first < 255 ? 2 : 3;
    assertThat(block.length - at - countBytes).isGreaterThanOrEqualTo(first == 0 ? 0 : 4);
  }

  @Test
  void noiseGrowsByItsHeadersAlone() {
    byte[] noise = Samples.random(3 * Frames.MAX_BLOCK, 1);
    for (int level = 1; level <= 9; level++) {
      assertThat(Zstd.compress(noise, ZstdOptions.level(level)).length - noise.length)
          .isLessThanOrEqualTo(9 + 4 * 3 + 4);
    }
  }

  @Test
  void optionsSayWhatIsInRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdOptions.level(19))
        .withMessageContainingAll("1 to 9, not 19", "level 6 its 19");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdOptions.defaults().withWindow(3000))
        .withMessageContaining("power of two");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZstdOptions.defaults().withContentSize(-1))
        .withMessageContaining("0 or more");
    assertThat(ZstdOptions.level(6).encoderMemory()).isLessThanOrEqualTo(256 << 20);
  }
}
