package io.lzfa.format.zstd.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gathers the parses of stretches in a backlog, and cuts that into blocks. */
abstract sealed class ZstdChunkWriter implements ChunkWriter
    permits FastChunkWriter, ThoroughChunkWriter {
  private final WriteDictionary dictionary;
  private final int maxBlock;
  private final int maxBacklog;
  private final BlockWriter blocks;
  private final @Nullable BlockSplitter splitter;
  private final Backlog backlog = new Backlog();
  private final int[] later = new int[Alphabet.SYMBOLS];

  ZstdChunkWriter(ZstdFormat format) {
    ZstdLevel level = format.level();
    dictionary = format.preset();
    maxBlock = Math.min(format.window(), Frames.MAX_BLOCK);
    maxBacklog = level.backlog();
    blocks = new BlockWriter(level.thorough());
    splitter = level.cutSpacing() == 0 ? null : new BlockSplitter(level.cutSpacing(), maxBlock);
  }

  abstract void startSearch(Chunk chunk);

  /** Adds the parse of the stretch that follows the backlog. */
  abstract void parse(Stretch stretch, Backlog backlog) throws IOException;

  /** May replace the parse of a backlog that was cut into blocks, and then returns true. */
  boolean parseAgain(
      int round, byte[] text, Backlog backlog, BlockSplitter cuts, RepeatDistances first) {
    return false;
  }

  @Override
  public final void start(Chunk chunk) {
    if (chunk.offset() == 0) {
      blocks.startFrame(dictionary);
    } else {
      blocks.startLaterChunk();
    }
    backlog.restart(chunk.start());
    startSearch(chunk);
  }

  /** A full backlog waits for the next stretch, since its last block may be the frame's. */
  @Override
  public final void take(Stretch stretch, BlockSink sink) throws IOException {
    if (backlog.length() + stretch.length() > maxBacklog) {
      writeBacklog(stretch.text(), false, sink);
    }
    parse(stretch, backlog);
    backlog.end = stretch.to();
  }

  @Override
  public final void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    if (backlog.length() > 0) {
      writeBacklog(text, boundary == Boundary.STREAM, sink);
    } else if (boundary == Boundary.STREAM) {
      sink.block(BlockWriter.emptyLastBlock(), Frames.BLOCK_HEADER_BYTES, 0, 0);
    }
  }

  @Override
  public void slide(int shift) {
    backlog.slide(shift);
  }

  /** The symbols of the last block. */
  final int[] counts() {
    return blocks.counts();
  }

  private void writeBacklog(byte[] text, boolean last, BlockSink sink) throws IOException {
    if (splitter != null && splitter.isWorthSplitting(backlog)) {
      int round = 0;
      do {
        splitter.split(text, backlog, blocks.repeats());
      } while (parseAgain(round++, text, backlog, splitter, blocks.repeats()));
      writeSplit(text, splitter, last, sink);
    } else {
      for (int from = backlog.start; from < backlog.end; from += maxBlock) {
        int to = Math.min(backlog.end, from + maxBlock);
        blocks.load(text, from, to, backlog);
        blocks.write(text, last && to == backlog.end, sink);
      }
    }
    backlog.restart(backlog.end);
  }

  private void writeSplit(byte[] text, BlockSplitter cuts, boolean last, BlockSink sink)
      throws IOException {
    int from = backlog.start;
    for (int block = 0; block < cuts.limit(); block = cuts.next(block)) {
      int next = cuts.next(block);
      int to = cuts.start(next);
      if (blocks.affords(to - from)
          || next == cuts.limit()
          || cuts.start(cuts.next(next)) - from > maxBlock) {
        cuts.copyLaterCounts(block, later);
        blocks.load(text, from, to, backlog);
        blocks.planFor(later);
        blocks.write(text, last && to == backlog.end, sink);
        from = to;
      }
    }
  }
}
