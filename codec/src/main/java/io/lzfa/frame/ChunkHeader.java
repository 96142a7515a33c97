package io.lzfa.frame;

import io.lzfa.block.BlockLimits;
import java.io.IOException;

/**
 * The record that starts a chunk. That of the first chunk also starts the stream.
 *
 * @param contentOffset how much of the stream's content comes before the chunk
 * @param link the last check of the chunk before; 0 in the first chunk
 */
record ChunkHeader(StreamParameters parameters, long contentOffset, int link) {
  /** The length of the shortest header. */
  static final int MIN_LENGTH = 14;

  private static final int HAS_DICTIONARY = 1;

  /** Writes the fields up to the check. */
  void write(FieldWriter fields) {
    for (int i = 0; i < Marker.LENGTH; i++) {
      fields.write(Marker.byteAt(i));
    }
    fields.write(Format.VERSION);
    fields.write(parameters.needsDictionary() ? HAS_DICTIONARY : 0);
    fields.write(Integer.numberOfTrailingZeros(parameters.window()));
    fields.write(Integer.numberOfTrailingZeros(parameters.chunkLimit()));
    if (parameters.needsDictionary()) {
      fields.number(parameters.dictionary().length());
      fields.word(parameters.dictionary().crc());
    }
    fields.number(contentOffset);
    if (contentOffset > 0) {
      fields.word(link);
    }
  }

  /** Reads the marker; false at the first byte that differs from it. */
  static boolean readMarker(FieldReader fields) throws IOException {
    for (int i = 0; i < Marker.LENGTH; i++) {
      if (fields.rawByte() != Marker.byteAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Reads the fields between the marker and the check. */
  static ChunkHeader read(FieldReader fields) throws IOException {
    // A version or flag may change the layout, so neither can wait for the check.
    int version = fields.septet();
    if (version != Format.VERSION) {
      throw FrameException.unsupported(fields.start(), "format version " + version);
    }
    int flags = fields.septet();
    if ((flags & ~HAS_DICTIONARY) != 0) {
      throw FrameException.unsupported(fields.start(), "flags 0x" + Integer.toHexString(flags));
    }
    int window = readPowerOfTwo(fields, BlockLimits.MIN_WINDOW, BlockLimits.MAX_WINDOW);
    int chunkLimit = readPowerOfTwo(fields, Format.MIN_CHUNK, Format.MAX_CHUNK);
    Dictionary.Id dictionary = Dictionary.NONE.id();
    if (flags == HAS_DICTIONARY) {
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
}
