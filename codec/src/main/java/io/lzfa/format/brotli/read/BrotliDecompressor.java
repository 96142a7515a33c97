package io.lzfa.format.brotli.read;

import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;
import io.lzfa.read.Refusals;

/** Decodes a whole stream, with the caller's array for its window. */
public final class BrotliDecompressor extends ArrayDecompressor {
  private final BrotliSettings settings;
  private final MetaBlockReader reader;

  public BrotliDecompressor(BrotliSettings settings) {
    this.settings = settings;
    reader = new MetaBlockReader(settings);
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    reader.startInput(settings);
    reader.window.lend(out, outFrom, outTo);
    try {
      int next = from;
      for (boolean ended = false; !ended; next += reader.input.giveBack()) {
        if (next == to) {
          throw Refusals.truncated();
        }
        reader.input.borrow(in, next, to);
        ended = reader.read();
      }
      if (next < to && !settings.ignoresTrailingBytes()) {
        throw BrotliDecoder.trailingBytes(next - from);
      }
      return reader.window.end() - outFrom;
    } finally {
      reader.window.drop();
    }
  }
}
