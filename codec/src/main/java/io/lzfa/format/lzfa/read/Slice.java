package io.lzfa.format.lzfa.read;

/** A part of an array that somebody else owns. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and there to avoid a copy.
public record Slice(byte[] array, int offset, int length) {
  void copyTo(byte[] target, int targetOffset) {
    System.arraycopy(array, offset, target, targetOffset, length);
  }

  Slice first(int count) {
    return new Slice(array, offset, count);
  }

  Slice last(int count) {
    return new Slice(array, offset + length - count, count);
  }
}
