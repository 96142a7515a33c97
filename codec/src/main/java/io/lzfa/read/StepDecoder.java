package io.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A reader as a state machine. Each step takes input from an array and may {@link #publish} content
 * from the reader's own window. This class gathers the input of a step that arrives in parts, and
 * gives the content out as room allows; {@link DecoderSource} drives the same steps from a stream
 * or an array.
 */
public abstract class StepDecoder implements PushDecoder {
  private static final byte[] NOTHING = {};

  /** Input on its way to a step, from index 0 on. */
  private byte[] gathered = NOTHING;

  private int gatheredCount;
  private byte[] content = NOTHING;
  private int contentNext;
  private int contentEnd;
  private boolean frameEnded;
  private @Nullable LzfaException failure;

  /**
   * The fewest bytes that the next step needs, all of which belong to the current frame if there is
   * one. It is 0 if the step can do without input.
   */
  protected abstract int wanted();

  /** The most bytes that are worth copying for the next step; at least {@link #wanted}. */
  protected int useful() {
    return wanted();
  }

  /** Whether only decoding shows where a frame ends, so that {@link #wanted} is never above 1. */
  protected boolean wantsSingleBytes() {
    return false;
  }

  /**
   * Consumes at least {@link #wanted} bytes, which are there, and none past a frame's end. Called
   * only when all published content has been taken. It must not keep the array.
   *
   * @return the index after the bytes consumed
   */
  protected abstract int step(byte[] in, int from, int to) throws LzfaException;

  /**
   * The input ends with these bytes, which are fewer than {@link #wanted}. Throws unless that is a
   * proper end.
   */
  protected abstract void endInput(byte[] in, int from, int to) throws LzfaException;

  /** Whether a step has consumed a part of a frame, and the frame has not ended. */
  protected abstract boolean hasOpenFrame();

  /** Whether a stream is to end here and leave the rest of its source unread. */
  protected abstract boolean isFinished();

  /** Goes back to the start of an input. */
  protected abstract void restart();

  /** Nobody will use this decoder or its content again, so it may be kept for another caller. */
  protected void handOn() {}

  /** Offers a step's content, which must stay as it is until the next step. */
  protected final void publish(byte[] window, int from, int to) {
    content = window;
    contentNext = from;
    contentEnd = to;
  }

  /** Says that the frame ends, checked, with the content of this step. */
  protected final void endFrame() {
    frameEnded = true;
  }

  @Override
  public final boolean decode(ByteBuffer compressed, ByteBuffer out) throws LzfaException {
    if (out.isReadOnly()) {
      throw new ReadOnlyBufferException();
    } else if (failure != null) {
      throw failure;
    }
    try {
      while (giveContent(out)) {
        if (frameEnded) {
          frameEnded = false;
          return true;
        } else if (!feed(compressed)) {
          break;
        }
      }
      return false;
    } catch (LzfaException e) {
      failure = e;
      throw e;
    }
  }

  /** Returns whether all of it went. */
  private boolean giveContent(ByteBuffer out) {
    int count = Math.min(contentEnd - contentNext, out.remaining());
    if (count > 0) {
      out.put(content, contentNext, count);
      contentNext += count;
    }
    if (contentNext < contentEnd) {
      return false;
    }
    // The next step may replace the window, and must not have to hold two.
    content = NOTHING;
    return true;
  }

  /** Takes one step, or else gathers the rest of the input and returns false. */
  private boolean feed(ByteBuffer in) throws LzfaException {
    int wanted = wanted();
    int position = in.position();
    if (gatheredCount == 0 && in.remaining() >= wanted && in.hasArray()) {
      int base = in.arrayOffset();
      in.position(step(in.array(), base + position, base + in.limit()) - base);
      return true;
    }
    int held = gatheredCount;
    int count = Math.min(in.remaining(), useful() - held);
    in.get(position, inputBuffer(held + count), held, count);
    if (held + count < wanted) {
      gatheredCount += count;
      in.position(position + count);
      return false;
    }
    gatheredCount = 0;
    in.position(position + step(gathered, 0, held + count) - held);
    return true;
  }

  /** The array for input, grown to at least this length with its bytes kept. */
  final byte[] inputBuffer(int length) {
    if (gathered.length < length) {
      gathered = Arrays.copyOf(gathered, length + length / 4);
    }
    return gathered;
  }

  /** Takes all that the last step published; null if that was nothing. */
  final @Nullable Slice takeContent() {
    Slice taken =
        contentNext == contentEnd
            ? null
            : new Slice(content, contentNext, contentEnd - contentNext);
    publish(NOTHING, 0, 0);
    frameEnded = false;
    return taken;
  }

  @Override
  public final boolean isInsideFrame() {
    return gatheredCount > 0 || frameEnded || hasOpenFrame();
  }

  @Override
  public final void reset() {
    gatheredCount = 0;
    publish(NOTHING, 0, 0);
    frameEnded = false;
    failure = null;
    restart();
  }
}
