package io.lzfa.format.lzfa.spec;

/**
 * The fields before the payload of a block or of a metadata record.
 *
 * @param contentLength for metadata, its type
 * @param crc of the content; for metadata, of the unmasked payload
 */
public record BlockHeader(int kind, int contentLength, int payloadLength, int mask, int crc) {
  /** Writes the fields up to the check. */
  public void write(FieldWriter fields) {
    write(kind, contentLength, payloadLength, mask, crc, fields);
  }

  /** The same without an object. */
  public static void write(
      int kind, int contentLength, int payloadLength, int mask, int crc, FieldWriter fields) {
    fields.write(kind);
    fields.number(contentLength);
    fields.number(payloadLength);
    fields.number(mask);
    fields.word(crc);
  }
}
