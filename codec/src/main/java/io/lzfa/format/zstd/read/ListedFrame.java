package io.lzfa.format.zstd.read;

import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.format.zstd.spec.Xxh64;
import io.lzfa.read.BlockSource;
import io.lzfa.read.ChannelStream;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.Refusals;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The blocks of one entry of a seek table, held to what the entry says. */
final class ListedFrame implements BlockSource {
  private final DecoderSource blocks;
  private final long start;
  private final OptionalInt checksum;
  private final Xxh64 hash = new Xxh64();
  private long left;

  /** Starts {@code decoder} anew, with settings that are {@link ReadSettings#forListedFrames}. */
  ListedFrame(SeekableByteChannel file, SeekTable table, int frame, FrameDecoder decoder) {
    start = table.start(frame);
    left = table.contentSize(frame);
    // Writers give a skippable frame any checksum.
    checksum = left == 0 ? OptionalInt.empty() : table.checksum(frame);
    decoder.reset();
    decoder.passOver(start, 0);
    ChannelStream in = new ChannelStream(file, start, table.start(frame + 1));
    blocks = new DecoderSource(decoder, in, true);
  }

  static CorruptDataException mismatch(long offset) {
    return Refusals.corrupt(offset, "a frame is not the one that the seek table lists");
  }

  /**
   * Whether a refusal is a {@link #mismatch}. Other damage lies further in, or fails a checksum.
   */
  static boolean isMismatch(CorruptDataException refusal, long start) {
    return refusal.offset() == start && refusal.kind() == Kind.MALFORMED;
  }

  @Override
  public @Nullable Slice next() throws IOException {
    Slice block = nextBlock();
    if (block == null ? left > 0 : block.length() > left) {
      throw mismatch(start);
    } else if (block != null) {
      left -= block.length();
      if (checksum.isPresent()) {
        hash.update(block.array(), block.offset(), block.length());
      }
    } else if (checksum.isPresent() && checksum.getAsInt() != (int) hash.digest()) {
      throw Refusals.corrupt(Kind.CHECKSUM, start, "a frame fails the seek table's checksum");
    }
    return block;
  }

  private @Nullable Slice nextBlock() throws IOException {
    try {
      return blocks.next();
    } catch (TruncatedException | NotLzfaException e) {
      throw mismatch(start);
    } catch (CorruptDataException e) {
      throw e.kind() == Kind.TRAILING_BYTES ? mismatch(start) : e;
    }
  }

  /** The decoder is not ours to hand on. */
  @Override
  public void close() {}
}
