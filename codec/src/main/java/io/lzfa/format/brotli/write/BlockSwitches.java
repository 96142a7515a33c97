package io.lzfa.format.brotli.write;

import static io.lzfa.format.brotli.spec.RangeCode.BLOCK_COUNT;

import io.lzfa.entropy.bits.BitWriter;
import java.util.Arrays;

/** Writes the types and lengths of {@link TypedBlocks} (section 6). */
final class BlockSwitches {
  private final CodeWriter codes;

  // By symbol: first its count, and then its entry.
  private final int[] types = new int[BlockCutter.MAX_TYPES + 2];
  private final int[] lengths = new int[BLOCK_COUNT.size()];

  BlockSwitches(CodeWriter codes) {
    this.codes = codes;
  }

  /** Writes one kind's part of the meta-block's header, which starts the first block. */
  void describe(TypedBlocks blocks, BitWriter out) {
    ContextMapWriter.writeCount(blocks.typeCount(), out);
    if (blocks.typeCount() == 1) {
      return;
    }
    Arrays.fill(types, 0);
    Arrays.fill(lengths, 0);
    for (int block = 0; block < blocks.size(); block++) {
      if (block > 0) {
        types[typeSymbol(blocks, block)]++;
      }
      lengths[BLOCK_COUNT.code(blocks.length(block))]++;
    }
    codes.describe(types, blocks.typeCount() + 2, 1, out);
    codes.copyEntries(types, 0);
    codes.describe(lengths, lengths.length, 1, out);
    codes.copyEntries(lengths, 0);
    writeLength(blocks.length(0), out);
  }

  private static int typeSymbol(TypedBlocks blocks, int block) {
    int type = blocks.type(block);
    if (type == (block == 1 ? 1 : blocks.type(block - 2))) {
      return 0;
    }
    return type == (blocks.type(block - 1) + 1) % blocks.typeCount() ? 1 : type + 2;
  }

  /** Starts any but the first of the blocks that were described last. */
  void write(TypedBlocks blocks, int block, BitWriter out) {
    CodeWriter.write(types[typeSymbol(blocks, block)], out);
    writeLength(blocks.length(block), out);
  }

  private void writeLength(int length, BitWriter out) {
    int code = BLOCK_COUNT.code(length);
    CodeWriter.write(lengths[code], out);
    out.write(length - BLOCK_COUNT.base(code), BLOCK_COUNT.extraBits(code));
  }
}
