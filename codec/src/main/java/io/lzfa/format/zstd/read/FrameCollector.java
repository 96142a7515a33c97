package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Reads whole frames from a stream, straight into the arrays in which they will be decoded. It
 * finds their ends by their block headers, and stops for good at the first frame that is too large,
 * cut or no frame at all.
 */
final class FrameCollector {
  /** A read asks for so much more than is needed, which at a batch's end must be moved. */
  private static final int SURPLUS = 1 << 13;

  private static final int MIN_ARRAY = 1 << 16;

  private final int maxFrame;
  private InputStream in;
  private boolean hasEnded;
  private boolean hasStopped;
  private FrameScanner<LzfaException> frame = scannerAt(0);

  // The batch's whole frames end at the length. What is read beyond them starts the next.
  private byte[] bytes = {};
  private int length;
  private int end;

  /** Makes a collector of frames that have at most so much input, and so much content. */
  FrameCollector(InputStream in, int maxFrame) {
    this.in = in;
    this.maxFrame = maxFrame;
  }

  boolean hasStopped() {
    return hasStopped;
  }

  /** The array that starts with the last batch. Others may read it until it is a spare again. */
  byte[] bytes() {
    return bytes;
  }

  /** The length of the last batch, which may be 0. */
  int length() {
    return length;
  }

  /**
   * Reads frames until their input or their content has some size.
   *
   * @param spare an array for them, of any length
   * @return the most content that they can have
   */
  int collect(byte[] spare, int size) {
    end -= length;
    int least = Math.max(MIN_ARRAY, end);
    byte[] target = spare.length < least ? new byte[least] : spare;
    System.arraycopy(bytes, length, target, 0, end);
    bytes = target;
    length = 0;
    int most = 0;
    try {
      while (Math.max(length, most) < size) {
        most += takeFrame();
      }
    } catch (LzfaException e) {
      hasStopped = true;
    }
    return most;
  }

  /** All that is in no batch. No batch may be in use any more. */
  DecoderSource rest(FrameDecoder decoder) {
    DecoderSource rest = new DecoderSource(decoder, bytes, length, end, hasEnded ? null : in);
    bytes = new byte[0];
    return rest;
  }

  private FrameScanner<LzfaException> scannerAt(int position) {
    return new FrameScanner<>(this::number, position, Long.MAX_VALUE, false);
  }

  private int takeFrame() throws LzfaException {
    frame = scannerAt(length);
    long stated = frame.readHeader().contentSize();
    require(stated <= maxFrame);
    frame.skipRest();
    readUpTo(frame.position());
    long most =
        Math.min(stated == FrameHeader.UNKNOWN ? Long.MAX_VALUE : stated, frame.mostContent());
    require(most <= maxFrame);
    length = (int) frame.position();
    return (int) most;
  }

  private int number(long offset, int count) throws LzfaException {
    readUpTo(offset + count);
    return (int) Frames.number(bytes, (int) offset, count);
  }

  /** The array grows as the bytes arrive, and not by what a header claims. */
  private void readUpTo(long needed) throws LzfaException {
    while (end < needed) {
      require(!hasEnded && Math.max(needed - length, frame.mostContent()) <= maxFrame);
      if (end == bytes.length) {
        bytes = Arrays.copyOf(bytes, end + end / 2);
      }
      try {
        int count = in.read(bytes, end, (int) Math.min(bytes.length, needed + SURPLUS) - end);
        hasEnded = count < 0;
        end += Math.max(count, 0);
      } catch (IOException e) {
        in = new Failed(e);
        throw Refusals.truncated();
      }
    }
  }

  /** The refusal only stops the collecting; the decoder of the rest names any true cause. */
  private static void require(boolean holds) throws LzfaException {
    if (!holds) {
      throw Refusals.truncated();
    }
  }

  /** Keeps a failure of the source until the content before it is given out. */
  private static final class Failed extends InputStream {
    private final IOException failure;

    Failed(IOException failure) {
      this.failure = failure;
    }

    @Override
    public int read() throws IOException {
      throw failure;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      throw failure;
    }
  }
}
