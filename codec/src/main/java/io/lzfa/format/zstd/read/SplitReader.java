package io.lzfa.format.zstd.read;

import io.lzfa.read.BlockSource;
import io.lzfa.read.ChannelStream;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.Limits;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Decodes from the first frame that starts in a range to the end of the file. A file with no seek
 * table counts as one frame.
 */
public final class SplitReader implements BlockSource {
  private final SeekableByteChannel file;
  private final @Nullable SeekTable table;
  private final Limits limits;
  private final FrameDecoder decoder;

  /** Null at the end. */
  private @Nullable BlockSource blocks;

  private int frame;
  private long output;
  private long frameOffset = -1;

  public SplitReader(SeekableByteChannel file, long start, long end, ReadSettings settings)
      throws IOException {
    this.file = file;
    limits = settings.limits();
    table = SeekTable.read(file, limits);
    decoder = FrameDecoder.forStream(table == null ? settings : settings.forListedFrames());
    if (table != null) {
      frame = table.frameFrom(start);
      blocks = table.start(frame) < end ? listed(table) : null;
    } else if (start == 0 && end > 0) {
      blocks = new DecoderSource(decoder, new ChannelStream(file, 0, Long.MAX_VALUE), true);
    }
  }

  private @Nullable BlockSource listed(SeekTable frames) {
    return frame < frames.frames() ? new ListedFrame(file, frames, frame, decoder) : null;
  }

  @Override
  public @Nullable Slice next() throws IOException {
    for (BlockSource source = blocks; source != null; source = blocks) {
      Slice block = source.next();
      if (block != null) {
        output += block.length();
        limits.admitOutput(output);
        frameOffset = table == null ? 0 : table.start(frame);
        return block;
      }
      frame++;
      blocks = table == null ? null : listed(table);
    }
    return null;
  }

  /** The offset in the file of the frame that the last block came from; -1 before any. */
  public long frameOffset() {
    return frameOffset;
  }

  @Override
  public void close() {
    blocks = null;
  }
}
