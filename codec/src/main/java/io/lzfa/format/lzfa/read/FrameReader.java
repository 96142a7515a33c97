package io.lzfa.format.lzfa.read;

import static java.util.Objects.requireNonNull;

import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.ChunkHeader;
import io.lzfa.format.lzfa.spec.FieldWriter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.IndexEntry;
import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Reads records front to back and verifies their checks and their order. Decodes nothing. */
final class FrameReader {
  /** What {@link #next} can find. */
  enum Item {
    CHUNK,
    /** A block's header. The caller reads or skips its payload before it asks for more. */
    BLOCK,
    METADATA,
    INDEX,
    END
  }

  /** A multiple of the mask's four bytes. */
  private static final int METADATA_STEP = 1024;

  private final FrameInput input;
  private final FieldReader fields;
  private final boolean concatenated;
  private boolean mayJoinStream;
  private boolean sawIndex;
  private boolean allowsPadding;
  private long padding;

  // The open chunk, which is null between streams.
  private @Nullable ChunkHeader chunk;
  private long chunkStart;
  private long chunkContent;
  private int check;

  private final BlockHeader block = new BlockHeader();
  private long recordStart;

  /** Digests the entries that the index must have; null in a stream that was joined midway. */
  private @Nullable CRC32C expectedEntries;

  private FrameReader(FrameInput input, boolean concatenated, boolean mayJoinStream) {
    this.input = input;
    this.fields = new FieldReader(input, "a record");
    this.concatenated = concatenated;
    this.mayJoinStream = mayJoinStream;
  }

  /** Reads from the start of a stream, and the streams after it if {@code concatenated}. */
  static FrameReader atStream(FrameInput input, boolean concatenated) {
    return new FrameReader(input, concatenated, false);
  }

  /** Reads from the marker of any chunk to the end of the input. */
  static FrameReader atChunk(FrameInput input) {
    return new FrameReader(input, true, true);
  }

  /** Says whether zeros may run from the end of a stream to the end of the input. */
  FrameReader allowingPadding(boolean allowed) {
    allowsPadding = allowed;
    return this;
  }

  /** The number of zeros before {@link Item#END}. */
  long padding() {
    return padding;
  }

  Item next() throws IOException {
    recordStart = input.position();
    if (chunk == null) {
      return sawIndex && (!concatenated || atEndOfInput()) ? Item.END : enterStream();
    }
    int first = input.peek();
    if (first == FrameFormat.BLOCK || first == FrameFormat.METADATA) {
      return readBlockHeader();
    } else if (first == Marker.byteAt(0)) {
      return readNextChunkHeader();
    } else if (first == FrameFormat.INDEX) {
      return readIndex();
    }
    throw first < 0 ? Refusals.truncated() : Refusals.corrupt(recordStart, "no record starts here");
  }

  ChunkHeader chunk() {
    return requireNonNull(chunk);
  }

  long chunkStart() {
    return chunkStart;
  }

  /** The header of the block that {@link #next} last found, until its next call. */
  BlockHeader block() {
    return block;
  }

  /** The offset of the record that {@link #next} last read. */
  long recordStart() {
    return recordStart;
  }

  long position() {
    return input.position();
  }

  /** The index entry that the open chunk would have if it ended here. */
  IndexEntry entry() {
    return new IndexEntry(input.position() - chunkStart, chunkContent, check);
  }

  void readPayload(byte[] bytes, int offset) throws IOException {
    input.readFully(bytes, offset, block.payloadLength());
    Marker.applyMask(bytes, offset, block.payloadLength(), block.mask());
  }

  void skipPayload() throws IOException {
    input.skip(block.payloadLength());
  }

  private boolean atEndOfInput() throws IOException {
    if (allowsPadding && input.peek() == 0) {
      padding = input.skipZeros();
      if (input.peek() >= 0) {
        throw trailingGarbage();
      }
    }
    return input.peek() < 0;
  }

  private LzfaException trailingGarbage() {
    return Refusals.corrupt(
        Kind.TRAILING_BYTES, recordStart, "trailing garbage after the end of the stream");
  }

  private Item enterStream() throws IOException {
    fields.restart("a chunk header");
    if (!RecordFields.marker(fields)) {
      fields.require(recordStart == 0 || sawIndex, "has no marker");
      throw sawIndex ? trailingGarbage() : new NotLzfaException("not in lzfa format");
    }
    ChunkHeader header = RecordFields.chunkHeader(fields);
    check = fields.check();
    boolean first = header.contentOffset() == 0;
    fields.require(first || mayJoinStream, "lacks the chunks that come before it");
    mayJoinStream = false;
    expectedEntries = first ? new CRC32C() : null;
    return open(header);
  }

  private Item readNextChunkHeader() throws IOException {
    IndexEntry previous = endChunk();
    fields.restart("a chunk header");
    fields.require(RecordFields.marker(fields), "has no marker");
    ChunkHeader header;
    try {
      header = RecordFields.chunkHeader(fields);
    } catch (LzfaException e) {
      // A stream keeps to one version.
      fields.require(!(e instanceof UnsupportedVersionException), "has a bad version or flags");
      throw e;
    }
    check = fields.check();
    fields.require(header.contentOffset() > 0, "starts a stream, but the one before is truncated");
    fields.require(
        header.contentOffset() == chunk().contentOffset() + previous.contentLength()
            && previous.contentLength() > 0
            && header.link() == previous.lastCheck()
            && header.parameters().sameAs(chunk().parameters()),
        "does not follow the chunk before; data is missing, repeated or moved");
    return open(header);
  }

  private Item open(ChunkHeader header) {
    chunk = header;
    chunkStart = recordStart;
    chunkContent = 0;
    return Item.CHUNK;
  }

  private IndexEntry endChunk() {
    IndexEntry entry = entry();
    if (expectedEntries != null) {
      digest(entry, expectedEntries);
    }
    return entry;
  }

  private static void digest(IndexEntry entry, CRC32C digest) {
    FieldWriter.seed(digest, (int) entry.size());
    FieldWriter.seed(digest, (int) (entry.size() >>> 32));
    FieldWriter.seed(digest, (int) entry.contentLength());
    FieldWriter.seed(digest, entry.lastCheck());
  }

  private Item readBlockHeader() throws IOException {
    fields.restart("a block header").after(check);
    RecordFields.blockHeader(fields, block);
    check = fields.check();
    if (block.kind() == FrameFormat.METADATA) {
      fields.require(metadataCrc() == block.crc(), "precedes damaged metadata");
      return Item.METADATA;
    }
    chunkContent += block.contentLength();
    fields.require(chunkContent <= chunk().parameters().chunkLimit(), "overfills its chunk");
    return Item.BLOCK;
  }

  private int metadataCrc() throws IOException {
    CRC32C crc = new CRC32C();
    byte[] buffer = new byte[Math.min(METADATA_STEP, block.payloadLength())];
    for (int left = block.payloadLength(); left > 0; left -= buffer.length) {
      int length = Math.min(left, buffer.length);
      input.readFully(buffer, 0, length);
      Marker.applyMask(buffer, 0, length, block.mask());
      crc.update(buffer, 0, length);
    }
    return (int) crc.getValue();
  }

  private Item readIndex() throws IOException {
    IndexEntry last = endChunk();
    IndexReader index = new IndexReader(input);
    CRC32C entries = new CRC32C();
    long content = 0;
    boolean endsAlike = false;
    for (long i = 0; i < index.count(); i++) {
      IndexEntry entry = index.next();
      digest(entry, entries);
      content += entry.contentLength();
      endsAlike = entry.sameAs(last);
    }
    index.finish();
    index.requireMatch(
        endsAlike
            && content == chunk().contentOffset() + chunkContent
            && (chunkContent > 0 || index.count() == 1)
            && (expectedEntries == null || expectedEntries.getValue() == entries.getValue()));
    chunk = null;
    sawIndex = true;
    return Item.INDEX;
  }
}
