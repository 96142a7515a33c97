package io.lzfa.format.lzfa.read;

import io.lzfa.BufferTooSmallException;
import io.lzfa.LzfaException;
import io.lzfa.read.ArrayDecompressor;
import java.io.IOException;
import java.io.UncheckedIOException;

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
    FrameReader frames =
        FrameReader.atStream(new FrameInput(in, from, to), settings.concatenated());
    BlockCursor cursor = new BlockCursor(frames, settings);
    int at = outFrom;
    try {
      for (; cursor.advance(); at += frames.block().contentLength()) {
        if (cursor.startsChunk()) {
          decoder.startChunk(cursor.stream());
        }
        if (!decoder.decodeInto(frames, out, at, outTo)) {
          throw new BufferTooSmallException(outTo - outFrom);
        }
      }
    } catch (LzfaException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    settings.reportPadding(frames.padding());
    return at - outFrom;
  }
}
