package io.lzfa.block;

import io.lzfa.parse.Sequences;
import org.jspecify.annotations.Nullable;

/** Turns a parse into a block's payload, with the coder that suits it. */
public final class BlockEncoder {
  /** Below this, tables would cost more than they save, and the adaptive coder takes no time. */
  private static final int SMALL_BLOCK = 4096;

  private final Effort effort;
  private final Payload payload = new Payload();
  private final Repeats committed = new Repeats();
  private final Repeats repeats = new Repeats();
  private final BlockSymbols symbols = new BlockSymbols();
  private final TableEncoder tables = new TableEncoder();
  private @Nullable AdaptiveModel model;

  public BlockEncoder(Effort effort) {
    this.effort = effort;
  }

  public void startChunk() {
    committed.reset();
    model = null;
  }

  /** Makes the prices use the contexts that would code this start of a block best. */
  public void teach(LearnedPrices prices, byte[] text, int from, int to, Sequences parse) {
    takeSymbols(text, from, to, parse);
    prices.adoptRules(symbols);
  }

  private void takeSymbols(byte[] text, int from, int to, Sequences parse) {
    repeats.copyFrom(committed);
    symbols.take(text, from, to, parse, repeats, effort);
  }

  /**
   * Codes {@code text[from, to)}, which {@code filter} has rewritten. The payload is valid until
   * the next call. {@code prices}, if any, take over the block's contexts.
   */
  public Payload encode(
      byte[] text,
      int from,
      int to,
      Sequences parse,
      Filter filter,
      @Nullable LearnedPrices prices) {
    int length = to - from;
    if (length >= SMALL_BLOCK && (prices != null || !effort.adaptive())) {
      takeSymbols(text, from, to, parse);
      if (prices != null) {
        prices.adoptRules(symbols);
      }
    }
    if (length < SMALL_BLOCK || effort.adaptive()) {
      encodeAdaptively(text, from, length, parse, filter);
      // Storing would waste what the model has learned, so a little growth is the lesser loss.
      if (payload.length() > length + BlockLimits.MAX_EXPANSION) {
        model = null;
        return store(text, from, to, filter);
      }
    } else {
      start(Method.TABLES, filter, 0);
      tables.encode(parse, symbols, length, effort, payload);
      if (payload.length() > length) {
        return store(text, from, to, filter);
      }
    }
    committed.copyFrom(repeats);
    return payload;
  }

  /** Stores {@code text[from, to)} as it is. */
  public Payload store(byte[] text, int from, int to, Filter filter) {
    start(Method.STORED, filter, 0);
    payload.add(text, from, to - from);
    return payload;
  }

  private void encodeAdaptively(byte[] text, int from, int length, Sequences parse, Filter filter) {
    int wanted =
        effort.adaptive()
            ? AdaptiveModel.slotBitsAllowed(length)
            : Math.min(12, AdaptiveModel.slotBitsAllowed(length));
    int slotBits = Method.SAME_MODEL;
    if (model == null || (model.slotBits() < wanted && length >= SMALL_BLOCK)) {
      slotBits = wanted;
      model = new AdaptiveModel(wanted);
    }
    start(Method.ADAPTIVE, filter, slotBits);
    repeats.copyFrom(committed);
    AdaptiveCoding.encode(model, text, from, parse, repeats, payload);
  }

  private void start(int coder, Filter filter, int slotBits) {
    payload.clear();
    payload.add(Method.of(coder, filter, slotBits), 1);
    payload.add(filter.parameter(), filter.kind().parameterBytes);
  }
}
