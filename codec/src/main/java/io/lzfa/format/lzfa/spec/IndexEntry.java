package io.lzfa.format.lzfa.spec;

/**
 * What the index says of one chunk.
 *
 * @param size its bytes in the stream, from its marker on
 * @param lastCheck the check of its last header, which depends on all before it
 */
public record IndexEntry(long size, long contentLength, int lastCheck) {
  public void write(FieldWriter fields) {
    fields.number(size);
    fields.number(contentLength);
    fields.word(lastCheck);
  }

  public boolean sameAs(IndexEntry other) {
    return size == other.size
        && contentLength == other.contentLength
        && lastCheck == other.lastCheck;
  }
}
