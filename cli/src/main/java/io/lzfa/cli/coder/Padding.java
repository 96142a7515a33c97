package io.lzfa.cli.coder;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Source;
import java.util.function.LongConsumer;

/** Warns of zeros after an input's last stream, which tar adds on a pipe or tape. */
public record Padding(Source source, Messages messages) implements LongConsumer {
  @Override
  public void accept(long zeros) {
    if (zeros > 0) {
      messages.warn(source.name(), "ignored " + zeros + " trailing zero" + (zeros > 1 ? "s" : ""));
    }
  }

  public LzfaReadOptions allowedIn(LzfaReadOptions options) {
    return options.withZeroPadding(this);
  }
}
