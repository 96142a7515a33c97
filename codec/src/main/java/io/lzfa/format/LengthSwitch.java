package io.lzfa.format;

import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives a whole stream that is short to one writer, and all other chunks to another. Each is made
 * when it is first needed, and neither is asked to slide.
 */
public final class LengthSwitch implements ChunkWriter {
  private final int maxShort;
  private final Supplier<ChunkWriter> newForShortStreams;
  private final Supplier<ChunkWriter> newForOthers;

  private @Nullable ChunkWriter forShortStreams;
  private @Nullable ChunkWriter forOthers;
  private boolean isShort;

  /** Makes a switch for which a stream of up to {@code maxShort}, at most a stretch, is short. */
  public LengthSwitch(
      int maxShort, Supplier<ChunkWriter> newForShortStreams, Supplier<ChunkWriter> newForOthers) {
    this.maxShort = maxShort;
    this.newForShortStreams = newForShortStreams;
    this.newForOthers = newForOthers;
  }

  private ChunkWriter writer() {
    if (isShort) {
      forShortStreams = forShortStreams != null ? forShortStreams : newForShortStreams.get();
      return forShortStreams;
    }
    forOthers = forOthers != null ? forOthers : newForOthers.get();
    return forOthers;
  }

  @Override
  public void start(Chunk chunk) {
    isShort = chunk.streamLength() != Chunk.UNKNOWN && chunk.streamLength() <= maxShort;
    writer().start(chunk);
  }

  /** A short stream has all arrived when it starts, so this is for the others. */
  @Override
  public int lookahead() {
    return forOthers == null ? 0 : forOthers.lookahead();
  }

  @Override
  public void prepare(byte[] text, int from, int to) {
    writer().prepare(text, from, to);
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    writer().take(stretch, sink);
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    writer().end(text, boundary, sink);
  }
}
