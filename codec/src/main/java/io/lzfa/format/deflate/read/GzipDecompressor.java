package io.lzfa.format.deflate.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;

/** Inflates whole members straight into the caller's array. */
public final class GzipDecompressor extends ArrayDecompressor {
  private final GzipSettings settings;
  private final MemberReader reader;

  /** The room once the caller's is used up: a byte here shows that it was too little. */
  private final byte[] beyond = new byte[1];

  public GzipDecompressor(GzipSettings settings) {
    this.settings = settings;
    reader = new MemberReader(settings, false);
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    reader.startInput(settings);
    int next = from;
    int end = outFrom;
    while (!reader.isFinished() && (next < to || !reader.needsInput())) {
      next =
          end < outTo
              ? reader.read(in, next, to, out, end, outTo - end)
              : reader.read(in, next, to, beyond, 0, beyond.length);
      if (reader.produced() > outTo - end) {
        throw new BufferTooSmallException(outTo - outFrom);
      }
      end += reader.produced();
    }
    reader.endInput();
    return end - outFrom;
  }
}
