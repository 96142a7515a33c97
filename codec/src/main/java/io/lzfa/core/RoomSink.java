package io.lzfa.core;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;

/**
 * Writes into the room that a caller gave. What does not fit waits for more room, or is dropped.
 */
final class RoomSink extends OutputStream {
  private static final ByteBuffer NO_ROOM = ByteBuffer.allocate(0);

  private final boolean keepsExcess;
  private ByteBuffer room = NO_ROOM;
  private byte[] excess = {};
  private int excessStart;
  private int excessEnd;
  private boolean dropped;

  RoomSink(boolean keepsExcess) {
    this.keepsExcess = keepsExcess;
  }

  /** Writes into this buffer from now on, first what has waited. */
  void enter(ByteBuffer out) {
    if (out.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    room = out;
    if (excessEnd > 0) {
      excessStart += put(excess, excessStart, excessEnd - excessStart);
      if (excessStart == excessEnd) {
        clear();
      }
    }
  }

  /** Lets go of the caller's buffer. */
  void leave() {
    room = NO_ROOM;
  }

  /** Forgets what did not fit. */
  void clear() {
    excessStart = 0;
    excessEnd = 0;
    dropped = false;
  }

  boolean hasOverflowed() {
    return dropped || excessEnd > 0;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    int done = put(bytes, offset, length);
    int rest = length - done;
    if (rest > 0 && keepsExcess) {
      if (excessEnd + rest > excess.length) {
        excess = Arrays.copyOf(excess, excessEnd + rest + excessEnd / 2);
      }
      System.arraycopy(bytes, offset + done, excess, excessEnd, rest);
      excessEnd += rest;
    } else {
      dropped |= rest > 0;
    }
  }

  private int put(byte[] bytes, int offset, int length) {
    int fitting = Math.min(length, room.remaining());
    room.put(bytes, offset, fitting);
    return fitting;
  }
}
