package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes straight into the caller's range. Only a short message is decoded behind a copy of its
 * dictionary, where the copies from that are usual ones for the fast loop.
 */
public final class FrameDecompressor extends ArrayDecompressor {
  private static final int MAX_MESSAGE = 8 << 10;
  private static final int MAX_COPIED_DICTIONARY = 256 << 10;

  private final ReadSettings settings;

  /** Kept only from the second call on, so that an object that is used once costs no tables. */
  private @Nullable FrameDecoder kept;

  /** The dictionary's content, and room for a message. Likewise made only for a kept object. */
  private byte @Nullable [] afterDictionary;

  private boolean wasUsed;

  public FrameDecompressor(ReadSettings settings) {
    // The range is the window, so no frame needs memory for one.
    this.settings = settings.withLimits(settings.limits().withMemory(Long.MAX_VALUE));
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    FrameDecoder decoder = kept == null ? FrameDecoder.obtain() : kept;
    int known = settings.dictionary().source().contentLength();
    int room = outTo - outFrom;
    try {
      if (!wasUsed || known == 0 || known > MAX_COPIED_DICTIONARY || room > MAX_MESSAGE) {
        return decoder.restore(settings, in, from, to, out, outFrom, outTo);
      } else if (afterDictionary == null) {
        afterDictionary = Arrays.copyOf(settings.dictionary().content(), known + MAX_MESSAGE);
      }
      int length = decoder.restoreAfterDictionary(settings, in, from, to, afterDictionary, room);
      System.arraycopy(afterDictionary, known, out, outFrom, length);
      return length;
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
