package io.lzfa.cli;

import io.lzfa.Lzfa;
import io.lzfa.LzfaChannel;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.Progress;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import org.apache.commons.io.IOUtils;

/** Decompresses a whole input, or a range of it. */
final class Decompressor implements Job.Coder {
  private static final int BUFFER_SIZE = 1 << 17;

  private final Request request;
  private final LzfaReadOptions options;

  Decompressor(Request request, LzfaReadOptions options) {
    this.request = request;
    this.options = options;
  }

  @Override
  public void admit(Source source) throws IOException {
    if (!passesThrough(source)) {
      ForeignFormat.refuse(source.head());
    }
  }

  /** As in gzip and xz, -dcf is a cat that takes both plain and compressed files. */
  private boolean passesThrough(Source source) throws IOException {
    return request.force()
        && request.mode() == Request.Mode.DECOMPRESS
        && request.range() == null
        && Request.STANDARD.equals(request.output())
        && !Lzfa.matches(source.head(), source.head().length);
  }

  @Override
  public boolean transfer(Source source, Sink sink, Progress progress) throws IOException {
    Range range = request.range();
    if (range != null) {
      progress.follow(
          range.length() == Long.MAX_VALUE ? 0 : range.length(), sink::count, sink::count);
      copyRange(source, range, sink);
    } else if (passesThrough(source)) {
      source.transferTo(sink);
    } else {
      progress.follow(source.size(), source::count, sink::count);
      try (InputStream content = new LzfaInputStream(source, options)) {
        content.transferTo(sink);
      }
    }
    return true;
  }

  private void copyRange(Source source, Range range, Sink sink) throws IOException {
    if (source.isSeekable()) {
      try (LzfaChannel content = LzfaChannel.open(source.channel(Option.RANGE.title()), options)) {
        content.position(range.start());
        copyRange(Channels.newInputStream(content), content.size(), range, sink);
      }
    } else {
      try (InputStream content = new LzfaInputStream(source, options)) {
        copyRange(content, content.skip(range.start()), range, sink);
      }
    }
  }

  /** The stream stands at the range's start, if the content is known to reach that far. */
  private static void copyRange(InputStream content, long reach, Range range, Sink sink)
      throws IOException {
    if (reach < range.start()) {
      throw new Refusal("the range starts beyond the content, which has " + reach + " bytes");
    }
    IOUtils.copyLarge(content, sink, 0, range.length(), new byte[BUFFER_SIZE]);
  }
}
