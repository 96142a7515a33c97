package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import io.lzfa.format.zstd.spec.Xxh64;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads frames block by block. A frame's last block is given out only once its checks hold. */
public final class FrameReader {
  /** The most content that {@link #readAll} can return; the block that passes it must still fit. */
  public static final int MAX_ARRAY_CONTENT = Window.MAX_ARRAY;

  /** A stated content size is believed up to this many times the input; beyond, it must arrive. */
  private static final int BELIEVED_RATIO = 64;

  /** The ratio that is guessed where no size is stated. */
  private static final int USUAL_RATIO = 4;

  /** The buffers for a block and its literals, and the tables. */
  private static final int BLOCK_MEMORY = 4 * Frames.MAX_BLOCK;

  private final FrameInput in;
  private final ReadSettings settings;
  private final boolean keepsAll;
  private final Window window;
  private final LiteralsReader literals = new LiteralsReader();
  private final SequencesReader sequences = new SequencesReader();

  /** Null between frames. */
  private @Nullable FrameHeader frame;

  private @Nullable Xxh64 checksum;
  private boolean finished;
  private long frameContent;
  private long allContent;
  private int blockStart;

  public FrameReader(InputStream in, ReadSettings settings) {
    this(new FrameInput(in, settings.concatenated()), settings, false);
  }

  private FrameReader(FrameInput in, ReadSettings settings, boolean keepsAll) {
    this.in = in;
    this.settings = settings;
    this.keepsAll = keepsAll;
    window = new Window(keepsAll);
  }

  /** Decodes straight into the result. The output limit is at most {@link #MAX_ARRAY_CONTENT}. */
  public static byte[] readAll(byte[] compressed, ReadSettings settings) throws IOException {
    FrameReader reader = new FrameReader(new FrameInput(compressed), settings, true);
    int length = 0;
    while (reader.nextBlock()) {
      length = reader.blockEnd();
    }
    return reader.bytes().length == length ? reader.bytes() : Arrays.copyOf(reader.bytes(), length);
  }

  /** The array that holds the current block, until the next is read. */
  public byte[] bytes() {
    return window.bytes();
  }

  public int blockStart() {
    return blockStart;
  }

  public int blockEnd() {
    return window.end();
  }

  /** Moves to the next block that has content; false at the proper end of the input. */
  public boolean nextBlock() throws IOException {
    while (!finished) {
      FrameHeader current = frame;
      if (current == null) {
        startFrame();
      } else if (readBlock(current) > 0) {
        return true;
      }
    }
    return false;
  }

  private void startFrame() throws IOException {
    long offset = in.position();
    in.has(Frames.MAGIC_BYTES);
    if (in.buffered() == 0 && offset > 0) {
      finished = true;
    } else if (!Frames.couldStart(in.bytes(), in.next(), in.buffered())) {
      throw offset == 0
          ? new io.lzfa.NotLzfaException("not in Zstandard format")
          : Refusals.corrupt(offset, "trailing garbage after the last frame");
    } else if (Frames.isSkippable((int) readNumber(Frames.MAGIC_BYTES))) {
      in.skip(readNumber(Integer.BYTES));
    } else {
      FrameHeader header = readHeader(offset);
      admit(header);
      window.startFrame(header, settings.dictionary(), keepsAll ? likelyContent(header) : 0);
      literals.startFrame(settings.dictionary());
      sequences.startFrame(settings.dictionary());
      checksum = header.checksum() ? new Xxh64() : null;
      frameContent = 0;
      frame = header;
    }
  }

  private FrameHeader readHeader(long offset) throws IOException {
    int descriptor = in.has(1) ? in.bytes()[in.next()] & 0xFF : 0;
    if ((descriptor & FrameHeader.RESERVED_BIT) != 0) {
      throw new io.lzfa.UnsupportedVersionException(
          "unsupported frame: its reserved bit is set, by a newer format or by damage");
    }
    int from = in.take(FrameHeader.length(descriptor));
    return FrameHeader.read(in.bytes(), from);
  }

  private void admit(FrameHeader header) throws LzfaException {
    int given = settings.dictionary().source().id();
    if (header.dictionaryId() != 0 && header.dictionaryId() != given) {
      String needed = "dictionary " + Integer.toUnsignedString(header.dictionaryId());
      String wrong = given == 0 ? "one without an id" : "id " + Integer.toUnsignedString(given);
      throw new io.lzfa.WrongDictionaryException(
          settings.dictionary() == ReadDictionary.NONE
              ? "needs " + needed + ", but none was given"
              : "wrong dictionary (" + wrong + "): needs " + needed);
    }
    admitOutput(Math.min(header.contentSize(), Long.MAX_VALUE - allContent));
    long memory = Window.memory(header) + BLOCK_MEMORY;
    settings.limits().admitMemory(memory);
  }

  private void admitOutput(long more) throws LzfaException {
    settings.limits().admitOutput(allContent + more);
  }

  private long likelyContent(FrameHeader header) {
    return header.contentSize() == FrameHeader.UNKNOWN
        ? Math.min(settings.limits().output(), (long) USUAL_RATIO * in.buffered())
        : Math.min(header.contentSize(), (long) BELIEVED_RATIO * in.buffered());
  }

  /** Returns the length of the block's content. */
  private int readBlock(FrameHeader header) throws IOException {
    long offset = in.position();
    int fields = (int) readNumber(Frames.BLOCK_HEADER_BYTES);
    // The errata call a block valid that is larger than a window of under 1 KiB.
    int maxBlock = (int) Math.min(Math.max(header.window(), Frames.MIN_WINDOW), Frames.MAX_BLOCK);
    boolean sized = header.contentSize() != FrameHeader.UNKNOWN;
    int most = sized ? (int) Math.min(maxBlock, header.contentSize() - frameContent) : maxBlock;
    if (fields >>> 3 > maxBlock) {
      throw Refusals.corrupt(offset, Window.TOO_LONG);
    }
    blockStart = window.startBlock(most, frameContent);
    try {
      decode((fields >>> 1) & 3, fields >>> 3, most);
    } catch (MalformedDataException e) {
      throw Refusals.corrupt(offset, e.getMessage() + dictionaryHint(header));
    }
    int length = window.end() - blockStart;
    admitOutput(length);
    frameContent += length;
    allContent += length;
    if (checksum != null) {
      checksum.update(window.bytes(), blockStart, length);
    }
    if ((fields & 1) != 0) {
      endFrame(header, offset);
    }
    return length;
  }

  private void decode(int type, int size, int most) throws IOException, MalformedDataException {
    if (type > Frames.COMPRESSED) {
      throw new MalformedDataException("a block has the reserved type");
    }
    int from = in.take(type == Frames.RLE ? 1 : size);
    if (type == Frames.RAW) {
      window.append(in.bytes(), from, size);
    } else if (type == Frames.RLE) {
      window.appendRun(in.bytes()[from], size);
    } else {
      Section block = new Section(in.bytes(), from, from + size);
      int count = literals.read(block, most);
      window.startLiterals(literals.literals(), count);
      sequences.open(block);
      for (Batch batch = sequences.next(); batch != null; batch = sequences.next()) {
        window.execute(batch);
      }
      window.appendLastLiterals();
    }
  }

  private void endFrame(FrameHeader header, long lastBlock) throws IOException {
    if (header.contentSize() != FrameHeader.UNKNOWN && header.contentSize() != frameContent) {
      throw Refusals.corrupt(lastBlock, "the content is shorter than its frame says");
    }
    long offset = in.position();
    if (checksum != null && (int) readNumber(Frames.CHECKSUM_BYTES) != (int) checksum.digest()) {
      throw Refusals.corrupt(
          offset, "the frame's checksum does not match" + dictionaryHint(header));
    }
    frame = null;
    finished = !settings.concatenated();
  }

  /** A frame need not name its dictionary, and then the wrong one looks like damage. */
  private String dictionaryHint(FrameHeader header) {
    return header.dictionaryId() == 0 && settings.dictionary() != ReadDictionary.NONE
        ? ", or the dictionary is not the writer's"
        : "";
  }

  private long readNumber(int count) throws IOException {
    int from = in.take(count);
    return Frames.number(in.bytes(), from, count);
  }
}
