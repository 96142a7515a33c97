package io.lzfa.cli.coder;

import io.lzfa.LzfaChannel;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.format.DecodingStream;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.Readers;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Range;
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** Decompresses a whole input, or a range of it. */
public final class DecompressingCoder extends ReadingCoder {
  private static final int BUFFER_SIZE = 1 << 17;

  private final Request request;

  public DecompressingCoder(Request request, Readers readers) {
    super(readers);
    this.request = request;
  }

  @Override
  public void admit(Source source) throws IOException {
    if (request.range() != null) {
      Detection.requireLzfa(source, Option.RANGE);
    } else if (!passesThrough(source)) {
      Detection.of(source, request);
    }
  }

  /** As in gzip and xz, -dcf is a cat that takes both plain and compressed files. */
  private boolean passesThrough(Source source) throws IOException {
    List<FileFormat> decoded = FileFormat.orLzfa(request.formats());
    return request.force()
        && request.mode() == Request.Mode.DECOMPRESS
        && Request.STANDARD.equals(request.output())
        && Detection.evident(source, decoded) == null;
  }

  @Override
  public boolean run(Transfer transfer) throws IOException {
    Source source = transfer.source();
    Sink sink = transfer.sink();
    Padding padding = new Padding(source, transfer.messages());
    Range range = request.range();
    if (range != null) {
      long total = range.length() == Long.MAX_VALUE ? 0 : range.length();
      transfer.progress().follow(total, sink::count, sink::count);
      copyRange(source, padding.allowedIn(readersFor(transfer).lzfaOptions()), range, sink);
    } else if (passesThrough(source)) {
      source.transferTo(sink);
    } else {
      transfer.progress().follow(source.size(), source::count, sink::count);
      try (DecodingStream content =
          readersFor(transfer).open(Detection.of(source, request), source)) {
        content.transferTo(sink);
        padding.accept(content.trailingZeros());
      }
    }
    return true;
  }

  private static void copyRange(Source source, LzfaReadOptions options, Range range, Sink sink)
      throws IOException {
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
