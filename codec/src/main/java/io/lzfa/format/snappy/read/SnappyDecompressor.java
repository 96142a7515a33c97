package io.lzfa.format.snappy.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.LzfaException;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.read.ArrayDecompressor;
import io.lzfa.read.Limits;
import io.lzfa.read.Refusals;

/** Restores one raw block, within the output limit. */
public final class SnappyDecompressor extends ArrayDecompressor {
  private final Limits limits;

  public SnappyDecompressor(Limits limits) {
    this.limits = limits;
  }

  /** The length that a block states in its first bytes. */
  public static long statedLength(byte[] in, int from, int to) throws LzfaException {
    try {
      return RawBlocks.statedLength(in, from, to);
    } catch (MalformedDataException e) {
      throw corrupt(e);
    }
  }

  public static byte[] toArray(byte[] block, Limits limits) throws LzfaException {
    try {
      long length = RawBlocks.checkedLength(block, 0, block.length);
      limits.forArray().admitOutput(length);
      byte[] content = new byte[(int) length];
      RawBlocks.decode(block, 0, block.length, content, 0, content.length);
      return content;
    } catch (MalformedDataException e) {
      throw corrupt(e);
    }
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    try {
      long length = RawBlocks.checkedLength(in, from, to);
      limits.admitOutput(length);
      if (length > outTo - outFrom) {
        throw new BufferTooSmallException(outTo - outFrom);
      }
      RawBlocks.decode(in, from, to, out, outFrom, outFrom + (int) length);
      return (int) length;
    } catch (MalformedDataException e) {
      throw corrupt(e);
    }
  }

  private static LzfaException corrupt(MalformedDataException e) {
    return Refusals.corrupt(0, String.valueOf(e.getMessage()));
  }
}
