package org.xerial.snappy;

/** The kinds of element that a buffer may hold. */
public enum BitShuffleType {
  /** One byte. */
  BYTE(1),
  /** Two bytes. */
  SHORT(2),
  /** Four bytes. */
  INT(4),
  /** Eight bytes. */
  LONG(8),
  /** Four bytes. */
  FLOAT(4),
  /** Eight bytes. */
  DOUBLE(8);

  /** The element's size in bytes. */
  public final int id;

  BitShuffleType(int id) {
    this.id = id;
  }

  /** {@return the element's size in bytes} */
  public int getTypeSize() {
    return id;
  }
}
