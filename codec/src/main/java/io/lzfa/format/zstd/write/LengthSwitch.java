package io.lzfa.format.zstd.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives a whole stream of up to a stretch to one writer, and all other chunks to another. */
final class LengthSwitch implements ChunkWriter {
  private final ZstdFormat shortFormat;
  private final ZstdFormat otherFormat;

  // Each is made when it is first needed.
  private @Nullable ChunkWriter forShortStreams;
  private @Nullable ChunkWriter forOthers;

  private boolean isShort;

  LengthSwitch(ZstdFormat shortFormat, ZstdFormat otherFormat) {
    this.shortFormat = shortFormat;
    this.otherFormat = otherFormat;
  }

  private ChunkWriter writer() {
    if (isShort) {
      forShortStreams = forShortStreams != null ? forShortStreams : shortFormat.newWriter();
      return forShortStreams;
    }
    forOthers = forOthers != null ? forOthers : otherFormat.newWriter();
    return forOthers;
  }

  @Override
  public void start(Chunk chunk) {
    isShort = chunk.streamLength() != Chunk.UNKNOWN && chunk.streamLength() <= Stretch.LENGTH;
    writer().start(chunk);
  }

  @Override
  public int lookahead() {
    return forOthers == null ? 0 : forOthers.lookahead();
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
