package io.lzfa.frame;

import io.lzfa.block.BlockLimits;
import java.io.IOException;

/**
 * The fields before the payload of a block or of a metadata record.
 *
 * @param contentLength for metadata, its type
 * @param crc of the content; for metadata, of the unmasked payload
 */
record BlockHeader(int kind, int contentLength, int payloadLength, int mask, int crc) {
  /** Writes the fields up to the check. */
  void write(FieldWriter fields) {
    fields.write(kind);
    fields.number(contentLength);
    fields.number(payloadLength);
    fields.number(mask);
    fields.word(crc);
  }

  /** Reads the fields up to the check. */
  static BlockHeader read(FieldReader fields) throws IOException {
    int kind = fields.septet();
    long contentLength = fields.number();
    long payloadLength = fields.number();
    long mask = fields.number();
    fields.require(
        contentLength <= BlockLimits.MAX_CONTENT
            && (kind == Format.METADATA
                ? payloadLength <= BlockLimits.MAX_CONTENT
                : contentLength > 0
                    && payloadLength > 0
                    && payloadLength <= contentLength + BlockLimits.MAX_EXPANSION),
        "has a length out of range");
    fields.require(mask <= payloadLength, "has a mask out of range");
    return new BlockHeader(
        kind, (int) contentLength, (int) payloadLength, (int) mask, fields.word());
  }
}
