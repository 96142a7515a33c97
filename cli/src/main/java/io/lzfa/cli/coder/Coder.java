package io.lzfa.cli.coder;

import io.lzfa.cli.coder.JobBudget.Share;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Progress;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One direction of the codec. Several threads may use it at once, each on a file of its own. */
public interface Coder {
  /** One input on its way to one output. */
  record Transfer(Source source, Sink sink, Share share, Progress progress, Messages messages) {}

  /** What an output that is worth keeping holds. Only a whole one may replace its input. */
  enum Outcome {
    WHOLE,
    /** All content, but the input has white space after it. */
    WITHOUT_BLANKS,
    /** The input may hold more, which has been reported. */
    PARTIAL
  }

  /** The format of the output; null if that is plain. */
  default @Nullable FileFormat format() {
    return null;
  }

  /** What it takes to work with up to so many threads, within the whole if that can be. */
  Share shareOf(Share whole, int threads);

  /** Refuses an input that does not suit, before any output is made. */
  default void admit(Source source) throws IOException {}

  Outcome run(Transfer transfer) throws IOException;
}
