package io.lzfa.format.brotli.write;

import static io.lzfa.format.brotli.spec.RangeCode.BLOCK_COUNT;

import io.lzfa.entropy.bits.BitWriter;

/** Writes the types and lengths of {@link Blocks} (section 6). */
final class BlockSwitches {
  private final Blocks blocks;
  private final PrefixCode typeCode;
  private final PrefixCode countCode;

  BlockSwitches(Blocks blocks, CodeBuilder builder) {
    this.blocks = blocks;
    int[] types = new int[blocks.typeCount() + 2];
    int[] counts = new int[BLOCK_COUNT.size()];
    for (int block = 0; block < blocks.size(); block++) {
      if (block > 0) {
        types[typeSymbol(block)]++;
      }
      counts[BLOCK_COUNT.code(blocks.end(block) - blocks.start(block))]++;
    }
    typeCode = builder.build(types, 1);
    countCode = builder.build(counts, 1);
  }

  private int typeSymbol(int block) {
    int type = blocks.type(block);
    if (type == (block == 1 ? 1 : blocks.type(block - 2))) {
      return 0;
    }
    return type == (blocks.type(block - 1) + 1) % blocks.typeCount() ? 1 : type + 2;
  }

  /** Writes this kind's part of the meta-block's header, which starts the first block. */
  void describe(BitWriter out) {
    ContextMapWriter.writeCount(blocks.typeCount(), out);
    if (blocks.typeCount() > 1) {
      typeCode.describe(out);
      countCode.describe(out);
      writeCount(0, out);
    }
  }

  /** Starts any block but the first. */
  void write(int block, BitWriter out) {
    typeCode.write(typeSymbol(block), out);
    writeCount(block, out);
  }

  private void writeCount(int block, BitWriter out) {
    int count = blocks.end(block) - blocks.start(block);
    int code = BLOCK_COUNT.code(count);
    countCode.write(code, out);
    out.write(count - BLOCK_COUNT.base(code), BLOCK_COUNT.extraBits(code));
  }
}
