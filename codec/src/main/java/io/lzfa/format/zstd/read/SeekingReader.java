package io.lzfa.format.zstd.read;

import io.lzfa.CorruptDataException;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.read.Limits;
import io.lzfa.read.SeekableSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives a seekable file's content at any position. A frame's checksum comes at its end, so all of a
 * frame is decoded before any of it is given. It is then kept, or if memory does not allow that,
 * decoded once more.
 *
 * <p>A position also rests on the sizes that the table gives for the frames before it, and nothing
 * in the format protects those. Most are equal, so only the last of each run of equal sizes is
 * compared with its frame. A damaged size is a run of its own.
 */
public final class SeekingReader implements SeekableSource {
  /** The kept frame, the array that it has outgrown, and the decoder's window. */
  private static final int COPIES = 3;

  private static final Slice NOTHING = new Slice(new byte[0], 0, 0);

  private final SeekableByteChannel file;
  private final SeekTable table;
  private final FrameDecoder decoder;
  private final long mostKept;

  /** The sizes of the frames before this one are believed. */
  private int believed;

  /** The frame that was last found intact, or -1. */
  private int open = -1;

  private byte[] buffer = NOTHING.array();

  /** Null if the whole of the open frame is at hand. */
  private @Nullable ListedFrame blocks;

  /** The content just before {@link #atHandEnd}. */
  private Slice atHand = NOTHING;

  private long atHandEnd;

  /** Reads the table, and refuses a file that has none or that the settings do not allow. */
  public SeekingReader(SeekableByteChannel file, ReadSettings settings) throws IOException {
    Limits limits = settings.limits();
    SeekTable found = SeekTable.read(file, limits);
    if (found == null) {
      ChannelBytes.scanner(file, 0).readHeader();
      throw new NotLzfaException(
          "not seekable: the file's seek table is missing or damaged; read it from its start");
    }
    this.file = file;
    table = found;
    limits.admitOutput(table.contentStart(table.frames()));
    decoder = FrameDecoder.forStream(settings.forListedFrames());
    mostKept = Math.min((limits.spareMemory() - table.memory()) / COPIES, Limits.MAX_ARRAY);
  }

  @Override
  public long size() throws IOException {
    checkSizesBefore(table.frames());
    return table.contentStart(table.frames());
  }

  @Override
  public @Nullable Slice contentAt(long position) throws IOException {
    int frame = table.frameHolding(position);
    if (frame != open) {
      checkSizesBefore(frame);
      if (frame == table.frames()) {
        return null;
      }
      load(frame);
    } else if (position < atHandEnd - atHand.length()) {
      rewind(frame);
    }
    // A failure leaves no frame open, so that the next call starts afresh.
    open = -1;
    while (atHandEnd <= position) {
      Slice block = blocks == null ? null : blocks.next();
      if (block == null) {
        throw ListedFrame.mismatch(table.start(frame));
      }
      atHand = block;
      atHandEnd += block.length();
    }
    open = frame;
    return atHand.last((int) (atHandEnd - position));
  }

  private void checkSizesBefore(int target) throws IOException {
    for (; believed < target; believed++) {
      long size = table.contentSize(believed);
      if (size == 0 || size != table.contentSize(believed + 1)) {
        checkSize(believed);
      }
    }
  }

  /** A frame that is itself damaged passes, since it must not cost all that follow it. */
  private void checkSize(int frame) throws IOException {
    long start = table.start(frame);
    FrameScanner<IOException> scanner = ChannelBytes.scanner(file, start);
    long stated;
    try {
      stated = scanner.readHeader().contentSize();
      scanner.skipRest();
    } catch (LzfaException e) {
      return;
    }
    if (stated == FrameHeader.UNKNOWN || scanner.position() < table.start(frame + 1)) {
      checkSizeByDecoding(frame);
    } else if (stated != table.contentSize(frame) || scanner.position() > table.start(frame + 1)) {
      throw ListedFrame.mismatch(start);
    }
  }

  private void checkSizeByDecoding(int frame) throws IOException {
    try {
      decodeWhole(frame, false);
    } catch (CorruptDataException e) {
      if (ListedFrame.isMismatch(e, table.start(frame))) {
        throw e;
      }
    }
  }

  private void load(int frame) throws IOException {
    long size = table.contentSize(frame);
    decodeWhole(frame, size <= mostKept);
    if (size <= mostKept) {
      blocks = null;
      atHand = new Slice(buffer, 0, (int) size);
      atHandEnd = table.contentStart(frame + 1);
    } else {
      rewind(frame);
    }
  }

  private void rewind(int frame) {
    blocks = new ListedFrame(file, table, frame, decoder);
    atHand = NOTHING;
    atHandEnd = table.contentStart(frame);
  }

  /** The buffer grows as content arrives, and never to what the table merely claims. */
  private void decodeWhole(int frame, boolean keeps) throws IOException {
    open = -1;
    atHand = NOTHING;
    ListedFrame whole = new ListedFrame(file, table, frame, decoder);
    int count = 0;
    for (Slice block = whole.next(); block != null; block = whole.next()) {
      if (keeps) {
        if (buffer.length - count < block.length()) {
          long length = Math.min(2L * count + block.length(), table.contentSize(frame));
          buffer = Arrays.copyOf(buffer, (int) length);
        }
        block.copyTo(buffer, count);
        count += block.length();
      }
    }
  }
}
