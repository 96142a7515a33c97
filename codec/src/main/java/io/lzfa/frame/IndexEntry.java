package io.lzfa.frame;

import java.io.IOException;

/**
 * What the index says of one chunk.
 *
 * @param size its bytes in the stream, from its marker on
 * @param lastCheck the check of its last header, which depends on all before it
 */
record IndexEntry(long size, long contentLength, int lastCheck) {
  void write(FieldWriter fields) {
    fields.number(size);
    fields.number(contentLength);
    fields.word(lastCheck);
  }

  static IndexEntry read(FieldReader fields) throws IOException {
    IndexEntry entry = new IndexEntry(fields.number(), fields.number(), fields.word());
    fields.require(
        entry.size >= ChunkHeader.MIN_LENGTH && entry.contentLength <= Format.MAX_CHUNK,
        "has a size out of range");
    return entry;
  }

  boolean sameAs(IndexEntry other) {
    return size == other.size
        && contentLength == other.contentLength
        && lastCheck == other.lastCheck;
  }
}
