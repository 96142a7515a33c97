package io.lzfa.format.lzfa.read;

import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.ChunkHeader;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.IndexEntry;
import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Refusals;
import java.io.IOException;

/** Reads the fields of each kind of record, and refuses those out of range. */
final class RecordFields {
  private RecordFields() {}

  /** Reads the marker; false at the first byte that differs from it. */
  static boolean marker(FieldReader fields) throws IOException {
    for (int i = 0; i < Marker.LENGTH; i++) {
      if (fields.rawByte() != Marker.byteAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads the fields between the marker and the check. */
  static ChunkHeader chunkHeader(FieldReader fields) throws IOException {
    // A version or flag may change the layout, so neither can wait for the check.
    int version = fields.septet();
    if (version != FrameFormat.VERSION) {
      throw Refusals.unsupported("format version " + version);
    }
    int flags = fields.septet();
    if ((flags & ~ChunkHeader.HAS_DICTIONARY) != 0) {
      throw Refusals.unsupported("flags 0x" + Integer.toHexString(flags));
    }
    int window = readPowerOfTwo(fields, BlockLimits.MIN_WINDOW, BlockLimits.MAX_WINDOW);
    int chunkLimit = readPowerOfTwo(fields, FrameFormat.MIN_CHUNK, FrameFormat.MAX_CHUNK);
    Dictionary.Id dictionary = Dictionary.NONE.id();
    if (flags == ChunkHeader.HAS_DICTIONARY) {
      long length = fields.number();
      fields.require(length > 0 && length <= window, "has a bad dictionary length");
      dictionary = new Dictionary.Id((int) length, fields.word());
    }
    long contentOffset = fields.number();
    fields.require(contentOffset <= Long.MAX_VALUE - chunkLimit, "has a bad content offset");
    int link = contentOffset > 0 ? fields.word() : 0;
    return new ChunkHeader(
        new StreamParameters(window, chunkLimit, dictionary), contentOffset, link);
  }

  private static int readPowerOfTwo(FieldReader fields, int min, int max) throws IOException {
    long size = 1L << Math.min(fields.septet(), Integer.SIZE);
    fields.require(size >= min && size <= max, "has a window or chunk limit out of range");
    return (int) size;
  }

  /** Reads a block's fields up to the check. */
  static void blockHeader(FieldReader fields, BlockHeader header) throws IOException {
    int kind = fields.septet();
    long contentLength = fields.number();
    long payloadLength = fields.number();
    long mask = fields.number();
    fields.require(
        contentLength <= BlockLimits.MAX_CONTENT
            && (kind == FrameFormat.METADATA
                ? payloadLength <= BlockLimits.MAX_CONTENT
                : contentLength > 0
                    && payloadLength > 0
                    && payloadLength <= contentLength + BlockLimits.MAX_EXPANSION),
        "has a length out of range");
    fields.require(mask <= payloadLength, "has a mask out of range");
    header.set(kind, (int) contentLength, (int) payloadLength, (int) mask, fields.word());
  }

  static IndexEntry indexEntry(FieldReader fields) throws IOException {
    IndexEntry entry = new IndexEntry(fields.number(), fields.number(), fields.word());
    fields.require(
        entry.size() >= ChunkHeader.MIN_LENGTH && entry.contentLength() <= FrameFormat.MAX_CHUNK,
        "has a size out of range");
    return entry;
  }
}
