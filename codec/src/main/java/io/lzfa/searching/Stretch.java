package io.lzfa.searching;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The step in which a chunk is searched and parsed: {@link #LENGTH} bytes, or fewer before a flush
 * or the chunk's end. One object stands for stretch after stretch, so do not keep it.
 */
public final class Stretch {
  public static final int LENGTH = 1 << 15;

  private static final byte[] NO_TEXT = {};

  private byte[] text = NO_TEXT;
  private int from;
  private int to;
  private int available;
  private int aheadTo;
  private @Nullable Executor helper;

  /** Becomes {@code text[from, to)}, with nothing after it. */
  public Stretch set(byte[] text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
    return followedBy(to, to, null);
  }

  /** Says what comes after this stretch; see the accessors. */
  public Stretch followedBy(int available, int aheadTo, @Nullable Executor helper) {
    this.available = available;
    this.aheadTo = aheadTo;
    this.helper = helper;
    return this;
  }

  /** Lets go of the text, which may be a caller's. */
  public void clear() {
    set(NO_TEXT, 0, 0);
  }

  /** The chunk's array, which may be a longer copy of the last stretch's. */
  public byte[] text() {
    return text;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public int length() {
    return to - from;
  }

  /** The text up to here may be read, but no output may depend on what is past {@link #to}. */
  public int available() {
    return available;
  }

  /** The end of the stretches that follow at once, or else {@link #to}. */
  int aheadTo() {
    return aheadTo;
  }

  /** It may work on those beside this thread. */
  @Nullable Executor helper() {
    return helper;
  }

  /** A new object for this stretch, or for one of those that follow at once. */
  Stretch startingAt(int start) {
    return new Stretch()
        .set(text, start, Math.min(aheadTo, start + LENGTH))
        .followedBy(available, aheadTo, helper);
  }
}
