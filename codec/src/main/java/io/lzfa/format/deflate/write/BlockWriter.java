package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.entropy.huffman.CanonicalCode;

/** Writes each block in the smallest of the three types: stored, fixed or dynamic. */
final class BlockWriter {
  private static final int MAX_STORED = 0xFFFF;

  /** The type, its padding and the two length fields, after a block that ends on a byte. */
  static final int STORED_HEADER_BYTES = 5;

  private static final byte[] NO_TEXT = {};

  private final BlockCode code;
  private final CanonicalCode canonical = new CanonicalCode();
  private final int smoothings;
  private final int[] counts = new int[Alphabet.SIZE];
  private final int[] words = new int[Alphabet.SIZE];
  private final byte[] distanceLengths = new byte[Alphabet.DISTANCES];

  /** By a token's head: its word and extra bits, shifted by 8 over their number. */
  private final int[] heads = new int[Tokens.HEADS];

  /** By slot: the word, the mask of the extra bits, the word's length, and the bits in all. */
  private final long[] slots = new long[32];

  BlockWriter(BlockCode code, int smoothings) {
    this.code = code;
    this.smoothings = smoothings;
  }

  /** About the bits that so many bytes take in stored blocks. */
  static long storedBits(int length) {
    return 8 * (length + STORED_HEADER_BYTES * (1L + Math.max(0, length - 1) / MAX_STORED));
  }

  /** Exactly the bits that so many bytes take in stored blocks, after so many bits. */
  private static long storedBits(int length, long position) {
    long padding = -(position + BlockCode.TYPE_BITS) & 7;
    return storedBits(length) + padding - (Byte.SIZE - BlockCode.TYPE_BITS);
  }

  /** Ends on a whole byte with an empty stored block, the mark that zlib's sync flush leaves. */
  static void synchronize(BitWriter out) {
    writeStored(NO_TEXT, 0, 0, false, out);
  }

  /**
   * Writes the blocks of a parse of the text from {@code start} on. They were cut by estimates, so
   * the whole is stored if that is shorter.
   */
  void write(byte[] text, int start, Tokens tokens, Blocks blocks, boolean last, BitWriter out) {
    long position = out.bitLength();
    for (int block = 0; block < blocks.count(); block++) {
      boolean isLast = last && block == blocks.count() - 1;
      int from = start + blocks.textStart(block);
      int to = start + blocks.textStart(block + 1);
      blocks.counts(block, block + 1, counts);
      if (code.fit(counts, smoothings) >= storedBits(to - from, out.bitLength())) {
        writeStored(text, from, to, isLast, out);
      } else {
        code.writeHeader(isLast, out);
        writeTokens(tokens, blocks.tokenStart(block), blocks.tokenStart(block + 1), out);
      }
    }
    int length = blocks.textStart(blocks.count());
    if (out.bitLength() - position > storedBits(length, position)) {
      out.rewind(position);
      writeStored(text, start, start + length, last, out);
    }
  }

  private static void writeStored(byte[] text, int from, int to, boolean last, BitWriter out) {
    int at = from;
    do {
      int length = Math.min(MAX_STORED, to - at);
      out.write(last && at + length == to ? 1 : 0, BlockCode.TYPE_BITS);
      out.align();
      out.write(length, 16);
      out.write(length ^ MAX_STORED, 16);
      out.writeBytes(text, at, length);
      at += length;
    } while (at < to);
  }

  private void writeTokens(Tokens tokens, int from, int to, BitWriter out) {
    byte[] lengths = code.lengths();
    prepareSlots(lengths);
    prepareHeads(lengths);
    for (int i = from; i < to; i++) {
      int token = tokens.get(i);
      int head = heads[Tokens.head(token)];
      long slot = slots[Tokens.slot(token)];
      long extra = Tokens.distanceLessOne(token) & (slot >>> 16) & 0xFFFF;
      // Shifts count modulo 64, so the fields above a length do no harm.
      long distance = slot >>> 32 | extra << (slot >>> 8);
      out.write(head >>> 8 | distance << head, (head + (int) slot) & 0xFF);
    }
    out.write(words[Alphabet.END_OF_BLOCK], lengths[Alphabet.END_OF_BLOCK]);
  }

  private void prepareSlots(byte[] lengths) {
    System.arraycopy(lengths, FIRST_DISTANCE, distanceLengths, 0, Alphabet.DISTANCES);
    canonical.assign(distanceLengths, Alphabet.DISTANCES, words);
    for (int slot = 0; slot < Alphabet.DISTANCES; slot++) {
      int length = distanceLengths[slot];
      int extraBits = Alphabet.extraBits(FIRST_DISTANCE + slot);
      long mask = (1L << extraBits) - 1;
      slots[slot] = (long) words[slot] << 32 | mask << 16 | length << 8 | (length + extraBits);
    }
  }

  private void prepareHeads(byte[] lengths) {
    canonical.assign(lengths, FIRST_DISTANCE, words);
    for (int head = 0; head < Tokens.HEADS; head++) {
      int symbol = Tokens.symbol(head);
      int extraBits = Alphabet.extraBits(symbol);
      int extra = head & ((1 << extraBits) - 1);
      heads[head] = (words[symbol] | extra << lengths[symbol]) << 8 | (lengths[symbol] + extraBits);
    }
  }
}
