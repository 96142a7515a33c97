package io.lzfa.format.zstd.write;

import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.parse.Sequences;
import io.lzfa.pipeline.BlockSink;
import io.lzfa.pipeline.Boundary;
import io.lzfa.pipeline.Chunk;
import io.lzfa.pipeline.ChunkWriter;
import io.lzfa.pipeline.Stretch;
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

  ZstdChunkWriter(ZstdFormat format) {
    ZstdLevel level = format.level();
    dictionary = format.preset();
    maxBlock = Math.min(format.window(), Frames.MAX_BLOCK);
    maxSpan = level.span();
    blocks = new BlockWriter(level.thorough());
    splitter = level.cell() == 0 ? null : new BlockSplitter(level.cell(), maxBlock);
  }

  abstract void startSearch(Chunk chunk);

  abstract void parse(Stretch stretch, Sequences out) throws IOException;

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
    parse(stretch, span.sequences);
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
    int from = span.start;
    for (int to : splitter == null ? evenEnds() : splitter.split(text, span, blocks.repeats())) {
      blocks.write(text, from, to, span, last && to == span.end, sink);
      from = to;
    }
    span.restart(span.end);
  }

  private int[] evenEnds() {
    int[] ends = new int[(span.length() - 1) / maxBlock + 1];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = Math.min(span.end, span.start + (i + 1) * maxBlock);
    }
    return ends;
  }
}
