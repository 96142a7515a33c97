package io.lzfa.format.deflate.read;

import io.lzfa.LzfaException;
import io.lzfa.concurrent.Spares;
import io.lzfa.read.StepDecoder;

/** Decodes gzip, zlib or raw Deflate into an array of its own, a turn at a time. */
public final class GzipDecoder extends StepDecoder {
  private static final Spares<GzipDecoder> SPARES = new Spares<>();

  /** The input and the content start small, and grow by this factor with each full turn. */
  private static final int GROWTH = 4;

  private static final int FIRST_TURN = MemberReader.TURN / GROWTH / GROWTH;

  private final MemberReader reader;
  private GzipSettings settings;
  private byte[] turn = new byte[FIRST_TURN];
  private boolean filled;

  private GzipDecoder(GzipSettings settings, boolean joinsRawStreams) {
    this.settings = settings;
    reader = new MemberReader(settings, joinsRawStreams);
  }

  /** A decoder whose caller sees where each member ends. */
  public static GzipDecoder forPushing(GzipSettings settings) {
    return new GzipDecoder(settings, true);
  }

  /** A decoder of one input, perhaps with the memory of an earlier one. */
  public static GzipDecoder forOneInput(GzipSettings settings) {
    GzipDecoder decoder = SPARES.take(GzipDecoder.class);
    if (decoder == null) {
      return new GzipDecoder(settings, false);
    }
    decoder.settings = settings;
    decoder.reset();
    return decoder;
  }

  @Override
  protected int wanted() {
    return reader.needsInput() ? 1 : 0;
  }

  @Override
  protected int useful() {
    return turn.length;
  }

  @Override
  protected boolean wantsSingleBytes() {
    return true;
  }

  @Override
  protected int step(byte[] in, int from, int to) throws LzfaException {
    if (filled && turn.length < MemberReader.TURN) {
      turn = new byte[GROWTH * turn.length];
    }
    int next = reader.read(in, from, to, turn, 0, turn.length);
    filled = reader.produced() > turn.length / 2;
    publish(turn, 0, reader.produced());
    if (reader.memberEnded()) {
      endFrame();
    }
    return next;
  }

  @Override
  protected void endInput(byte[] in, int from, int to) throws LzfaException {
    reader.endInput();
  }

  @Override
  protected boolean hasOpenFrame() {
    return reader.isInsideMember();
  }

  @Override
  protected boolean isFinished() {
    return reader.isFinished();
  }

  @Override
  protected void restart() {
    reader.startInput(settings);
    filled = false;
  }

  @Override
  protected void handOn() {
    SPARES.give(GzipDecoder.class, this);
  }
}
