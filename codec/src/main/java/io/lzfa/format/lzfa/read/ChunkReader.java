package io.lzfa.format.lzfa.read;

import static java.util.Objects.requireNonNull;

import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Refusals;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Decodes and verifies the blocks of one chunk after another, from any mix of streams.
 *
 * <p>A new block decoder may cost as much as its dictionary is long. To keep time linear on many
 * tiny streams, the window and the chunk limit only ever grow, and the decoder that holds the
 * dictionary is given up only after it has produced as much as that.
 */
final class ChunkReader {
  private final Dictionary dictionary;
  private final CRC32C crc = new CRC32C();
  private int window;
  private int chunkLimit;
  private @Nullable BlockReader plain;
  private @Nullable BlockReader primed;
  private long primedOutput;
  private boolean usesDictionary;

  ChunkReader(Dictionary dictionary) {
    this.dictionary = dictionary;
  }

  /** The largest window so far. */
  int window() {
    return window;
  }

  void startChunk(StreamParameters stream) {
    if (stream.window() > window || stream.chunkLimit() > chunkLimit) {
      window = Math.max(window, stream.window());
      chunkLimit = Math.max(chunkLimit, stream.chunkLimit());
      plain = null;
      primed = null;
    }
    usesDictionary = stream.needsDictionary();
    if (usesDictionary) {
      plain = null;
      if (primed == null) {
        primed = BlockReader.obtain(window, dictionary, chunkLimit);
        primedOutput = 0;
      }
    } else {
      if (primedOutput >= dictionary.length()) {
        primed = null;
      }
      if (plain == null) {
        plain = BlockReader.obtain(window, Dictionary.NONE, chunkLimit);
      }
    }
    blocks().startChunk(stream.window());
  }

  /** Leaves the decoders to other streams. */
  void handOn() {
    if (plain != null) {
      plain.handOn(Dictionary.NONE);
    }
    if (primed != null) {
      primed.handOn(dictionary);
    }
    plain = null;
    primed = null;
  }

  /** See {@link BlockReader#keep}; it holds for the chunk that was started last. */
  void keep(int chunkLimit) {
    blocks().keep(chunkLimit);
  }

  /** Reads and decodes the block whose header {@code frames} has just read. */
  Slice decode(FrameReader frames) throws IOException {
    frames.readPayload(payloadBuffer(frames.block()), 0);
    return decode(frames.block(), frames.recordStart());
  }

  /** The same, with the content copied to {@code out} if it ends there by {@code to}. */
  boolean decodeInto(FrameReader frames, byte[] out, int from, int to) throws IOException {
    BlockHeader block = frames.block();
    frames.readPayload(payloadBuffer(block), 0);
    BlockReader blocks = decodeAndVerify(block, frames.recordStart());
    boolean fits = block.contentLength() <= to - from;
    if (fits) {
      System.arraycopy(blocks.content(), blocks.contentOffset(), out, from, block.contentLength());
    }
    return fits;
  }

  /** The array at whose start the caller puts the block's unmasked payload. */
  byte[] payloadBuffer(BlockHeader block) {
    return blocks().payloadBuffer(block.payloadLength());
  }

  /** The verified content of the block at {@code offset}, valid until the next call. */
  Slice decode(BlockHeader block, long offset) throws LzfaException {
    BlockReader blocks = decodeAndVerify(block, offset);
    return new Slice(blocks.content(), blocks.contentOffset(), block.contentLength());
  }

  private BlockReader decodeAndVerify(BlockHeader block, long offset) throws LzfaException {
    BlockReader blocks = blocks();
    int length = block.contentLength();
    try {
      blocks.decode(block.payloadLength(), length);
    } catch (MalformedDataException e) {
      throw Refusals.corrupt(offset, "a block is malformed (" + e.getMessage() + ")");
    }
    crc.reset();
    crc.update(blocks.content(), blocks.contentOffset(), length);
    if ((int) crc.getValue() != block.crc()) {
      throw Refusals.corrupt(Kind.CHECKSUM, offset, "a block's content fails its checksum");
    }
    primedOutput += usesDictionary ? length : 0;
    return blocks;
  }

  private BlockReader blocks() {
    return requireNonNull(usesDictionary ? primed : plain);
  }
}
