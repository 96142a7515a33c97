package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;
import org.jspecify.annotations.Nullable;

/** Decodes straight into the caller's range. */
public final class FrameDecompressor extends ArrayDecompressor {
  private final ReadSettings settings;

  /** Kept only from the second call on, so that an object that is used once costs no tables. */
  private @Nullable FrameDecoder kept;

  private boolean wasUsed;

  public FrameDecompressor(ReadSettings settings) {
    // The range is the window, so no frame needs memory for one.
    this.settings = settings.withLimits(settings.limits().withMemory(Long.MAX_VALUE));
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    FrameDecoder decoder = kept == null ? FrameDecoder.obtain() : kept;
    try {
      return decoder.restore(settings, in, from, to, out, outFrom, outTo);
    } finally {
      if (wasUsed) {
        kept = decoder;
      } else {
        decoder.handOn();
      }
      wasUsed = true;
    }
  }
}
