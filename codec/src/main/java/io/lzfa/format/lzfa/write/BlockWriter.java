package io.lzfa.format.lzfa.write;

import static java.util.Objects.requireNonNull;

import io.lzfa.format.lzfa.spec.AdaptiveModel;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Method;
import io.lzfa.format.lzfa.spec.TableFormat;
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

  private static final RepeatDistances FIRST_REPEATS = FrameFormat.firstRepeats();

  private Payload payload = new Payload();
  private Payload otherPayload = new Payload();

  /** As the decoder has them; a block that ends up stored leaves them alone. */
  private final RepeatDistances committed = FrameFormat.firstRepeats();

  private final RepeatDistances repeats = FrameFormat.firstRepeats();
  private final BlockSymbols symbols = new BlockSymbols();
  private final ContextBodyWriter tables = new ContextBodyWriter();
  private final PlainBodyWriter plain = new PlainBodyWriter();
  private final AdaptiveBodyWriter adaptive = new AdaptiveBodyWriter();
  private @Nullable AdaptiveModel model;

  private Filter filter = Filter.NONE;
  private int filterParameter;

  /** Whether the decoder has the same {@link #model}. */
  private boolean modelIsShared;

  /** Whether {@link #symbols} are those of a block that no prices have learned from yet. */
  private boolean untaught;

  /** Whether the chunk has one block, so that no later one gains from what the model learns. */
  private boolean alone;

  /** Starts a chunk, of which it may be known that it has only one block. */
  public void startChunk(boolean oneBlock) {
    alone = oneBlock;
    committed.copyFrom(FIRST_REPEATS);
    untaught = false;
    modelIsShared = false;
  }

  /** Makes the prices use the contexts that would code this start of a block best. */
  public void teach(LearnedPrices prices, byte[] text, int from, Sequences parse, Effort effort) {
    repeats.copyFrom(committed);
    symbols.take(text, from, parse, repeats, effort);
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

  /** Names the filter that has rewritten the next block. */
  void setFilter(Filter next, int parameter) {
    filter = next;
    filterParameter = parameter;
  }

  /** Codes {@code text[from, to)}. The payload is reused. */
  public Payload encode(byte[] text, int from, int to, Sequences parse, Effort effort) {
    int length = to - from;
    int allowed = length;
    if (length >= SMALL_BLOCK || (alone && TableFormat.maxTables(length) > 0)) {
      encodeWithTables(text, from, to, parse, effort);
      if (length < SMALL_BLOCK && !effort.plain()) {
        Payload withTables = payload;
        payload = otherPayload;
        otherPayload = withTables;
        encodeAdaptively(text, from, parse);
        if (withTables.length() <= payload.length()) {
          otherPayload = payload;
          payload = withTables;
        }
      }
    } else {
      // The decoder's model would miss a stored block, so ours must then go. Where it has learned
      // something, or has had no chance to, a little growth is the lesser loss.
      allowed += modelIsShared || length < TELLING_LENGTH ? BlockLimits.MAX_EXPANSION : 0;
      encodeAdaptively(text, from, parse);
      modelIsShared = payload.length() <= allowed;
    }
    if (payload.length() > allowed) {
      return store(text, from, to);
    }
    committed.copyFrom(repeats);
    return payload;
  }

  private void encodeAdaptively(byte[] text, int from, Sequences parse) {
    start(modelIsShared ? Method.ADAPTIVE_CONTINUED : Method.ADAPTIVE_FRESH);
    model = modelIsShared ? requireNonNull(model) : AdaptiveModel.fresh(model);
    repeats.copyFrom(committed);
    adaptive.write(model, text, from, parse, repeats, payload);
  }

  private void encodeWithTables(byte[] text, int from, int to, Sequences parse, Effort effort) {
    start(Method.TABLES);
    if (!effort.plain()) {
      repeats.copyFrom(committed);
      symbols.take(text, from, parse, repeats, effort);
      untaught = true;
    }
    if (effort.plain() || !symbols.contextsPay()) {
      repeats.copyFrom(committed);
      plain.encode(text, from, to, parse, repeats, payload);
    } else {
      tables.encode(parse, symbols, to - from, effort, payload);
    }
  }

  /** Stores {@code text[from, to)} as it is. */
  public Payload store(byte[] text, int from, int to) {
    start(Method.STORED);
    payload.add(text, from, to - from);
    return payload;
  }

  private void start(int coder) {
    payload.clear();
    payload.add(Method.of(coder, filter), 1);
    payload.add(filterParameter, filter.kind().parameterBytes);
  }
}
