package io.lzfa.format.brotli.read;

import io.lzfa.CorruptDataException;
import io.lzfa.LzfaException;
import io.lzfa.concurrent.Spares;
import io.lzfa.read.Refusals;
import io.lzfa.read.StepDecoder;
import org.jspecify.annotations.Nullable;

/** Decodes Brotli into a ring, a turn at a time. */
public final class BrotliDecoder extends StepDecoder {
  private static final Spares<BrotliDecoder> SPARES = new Spares<>();

  /** The format's greatest window. A longer ring is not worth keeping. */
  private static final int LONGEST_KEPT = 1 << 24;

  private final MetaBlockReader reader;

  /** Brotli has no way to join streams, but the caller of a push decoder sees where each ends. */
  private final boolean takesMoreStreams;

  private BrotliSettings settings;
  private boolean open;
  private boolean ended;

  /** Waits until the content before it is out. */
  private @Nullable LzfaException refusal;

  private BrotliDecoder(BrotliSettings settings, boolean takesMoreStreams) {
    this.settings = settings;
    this.takesMoreStreams = takesMoreStreams;
    reader = new MetaBlockReader(settings);
    restart();
  }

  /** A decoder of one stream after another. */
  public static BrotliDecoder forPushing(BrotliSettings settings) {
    return new BrotliDecoder(settings, true);
  }

  /** A decoder of one stream, perhaps with the memory of an earlier one. */
  public static BrotliDecoder forOneInput(BrotliSettings settings) {
    BrotliDecoder decoder = SPARES.take(BrotliDecoder.class);
    if (decoder == null) {
      return new BrotliDecoder(settings, false);
    }
    decoder.settings = settings;
    decoder.reset();
    return decoder;
  }

  static CorruptDataException trailingBytes(long offset) {
    return Refusals.corrupt(
        CorruptDataException.Kind.TRAILING_BYTES,
        offset,
        "trailing garbage after the Brotli stream");
  }

  @Override
  protected int wanted() {
    return refusal == null && (!open || reader.input.isStarved()) ? 1 : 0;
  }

  @Override
  protected int useful() {
    return BitInput.CAPACITY;
  }

  @Override
  protected boolean wantsSingleBytes() {
    return true;
  }

  @Override
  protected int step(byte[] in, int from, int to) throws LzfaException {
    if (refusal != null) {
      throw refusal;
    } else if (ended && !takesMoreStreams) {
      throw trailingBytes(reader.input.offset() + 1);
    } else if (ended) {
      reader.startStream();
      ended = false;
    }
    open = true;
    reader.startTurn();
    int first = reader.window.end();
    reader.input.borrow(in, from, to);
    try {
      ended = reader.read();
    } catch (LzfaException e) {
      refusal = e;
    }
    publish(reader.window.bytes(), first, reader.window.end());
    if (ended) {
      open = false;
      endFrame();
    }
    return from + reader.input.giveBack();
  }

  @Override
  protected void endInput(byte[] in, int from, int to) throws LzfaException {
    if (!ended) {
      throw Refusals.truncated();
    }
  }

  @Override
  protected boolean hasOpenFrame() {
    return open;
  }

  @Override
  protected boolean isFinished() {
    return ended && settings.ignoresTrailingBytes();
  }

  @Override
  protected void restart() {
    reader.startInput(settings);
    open = false;
    ended = false;
    refusal = null;
  }

  @Override
  protected void handOn() {
    if (reader.window.bytes().length <= LONGEST_KEPT) {
      SPARES.give(BrotliDecoder.class, this);
    }
  }
}
