package io.lzfa.format.snappy.read;

import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.bytes.LittleEndian;
import io.lzfa.concurrent.Spares;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.snappy.spec.Envelope;
import io.lzfa.read.Limits;
import io.lzfa.read.Refusals;
import io.lzfa.read.StepDecoder;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Decodes a stream of any framing. Each place where the stream could end is a frame's end. */
public final class SnappyDecoder extends StepDecoder {
  private static final Spares<SnappyDecoder> SPARES = new Spares<>();
  private static final byte[] NOTHING = {};

  /** A block up to this length is waited for. A longer one takes memory only as it arrives. */
  private static final int TRUSTED_LENGTH = 1 << 17;

  private static final int LONGEST_KEPT = 1 << 21;

  /** Every framing starts a header or a block with so many bytes. */
  private static final int PREFIX = 4;

  private enum Part {
    PREFIX,
    HEADER,
    BLOCK,
    SKIPPED
  }

  private final CRC32C crc = new CRC32C();
  private final byte[] header = new byte[Envelope.SNAPPY_JAVA.headerLength()];
  private SnappySettings settings;
  private Envelope framing;
  private Part part = Part.PREFIX;
  private long offset;
  private long prefixOffset;
  private long total;

  /** The bytes after the prefix, and how many of them have come. */
  private int length;

  private int arrived;
  private boolean stored;

  /** The content that Hadoop's current group has yet to give. */
  private long groupLeft;

  private byte[] longBlock = NOTHING;
  private byte[] content = NOTHING;

  public SnappyDecoder(SnappySettings settings) {
    this.settings = settings;
    framing = settings.framing();
  }

  /** A decoder of one input, perhaps with the memory of an earlier one. */
  public static SnappyDecoder forOneInput(SnappySettings settings) {
    SnappyDecoder decoder = SPARES.take(SnappyDecoder.class);
    if (decoder == null) {
      return new SnappyDecoder(settings);
    }
    decoder.settings = settings;
    decoder.reset();
    return decoder;
  }

  @Override
  protected int wanted() {
    return part == Part.PREFIX ? PREFIX : comesInParts() ? 1 : length;
  }

  @Override
  protected int useful() {
    return comesInParts() ? Math.min(length - arrived, TRUSTED_LENGTH) : wanted();
  }

  private boolean comesInParts() {
    return part == Part.SKIPPED || (part == Part.BLOCK && length > TRUSTED_LENGTH);
  }

  @Override
  protected int step(byte[] in, int from, int to) throws LzfaException {
    int count = comesInParts() ? Math.min(to - from, length - arrived) : wanted();
    if (part == Part.PREFIX) {
      readPrefix(in, from);
    } else {
      readRest(in, from, count);
    }
    offset += count;
    if (!hasOpenFrame()) {
      endFrame();
    }
    return from + count;
  }

  private void readPrefix(byte[] in, int from) throws LzfaException {
    prefixOffset = offset;
    int littleEndian = LittleEndian.getInt(in, from);
    int bigEndian = Integer.reverseBytes(littleEndian);
    if (findsHeader(in, from, from + PREFIX)) {
      System.arraycopy(in, from, header, 0, PREFIX);
      expect(Part.HEADER, framing.headerLength() - PREFIX);
    } else if (framing == Envelope.STANDARD) {
      readStandardPrefix(littleEndian & 0xFF, littleEndian >>> 8);
    } else if (bigEndian < 0) {
      throw corrupt("a length is negative");
    } else if (framing == Envelope.HADOOP && groupLeft == 0) {
      groupLeft = bigEndian;
      settings.limits().admitOutput(total + groupLeft);
    } else {
      expectBlock(bigEndian, false, 1);
    }
  }

  /** Whether a header may start here, as one must at the input's start. It sets the framing. */
  private boolean findsHeader(byte[] in, int from, int to) throws NotLzfaException {
    if (framing == Envelope.HADOOP) {
      return false;
    } else if (Envelope.STANDARD.mayStart(in, from, to)) {
      framing = Envelope.STANDARD;
      return true;
    } else if (Envelope.SNAPPY_JAVA.mayStart(in, from, to)
        && (offset == 0 || framing == Envelope.SNAPPY_JAVA)) {
      // In the standard framing, these bytes start a skippable block.
      framing = Envelope.SNAPPY_JAVA;
      return true;
    } else if (offset == 0) {
      throw foreign();
    }
    return false;
  }

  private static NotLzfaException foreign() {
    return new NotLzfaException(
        "not a Snappy stream with a signature; a raw block is for Snappy.decompress,"
            + " and Hadoop's framing has to be named");
  }

  private void readStandardPrefix(int kind, int bytes) throws LzfaException {
    if (kind == 0xFF) {
      throw corrupt("a stream's header has the wrong length");
    } else if (kind >= Envelope.FIRST_SKIPPABLE) {
      expect(bytes == 0 ? Part.PREFIX : Part.SKIPPED, bytes);
    } else if (kind > Envelope.STORED) {
      throw corrupt("a block has the reserved kind " + kind + ", or this is trailing garbage");
    } else {
      expectBlock(bytes, kind == Envelope.STORED, Integer.BYTES);
    }
  }

  private void expectBlock(int bytes, boolean isStored, int least) throws LzfaException {
    if (bytes < least) {
      throw corrupt("a block is too short");
    }
    // While a long block grows, its last two arrays are both held.
    admitMemory(bytes > TRUSTED_LENGTH ? bytes + bytes / 2L : bytes, bytes);
    stored = isStored;
    expect(Part.BLOCK, bytes);
  }

  private void admitMemory(long bytes, long longestArray) throws LzfaException {
    settings.limits().admitMemory(bytes);
    if (longestArray > Limits.MAX_ARRAY) {
      throw corrupt("a block is longer than any array");
    }
  }

  private void expect(Part next, int bytes) {
    part = next;
    length = bytes;
    arrived = 0;
  }

  private void readRest(byte[] in, int from, int count) throws LzfaException {
    if (part == Part.HEADER) {
      System.arraycopy(in, from, header, PREFIX, count);
      if (!framing.mayStart(header, 0, PREFIX + count)) {
        throw prefixOffset == 0 ? foreign() : corrupt("a stream's header is wrong");
      }
    } else if (part == Part.BLOCK && count == length) {
      readBlock(in, from, from + length);
    } else if (part == Part.BLOCK) {
      gather(in, from, count);
    }
    arrived += count;
    if (arrived == length) {
      part = Part.PREFIX;
    }
  }

  private void gather(byte[] in, int from, int count) throws LzfaException {
    int end = arrived + count;
    if (longBlock.length < end) {
      int size = length;
      while (size / 2 >= end) {
        size /= 2;
      }
      longBlock = Arrays.copyOf(arrived == 0 ? NOTHING : longBlock, size);
    }
    System.arraycopy(in, from, longBlock, arrived, count);
    if (end == length) {
      readBlock(longBlock, 0, length);
    }
  }

  private void readBlock(byte[] in, int from, int to) throws LzfaException {
    boolean standard = framing == Envelope.STANDARD;
    int body = standard ? from + Integer.BYTES : from;
    int size;
    try {
      size = admit(stored ? to - body : RawBlocks.checkedLength(in, body, to));
      if (stored) {
        System.arraycopy(in, body, content, 0, size);
      } else {
        RawBlocks.decode(in, body, to, content, 0, size);
      }
    } catch (TruncatedException e) {
      throw corrupt("a block ends before its content does");
    } catch (MalformedDataException e) {
      throw corrupt(String.valueOf(e.getMessage()));
    }
    if (standard
        && settings.verifiesChecksums()
        && Envelope.checksum(crc, content, 0, size) != LittleEndian.getInt(in, from)) {
      throw Refusals.corrupt(Kind.CHECKSUM, prefixOffset, "the checksum is wrong");
    }
    total += size;
    groupLeft -= framing == Envelope.HADOOP ? size : 0;
    publish(content, 0, size);
  }

  /** Makes room for a block's content, if it is allowed. */
  private int admit(long size) throws LzfaException {
    if ((framing == Envelope.STANDARD && size > Envelope.MAX_STANDARD_BLOCK)
        || (framing == Envelope.HADOOP && size > groupLeft)) {
      throw corrupt("a block holds more than its framing allows");
    }
    settings.limits().admitOutput(total + size);
    admitMemory(length + size, size);
    if (content.length < size) {
      // The old array goes first, so that the two are never held at once.
      content = NOTHING;
      content = new byte[(int) size];
    }
    return (int) size;
  }

  private CorruptDataException corrupt(String cause) {
    return Refusals.corrupt(prefixOffset, cause);
  }

  @Override
  protected void endInput(byte[] in, int from, int to) throws LzfaException {
    if (offset == 0) {
      findsHeader(in, from, to);
    }
    if (offset == 0 || from < to || hasOpenFrame()) {
      throw Refusals.truncated();
    }
  }

  @Override
  protected boolean hasOpenFrame() {
    return part != Part.PREFIX || groupLeft > 0;
  }

  @Override
  protected boolean isFinished() {
    return false;
  }

  @Override
  protected void restart() {
    framing = settings.framing();
    part = Part.PREFIX;
    offset = 0;
    total = 0;
    groupLeft = 0;
  }

  @Override
  protected void handOn() {
    if (content.length <= LONGEST_KEPT && longBlock.length <= LONGEST_KEPT) {
      SPARES.give(SnappyDecoder.class, this);
    }
  }
}
