package io.lzfa.format.deflate.read;

import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.read.Refusals;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads one member after another: a header, the blocks and a trailer. A zlib or raw stream counts
 * as a member. The inflater's own memory is freed when this object is collected.
 */
final class MemberReader {
  /**
   * The most content of one call. It is summed while in the cache, and the collector need not wait.
   */
  static final int TURN = 1 << 17;

  private static final byte[] NOTHING = {};

  private enum Part {
    BETWEEN,
    HEADER,
    BLOCKS,
    TRAILER,
    IGNORED
  }

  private final Inflater inflater = new Inflater(true);
  private final HeaderReader header = new HeaderReader();
  private final CRC32 crc = new CRC32();
  private final Adler32 adler = new Adler32();

  /** Raw Deflate has no signature by which to tell another stream from other bytes. */
  private final boolean joinsRawStreams;

  private GzipSettings settings;
  private Part part = Part.BETWEEN;
  private long offset;
  private long memberStart;
  private long total;
  private int produced;
  private boolean mayHoldContent;
  private boolean memberEnded;
  private long trailer;
  private int trailerCount;

  MemberReader(GzipSettings settings, boolean joinsRawStreams) {
    this.settings = settings;
    this.joinsRawStreams = joinsRawStreams;
  }

  void startInput(GzipSettings newSettings) {
    settings = newSettings;
    part = Part.BETWEEN;
    offset = 0;
    total = 0;
    mayHoldContent = false;
    memberEnded = false;
  }

  boolean needsInput() {
    return !mayHoldContent;
  }

  boolean isInsideMember() {
    return part != Part.BETWEEN && part != Part.IGNORED;
  }

  /** Whether the rest of the input is of no interest. */
  boolean isFinished() {
    return part == Part.IGNORED || (memberEnded && !settings.concatenated());
  }

  /** The content that the last call wrote. */
  int produced() {
    return produced;
  }

  /** Whether the last call ended a member. */
  boolean memberEnded() {
    return memberEnded;
  }

  void endInput() throws LzfaException {
    if (offset == 0 || isInsideMember()) {
      throw Refusals.truncated();
    }
  }

  /**
   * Reads on in one part of a member, so that content and an error never come from the same call.
   * There is some room, and some input if it is needed. Returns the index after the input consumed.
   */
  int read(byte[] in, int from, int to, byte[] out, int outFrom, int room) throws LzfaException {
    produced = 0;
    memberEnded = false;
    if (part == Part.BETWEEN) {
      startMember();
    }
    int next =
        switch (part) {
          case HEADER -> readHeader(in, from, to);
          case BLOCKS -> inflate(in, from, to, out, outFrom, Math.min(room, TURN));
          case TRAILER -> readTrailer(in, from, to);
          default -> to;
        };
    offset += next - from;
    return next;
  }

  private void startMember() throws LzfaException {
    memberStart = offset;
    inflater.reset();
    checksum().reset();
    if (settings.envelope() != Envelope.RAW) {
      header.expect(settings.envelope(), offset);
      part = Part.HEADER;
    } else if (offset == 0 || joinsRawStreams) {
      part = Part.BLOCKS;
    } else {
      meetOtherBytes();
    }
  }

  private void meetOtherBytes() throws LzfaException {
    if (memberStart == 0) {
      boolean gzip = settings.envelope() == Envelope.GZIP;
      throw new NotLzfaException(gzip ? "not a gzip file" : "not a zlib stream");
    } else if (!settings.ignoresTrailingBytes()) {
      throw Refusals.corrupt(Kind.TRAILING_BYTES, memberStart, "trailing garbage");
    }
    part = Part.IGNORED;
  }

  private int readHeader(byte[] in, int from, int to) throws LzfaException {
    int next = header.read(in, from, to);
    if (header.isForeign()) {
      meetOtherBytes();
    } else if (header.isComplete()) {
      part = Part.BLOCKS;
    }
    return next;
  }

  private Checksum checksum() {
    return settings.envelope() == Envelope.ZLIB ? adler : crc;
  }

  private int inflate(byte[] in, int from, int to, byte[] out, int outFrom, int room)
      throws LzfaException {
    long readBefore = inflater.getBytesRead();
    long writtenBefore = inflater.getBytesWritten();
    try {
      inflater.setInput(in, from, to - from);
      produced = inflater.inflate(out, outFrom, room);
      mayHoldContent = produced == room && !inflater.finished();
    } catch (DataFormatException e) {
      // The inflater says the same again, so the content before the damage can go out first.
      produced = (int) (inflater.getBytesWritten() - writtenBefore);
      mayHoldContent = true;
      if (produced == 0) {
        long at = offset + inflater.getBytesRead() - readBefore;
        throw Refusals.corrupt(Math.max(0, at - 1), String.valueOf(e.getMessage()));
      }
    } finally {
      inflater.setInput(NOTHING);
    }
    total += produced;
    settings.limits().admitOutput(total);
    if (settings.envelope() == Envelope.RAW) {
      memberEnded = inflater.finished();
    } else {
      checksum().update(out, outFrom, produced);
    }
    if (inflater.finished()) {
      part = memberEnded ? Part.BETWEEN : Part.TRAILER;
      trailer = 0;
      trailerCount = 0;
    }
    return from + (int) (inflater.getBytesRead() - readBefore);
  }

  private int readTrailer(byte[] in, int from, int to) throws LzfaException {
    boolean gzip = settings.envelope() == Envelope.GZIP;
    int size = gzip ? 2 * Integer.BYTES : Integer.BYTES;
    int next = from;
    while (next < to && trailerCount < size) {
      trailer |= (in[next++] & 0xFFL) << (8 * trailerCount++);
    }
    if (trailerCount == size) {
      long start = offset + next - from - size;
      int stored = gzip ? (int) trailer : Integer.reverseBytes((int) trailer);
      if (stored != (int) checksum().getValue()) {
        throw Refusals.corrupt(Kind.CHECKSUM, start, "the checksum is wrong");
      } else if (gzip && (int) (trailer >>> Integer.SIZE) != (int) inflater.getBytesWritten()) {
        throw Refusals.corrupt(start + Integer.BYTES, "the length is wrong");
      }
      memberEnded = true;
      part = Part.BETWEEN;
    }
    return next;
  }
}
