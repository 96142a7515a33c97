package io.lzfa.format.lzfa.spec;

/**
 * The fields before the payload of a block or of a metadata record. One object serves record after
 * record, so that a call allocates no more for many blocks than for one.
 */
public final class BlockHeader {
  private int kind;
  private int contentLength;
  private int payloadLength;
  private int mask;
  private int crc;

  /**
   * Becomes another record's header.
   *
   * @param contentLength for metadata, its type
   * @param crc of the content; for metadata, of the unmasked payload
   */
  public BlockHeader set(int kind, int contentLength, int payloadLength, int mask, int crc) {
    this.kind = kind;
    this.contentLength = contentLength;
    this.payloadLength = payloadLength;
    this.mask = mask;
    this.crc = crc;
    return this;
  }

  public BlockHeader copy() {
    return new BlockHeader().set(kind, contentLength, payloadLength, mask, crc);
  }

  public int kind() {
    return kind;
  }

  public int contentLength() {
    return contentLength;
  }

  public int payloadLength() {
    return payloadLength;
  }

  public int mask() {
    return mask;
  }

  public int crc() {
    return crc;
  }

  /** Writes the fields up to the check. */
  public void write(FieldWriter fields) {
    fields.write(kind);
    fields.number(contentLength);
    fields.number(payloadLength);
    fields.number(mask);
    fields.word(crc);
  }
}
