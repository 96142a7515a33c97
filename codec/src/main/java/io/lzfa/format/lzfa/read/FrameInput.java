package io.lzfa.format.lzfa.read;

import io.lzfa.format.lzfa.spec.Marker;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.io.InputStream;

/** Compressed bytes with their offsets. Buffers for headers; payloads go around the buffer. */
final class FrameInput {
  private static final int BUFFER_SIZE = 4096;
  private static final InputStream NO_MORE = InputStream.nullInputStream();

  private final InputStream in;
  private final byte[] buffer;
  private int next;
  private int end;
  private long position;

  /** Reads {@code in}, whose next byte has the offset {@code position}. */
  FrameInput(InputStream in, long position, boolean readAhead) {
    this.in = in;
    this.position = position;
    this.buffer = new byte[readAhead ? BUFFER_SIZE : 1];
  }

  /** Reads a range of an array in place. */
  FrameInput(byte[] bytes, int from, int to) {
    in = NO_MORE;
    buffer = bytes;
    next = from;
    end = to;
  }

  long position() {
    return position;
  }

  /** The next byte without taking it, or -1 at the end. */
  int peek() throws IOException {
    return next < end || fill() ? buffer[next] & 0xFF : -1;
  }

  int readByte() throws IOException {
    int value = peek();
    if (value < 0) {
      throw Refusals.truncated();
    }
    advance(1);
    return value;
  }

  void readFully(byte[] bytes, int offset, int length) throws IOException {
    int buffered = Math.min(length, end - next);
    System.arraycopy(buffer, next, bytes, offset, buffered);
    advance(buffered);
    int read = in.readNBytes(bytes, offset + buffered, length - buffered);
    position += read;
    if (buffered + read < length) {
      throw Refusals.truncated();
    }
  }

  /** Passes over bytes unseen. If there are too few, the next read finds that out. */
  void skip(int length) throws IOException {
    int buffered = Math.min(length, end - next);
    advance(buffered);
    in.skipNBytes(length - buffered);
    position += length - buffered;
  }

  /** Moves to the next byte that is not zero, or to the end, and returns how far that was. */
  long skipZeros() throws IOException {
    long start = position;
    while (peek() == 0) {
      advance(1);
    }
    return position - start;
  }

  /** Moves to the next marker, if one starts before {@code limit}. Needs read-ahead. */
  boolean skipToMarker(long limit) throws IOException {
    while (position < limit) {
      int found = Marker.indexIn(buffer, next, end);
      if (found >= 0) {
        advance(found - next);
        return position < limit;
      }
      // The last bytes may be the start of a marker.
      advance(Math.max(0, end - next - (Marker.LENGTH - 1)));
      if (!fill()) {
        break;
      }
    }
    return false;
  }

  private void advance(int count) {
    next += count;
    position += count;
  }

  private boolean fill() throws IOException {
    if (in == NO_MORE) {
      return false;
    }
    System.arraycopy(buffer, next, buffer, 0, end - next);
    end -= next;
    next = 0;
    int read;
    do {
      read = in.read(buffer, end, buffer.length - end);
    } while (read == 0);
    end += Math.max(read, 0);
    return read > 0;
  }
}
