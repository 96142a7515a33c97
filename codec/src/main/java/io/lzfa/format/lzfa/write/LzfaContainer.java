package io.lzfa.format.lzfa.write;

import io.lzfa.format.Container;
import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.ChunkHeader;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.FieldWriter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.IndexEntry;
import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes the records of one stream. A chunk's header goes out with its first block. */
public final class LzfaContainer implements Container {
  /** A multiple of the mask's four bytes. */
  private static final int MASK_STEP = 1 << 15;

  private final OutputStream out;
  private final FieldWriter entries = new FieldWriter();
  private final FieldWriter fields = new FieldWriter();
  private final BlockHeader block = new BlockHeader();
  private final Dictionary dictionary;
  private StreamParameters parameters;
  private long chunks;
  private long contentOffset;
  private int check;
  // Of the open chunk; a size of 0 means that none is open.
  private long chunkSize;
  private long chunkContent;

  public LzfaContainer(OutputStream out, int window, int chunkSize, Dictionary dictionary) {
    this.out = out;
    this.dictionary = dictionary;
    parameters = StreamParameters.fitting(window, chunkSize, dictionary);
  }

  /** The most that a stream takes, if it is never flushed and so has no block within a stretch. */
  static long maxLength(long content, int chunkSize, Dictionary dictionary) {
    long chunks = Math.max(1, (content + chunkSize - 1) / chunkSize);
    long blocks = content / Stretch.LENGTH + chunks;
    int word = FrameFormat.WORD_BYTES;
    int inBlock =
        numberBytes(Math.min(content, BlockLimits.MAX_CONTENT) + BlockLimits.MAX_EXPANSION);
    int block = 1 + 3 * inBlock + 2 * word + BlockLimits.MAX_EXPANSION;
    // No size or count in the stream comes to this.
    int number = numberBytes(2 * content + FrameFormat.MIN_CHUNK);
    int named = dictionary.length() == 0 ? 0 : numberBytes(dictionary.length()) + word;
    int header = ChunkHeader.MIN_LENGTH - 1 + named + number + (chunks > 1 ? word : 0);
    int entry = 2 * number + word;
    return content + blocks * block + chunks * (header + entry) + 1 + 2L * number + word;
  }

  private static int numberBytes(long value) {
    return (Long.SIZE - 1 - Long.numberOfLeadingZeros(value)) / FrameFormat.NUMBER_BITS + 1;
  }

  @Override
  public void expect(int streamLength) {
    parameters = StreamParameters.fitting(parameters.window(), streamLength, dictionary);
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int contentCrc)
      throws IOException {
    int mask = Marker.freeMask(payload, payloadLength);
    write(block.set(FrameFormat.BLOCK, contentLength, payloadLength, mask, contentCrc), payload);
    chunkContent += contentLength;
  }

  /** Writes a block or metadata record, whose payload is not masked yet. */
  public void write(BlockHeader header, byte[] payload) throws IOException {
    if (chunkSize == 0) {
      startChunk();
    }
    header.write(fields.restart().after(check));
    emitFields();
    int length = header.payloadLength();
    if (header.mask() == 0) {
      out.write(payload, 0, length);
    } else {
      writeMasked(payload, length, header.mask());
    }
    chunkSize += length;
  }

  private void writeMasked(byte[] payload, int length, int mask) throws IOException {
    for (int from = 0; from < length; from += MASK_STEP) {
      byte[] masked = Arrays.copyOfRange(payload, from, Math.min(from + MASK_STEP, length));
      Marker.applyMask(masked, 0, masked.length, mask);
      out.write(masked);
    }
  }

  /** Ends the open chunk, if there is one. */
  @Override
  public void endChunk() {
    if (chunkSize > 0) {
      new IndexEntry(chunkSize, chunkContent, check).write(entries);
      chunks++;
      contentOffset += chunkContent;
      chunkSize = 0;
      chunkContent = 0;
    }
  }

  /** Writes the index, which ends the stream. */
  @Override
  public void finish(boolean ended) throws IOException {
    if (chunks == 0 && chunkSize == 0) {
      startChunk();
    }
    endChunk();
    FieldWriter index = fields.restart();
    index.write(FrameFormat.INDEX);
    index.number(chunks);
    entries.writeTo(index);
    index.number(index.size());
    index.check();
    index.writeTo(out);
  }

  private void startChunk() throws IOException {
    new ChunkHeader(parameters, contentOffset, check).write(fields.restart());
    emitFields();
  }

  private void emitFields() throws IOException {
    check = fields.check();
    fields.writeTo(out);
    chunkSize += fields.size();
  }
}
