package io.lzfa.cli.coder;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.format.Trailer;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Source;
import java.util.function.LongConsumer;

/** Warns of what follows an input's last stream. */
public record Trailers(Source source, Messages messages) implements LongConsumer {
  @Override
  public void accept(long zeros) {
    warnOf(new Trailer(zeros, true));
  }

  public void warnOf(Trailer trailer) {
    if (trailer.length() > 0) {
      messages.warn(source.name(), trailer.describe());
    }
  }

  public LzfaReadOptions allowedIn(LzfaReadOptions options) {
    return options.withZeroPadding(this);
  }
}
