package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.zstd.read.BackwardBits.MARGIN;
import static io.lzfa.format.zstd.read.Window.OVERSHOOT;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.DistributionReader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;

/**
 * Decodes the compressed blocks of one frame after another. A block is copied next to its literals,
 * which spares the hot loops two registers, and lets them read past either end of both without
 * meeting a byte of the caller's or of an earlier block.
 *
 * <pre>
 * | zeros: MARGIN | the block | its literals, unless raw | zeros: OVERSHOOT |
 * </pre>
 */
final class BlockReader {
  private static final int MAX_WORK = MARGIN + 2 * Frames.MAX_BLOCK + OVERSHOOT;

  private final DistributionReader distributions = new DistributionReader();
  private final LiteralsReader literals = new LiteralsReader(distributions);
  private final SequencesReader sequences = new SequencesReader(distributions);
  private final Section block = new Section();
  private byte[] work = {};

  void startFrame(ReadDictionary dictionary) {
    literals.startFrame(dictionary);
    sequences.startFrame(dictionary);
  }

  /** Appends the content of a block, which may hold {@code most} bytes, to the window. */
  void decode(byte[] in, int from, int length, int most, Window window)
      throws MalformedDataException {
    int count = open(in, from, length, most);
    int start = literals.readBody(block, block.end());
    sequences.open(block).execute(start, start + count, window);
  }

  /** The length of a block's content, or some length above {@code most}. */
  int count(byte[] in, int from, int length, int most) throws MalformedDataException {
    int count = open(in, from, length, most);
    literals.skipBody(block);
    return count + sequences.open(block).countCopied(most);
  }

  /** Takes the block in, reads the header of its literals and returns their number. */
  private int open(byte[] in, int from, int length, int most) throws MalformedDataException {
    int end = MARGIN + length;
    reserve(end);
    System.arraycopy(in, from, work, MARGIN, length);
    int count = literals.readHeader(block.open(work, MARGIN, end));
    if (count > most) {
      throw new MalformedDataException(Window.TOO_LONG);
    }
    int used = end + literals.room();
    reserve(used + OVERSHOOT);
    for (int at = 0; at < OVERSHOOT; at += Long.BYTES) {
      putLong(work, used + at, 0);
    }
    block.open(work, block.next(), end);
    return count;
  }

  private void reserve(int length) {
    if (work.length < length) {
      work = Arrays.copyOf(work, Math.min(length + length / 2, MAX_WORK));
    }
  }
}
