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

/** Gathers the parses of stretches in a span, and cuts that into blocks. */
abstract sealed class ZstdChunkWriter implements ChunkWriter
    permits HashingWriter, SearchingWriter {
  private final WriteDictionary dictionary;
  private final int maxBlock;
  private final int maxSpan;
  private final BlockWriter blocks;
  private final @Nullable BlockSplitter splitter;
  private final Span span = new Span();
  private final int[] later = new int[Alphabet.SYMBOLS];

  ZstdChunkWriter(ZstdFormat format) {
    ZstdLevel level = format.level();
    dictionary = format.preset();
    maxBlock = Math.min(format.window(), Frames.MAX_BLOCK);
    maxSpan = level.span();
    blocks = new BlockWriter(level.thorough());
    splitter = level.cell() == 0 ? null : new BlockSplitter(level.cell(), maxBlock);
  }

  abstract void startSearch(Chunk chunk);

  /** Adds the parse of the stretch that follows the span. */
  abstract void parse(Stretch stretch, Span span) throws IOException;

  /** May replace the parse of a span that was cut into blocks, and then returns true. */
  boolean parseAgain(int round, byte[] text, Span span, BlockSplitter cuts, RepeatDistances first) {
    return false;
  }

  @Override
  public final void start(Chunk chunk) {
    if (chunk.offset() == 0) {
      blocks.startFrame(dictionary);
    } else {
      blocks.startLaterChunk();
    }
    span.restart(chunk.start());
    startSearch(chunk);
  }

  /** A full span waits for the next stretch, since its last block may be the frame's. */
  @Override
  public final void take(Stretch stretch, BlockSink sink) throws IOException {
    if (span.length() + stretch.length() > maxSpan) {
      writeSpan(stretch.text(), false, sink);
    }
    parse(stretch, span);
    span.end = stretch.to();
  }

  @Override
  public final void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    if (span.length() > 0) {
      writeSpan(text, boundary == Boundary.STREAM, sink);
    } else if (boundary == Boundary.STREAM) {
      sink.block(BlockWriter.emptyLastBlock(), Frames.BLOCK_HEADER_BYTES, 0, 0);
    }
  }

  /** The symbols of the last block. */
  final int[] counts() {
    return blocks.counts();
  }

  private void writeSpan(byte[] text, boolean last, BlockSink sink) throws IOException {
    if (splitter != null && splitter.isWorthSplitting(span)) {
      int round = 0;
      do {
        splitter.split(text, span, blocks.repeats());
      } while (parseAgain(round++, text, span, splitter, blocks.repeats()));
      for (int block = 0; block < splitter.limit(); block = splitter.next(block)) {
        int to = splitter.start(splitter.next(block));
        splitter.copyLaterCounts(block, later);
        blocks.load(text, splitter.start(block), to, span);
        blocks.planFor(later);
        blocks.write(text, last && to == span.end, sink);
      }
    } else {
      for (int from = span.start; from < span.end; from += maxBlock) {
        int to = Math.min(span.end, from + maxBlock);
        blocks.load(text, from, to, span);
        blocks.write(text, last && to == span.end, sink);
      }
    }
    span.restart(span.end);
  }
}
