package io.lzfa.format.brotli;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.brotli.parse.CommandMaker;
import io.lzfa.format.brotli.parse.FastCommandMaker;
import io.lzfa.format.brotli.parse.ThoroughCommandMaker;
import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.write.Commands;
import io.lzfa.format.brotli.write.Headers;
import io.lzfa.format.brotli.write.MetaBlockWriter;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** Joins stretches into meta-blocks. One is written only when it is known whether more follows. */
final class BrotliChunkWriter implements ChunkWriter {
  /** Less noise than this stays in a meta-block, which spares the text after it new codes. */
  private static final int LONG_NOISE = 4 * Stretch.LENGTH;

  private static final int[] FIRST_RING = DistanceRing.atStreamStart();
  private static final int[] UNKNOWN_RING = DistanceRing.unknown();

  private final int windowBits;
  private final int maxSymbols;
  private final CommandMaker maker;
  private final MetaBlockWriter writer;
  private final Commands commands = new Commands();
  private final BitWriter out = new BitWriter();

  /** A decoder's distances at the start of the open meta-block. */
  private final int[] ring = DistanceRing.unknown();

  // The open meta-block's text, and how much of its end is noise.
  private int from;
  private int to;
  private int noise;

  BrotliChunkWriter(BrotliFormat format) {
    windowBits = format.windowBits();
    BrotliLevel level = format.level();
    maxSymbols = level.symbols();
    HashSettings hash = level.search().hash();
    maker =
        hash != null
            ? new FastCommandMaker(format.reach(), hash, level.wordLength() > 0)
            : new ThoroughCommandMaker(
                format.reach(),
                level.search(),
                level.skipLength(),
                level.wordLength(),
                level.tails());
    writer = new MetaBlockWriter(level.effort());
  }

  @Override
  public void start(Chunk chunk) {
    maker.start(chunk);
    out.reset();
    if (chunk.offset() == 0) {
      Headers.writeWindow(windowBits, out);
    }
    setRing(chunk.offset() == 0 ? FIRST_RING : UNKNOWN_RING);
    to = chunk.start();
    startMetaBlock();
  }

  @Override
  public int lookahead() {
    return maker.lookahead();
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    boolean compressible = maker.search(stretch);
    boolean full =
        commands.size() + commands.literals() + stretch.length() > maxSymbols
            || stretch.to() - from > MetaBlockWriter.MAX_LENGTH;
    if (to > from && (full || (isAllNoise() ? compressible : noise >= LONG_NOISE))) {
      writeMetaBlock(stretch.text(), false);
      pass(sink);
    }
    if (compressible) {
      maker.parse(stretch, commands);
      noise = 0;
    } else {
      commands.addLiterals(stretch.length());
      noise += stretch.length();
    }
    to = stretch.to();
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    if (to > from) {
      writeMetaBlock(text, boundary == Boundary.STREAM);
    } else if (boundary == Boundary.STREAM) {
      Headers.writeEnd(out);
    }
    Headers.align(out);
    pass(sink);
  }

  private void setRing(int[] distances) {
    System.arraycopy(distances, 0, ring, 0, ring.length);
  }

  private boolean isAllNoise() {
    return noise == to - from;
  }

  private void writeMetaBlock(byte[] text, boolean last) {
    if (isAllNoise()) {
      MetaBlockWriter.store(text, from, to, last, out);
    } else if (writer.write(text, from, to, commands, last, out)) {
      setRing(commands.ring());
    }
  }

  private void pass(BlockSink sink) throws IOException {
    sink.block(out.bytes(), out.length(), to - from, 0);
    out.dropWholeBytes();
    startMetaBlock();
  }

  private void startMetaBlock() {
    commands.clear(ring);
    from = to;
    noise = 0;
  }
}
