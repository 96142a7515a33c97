package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.AdaptiveModel;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Method;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import org.jspecify.annotations.Nullable;

/** Turns a parse into a block's payload, with the coder that suits it. */
public final class BlockWriter {
  /**
   * A shorter block, such as a small message or what lies between two flushes, could not pay for
   * its tables. It goes to the adaptive coder, which is slow but needs none.
   */
  private static final int SMALL_BLOCK = 4096;

  /** A fresh model may lose on fewer bytes than this even if the text is compressible. */
  private static final int TELLING_LENGTH = 64;

  private final Payload payload = new Payload();

  /** As the decoder has them; a block that ends up stored leaves them alone. */
  private final RepeatDistances committed = FrameFormat.firstRepeats();

  private final RepeatDistances repeats = FrameFormat.firstRepeats();
  private final BlockSymbols symbols = new BlockSymbols();
  private final ContextBodyWriter tables = new ContextBodyWriter();
  private final PlainBodyWriter plain = new PlainBodyWriter();
  private @Nullable AdaptiveModel model;

  /** Whether {@link #symbols} are those of a block that no prices have learned from yet. */
  private boolean untaught;

  public void startChunk() {
    committed.copyFrom(FrameFormat.firstRepeats());
    untaught = false;
    model = null;
  }

  /** Makes the prices use the contexts that would code this start of a block best. */
  public void teach(
      LearnedPrices prices, byte[] text, int from, int to, Sequences parse, Effort effort) {
    repeats.copyFrom(committed);
    symbols.take(text, from, to, parse, repeats, effort);
    prices.adoptRules(symbols);
    untaught = false;
  }

  /** Makes the prices use the contexts of the last block that chose any, unless they already do. */
  public void teach(LearnedPrices prices) {
    if (untaught) {
      prices.adoptRules(symbols);
      untaught = false;
    }
  }

  /** Codes {@code text[from, to)}, which {@code filter} has rewritten. The payload is reused. */
  public Payload encode(
      byte[] text, int from, int to, Sequences parse, Filter filter, Effort effort) {
    int length = to - from;
    int allowed = length;
    repeats.copyFrom(committed);
    if (length < SMALL_BLOCK) {
      // The decoder's model would miss a stored block, so ours must then go. Where it has learned
      // something, or has had no chance to, a little growth is the lesser loss.
      allowed += model != null || length < TELLING_LENGTH ? BlockLimits.MAX_EXPANSION : 0;
      start(model == null ? Method.ADAPTIVE_FRESH : Method.ADAPTIVE_CONTINUED, filter);
      model = model == null ? new AdaptiveModel() : model;
      AdaptiveBodyWriter.write(model, text, from, parse, repeats, payload);
      model = payload.length() > allowed ? null : model;
    } else {
      start(Method.TABLES, filter);
      if (!effort.plain()) {
        symbols.take(text, from, to, parse, repeats, effort);
        untaught = true;
      }
      if (effort.plain() || !symbols.contextsPay()) {
        repeats.copyFrom(committed);
        plain.encode(text, from, to, parse, repeats, payload);
      } else {
        tables.encode(parse, symbols, length, effort, payload);
      }
    }
    if (payload.length() > allowed) {
      return store(text, from, to, filter);
    }
    committed.copyFrom(repeats);
    return payload;
  }

  /** Stores {@code text[from, to)} as it is. */
  public Payload store(byte[] text, int from, int to, Filter filter) {
    start(Method.STORED, filter);
    payload.add(text, from, to - from);
    return payload;
  }

  private void start(int coder, Filter filter) {
    payload.clear();
    payload.add(Method.of(coder, filter), 1);
    payload.add(filter.parameter(), filter.kind().parameterBytes);
  }
}
