package io.lzfa.format.zstd.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Section;

/** Decodes the compressed blocks of one frame after another. */
final class BlockReader {
  private final LiteralsReader literals = new LiteralsReader();
  private final SequencesReader sequences = new SequencesReader();
  private byte[] copy = {};

  void startFrame(ReadDictionary dictionary) {
    literals.startFrame(dictionary);
    sequences.startFrame(dictionary);
  }

  private Section open(byte[] in, int from, int length) {
    if (copy.length < BackwardBits.MARGIN + length) {
      copy = new byte[BackwardBits.MARGIN + length + length / 4];
    }
    System.arraycopy(in, from, copy, BackwardBits.MARGIN, length);
    return new Section(copy, BackwardBits.MARGIN, BackwardBits.MARGIN + length);
  }

  /** Appends the content of a block, which may hold {@code most} bytes, to the window. */
  void decode(byte[] in, int from, int length, int most, Window window)
      throws MalformedDataException {
    Section block = open(in, from, length);
    int count = literals.read(block, most);
    java.util.Arrays.fill(literals.literals(), count, count + Window.OVERSHOOT, (byte) 0);
    window.startLiterals(literals.literals(), count);
    sequences.open(block);
    for (Batch batch = sequences.next(); batch != null; batch = sequences.next()) {
      window.execute(batch);
    }
    window.appendLastLiterals();
  }

  /** The length of a block's content, or some length above {@code most}. */
  int count(byte[] in, int from, int length, int most) throws MalformedDataException {
    Section block = open(in, from, length);
    int total = literals.read(block, most);
    sequences.open(block);
    for (Batch batch = sequences.next(); batch != null && total <= most; batch = sequences.next()) {
      total += batch.content() - batch.literals();
    }
    return total;
  }
}
