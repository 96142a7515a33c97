package io.lzfa.read;

/** A part of an array that somebody else owns. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and there to avoid a copy.
public record Slice(byte[] array, int offset, int length) {
  public void copyTo(byte[] target, int targetOffset) {
    System.arraycopy(array, offset, target, targetOffset, length);
  }

  public Slice first(int count) {
    return new Slice(array, offset, count);
  }

  public Slice last(int count) {
    return new Slice(array, offset + length - count, count);
  }
}
