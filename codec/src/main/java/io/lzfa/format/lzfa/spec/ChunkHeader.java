package io.lzfa.format.lzfa.spec;

/**
 * The record that starts a chunk. That of the first chunk also starts the stream.
 *
 * @param contentOffset how much of the stream's content comes before the chunk
 * @param link the last check of the chunk before; 0 in the first chunk
 */
public record ChunkHeader(StreamParameters parameters, long contentOffset, int link) {
  /** The length of the shortest header. */
  public static final int MIN_LENGTH = 14;

  public static final int HAS_DICTIONARY = 1;

  /** Writes the fields up to the check. */
  public void write(FieldWriter fields) {
    for (int i = 0; i < Marker.LENGTH; i++) {
      fields.write(Marker.byteAt(i));
    }
    fields.write(FrameFormat.VERSION);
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
}
