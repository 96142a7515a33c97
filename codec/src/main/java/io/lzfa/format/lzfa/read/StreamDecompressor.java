package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;
import io.lzfa.read.WholeContent;

/** Restores whole streams into the caller's range. */
public final class StreamDecompressor extends ArrayDecompressor {
  private final ReadSettings settings;
  private final ChunkReader decoder;

  public StreamDecompressor(ReadSettings settings) {
    this.settings = settings;
    decoder = new ChunkReader(settings.dictionary());
  }

  @Override
  protected int restore(byte[] in, int from, int to, byte[] out, int outFrom, int outTo)
      throws LzfaException {
    StreamReader blocks = StreamReader.on(decoder, in, from, to, settings);
    return WholeContent.into(blocks, out, outFrom, outTo);
  }
}
