package io.lzfa.format.lzfa.read;

import io.lzfa.format.lzfa.spec.StreamParameters;
import java.io.IOException;

/** Steps from block to block, holding each header against the reader's limits. */
final class BlockCursor {
  private final FrameReader frames;
  private final ReadSettings settings;
  private long output;
  private boolean startsChunk;
  private boolean repeat;

  BlockCursor(FrameReader frames, ReadSettings settings) {
    this.frames = frames.allowingPadding(settings.allowsPadding());
    this.settings = settings;
  }

  /** Reads up to the next block's payload; false at the end of the input. */
  boolean advance() throws IOException {
    if (repeat) {
      repeat = false;
      return true;
    }
    startsChunk = false;
    while (true) {
      switch (frames.next()) {
        case CHUNK -> {
          settings.admit(stream());
          startsChunk = true;
        }
        case BLOCK -> {
          output += frames.block().contentLength();
          settings.limits().admitOutput(output);
          return true;
        }
        case END -> {
          return false;
        }
        case METADATA, INDEX -> {}
      }
    }
  }

  /** Makes the next {@link #advance} stay on this block. */
  void stepBack() {
    repeat = true;
  }

  boolean startsChunk() {
    return startsChunk;
  }

  StreamParameters stream() {
    return frames.chunk().parameters();
  }

  FrameReader frames() {
    return frames;
  }
}
