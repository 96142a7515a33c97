package io.lzfa.cli.coder;

import io.lzfa.LostRange;
import io.lzfa.Lzfa;
import io.lzfa.LzfaReadOptions;
import io.lzfa.NotLzfaException;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Option;
import java.io.IOException;
import java.util.List;

/** Decompresses what is intact in a damaged file, and reports the rest. */
public final class RecoveringCoder extends ReadingCoder {
  public RecoveringCoder(FormatReaders readers) {
    super(readers);
  }

  @Override
  public Outcome run(Transfer transfer) throws IOException {
    Source source = transfer.source();
    Sink sink = transfer.sink();
    Messages messages = transfer.messages();
    LzfaReadOptions options =
        new Trailers(source, messages).allowedIn(readersFor(transfer).lzfaOptions());
    transfer.progress().follow(0, sink::count, sink::count);
    List<LostRange> losses;
    try {
      losses = Lzfa.recover(source.channel(Option.RECOVER.title()), sink, options);
    } catch (NotLzfaException e) {
      // Only now, since damage can make the first bytes look like anything.
      Detection.requireLzfa(source, Option.RECOVER);
      throw e;
    }
    for (LostRange loss : losses) {
      messages.error(source.name(), describe(loss) + " (" + loss.cause() + ")");
    }
    return losses.isEmpty() ? Outcome.WHOLE : Outcome.PARTIAL;
  }

  private static String describe(LostRange loss) {
    long length = loss.contentLength().orElse(-1);
    if (length == 0) {
      return "lost no content at offset " + loss.contentOffset();
    }
    String amount = length < 0 ? "an unknown number of" : Long.toString(length);
    return "lost " + amount + " bytes of content at offset " + loss.contentOffset();
  }
}
