package io.lzfa.cli.action;

import io.lzfa.Lzfa;
import io.lzfa.LzfaInfo;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.coder.Detection;
import io.lzfa.cli.coder.Padding;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StreamSink;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.util.HexFormat;

/** The table that -l prints. Sizes are exact, for scripts; the name comes last. */
final class Listing implements Action {
  private final LzfaReadOptions options;
  private final Request request;
  private final Messages messages;
  private int files;
  private long streams;
  private long chunks;
  private long compressedSize;
  private long contentSize;

  Listing(Request request, LzfaReadOptions options, Messages messages) {
    this.request = request;
    this.options = options;
    this.messages = messages;
  }

  @Override
  public void take(Input input) throws IOException {
    try (Source source = input.open(request, messages)) {
      if (source != null) {
        list(source);
      }
    }
  }

  private void list(Source source) throws IOException {
    Detection.requireLzfa(source, Option.LIST);
    LzfaReadOptions padded = new Padding(source, messages).allowedIn(options);
    LzfaInfo info = Lzfa.info(source.channel(Option.LIST.title()), padded);
    if (files++ == 0) {
      String sizes = sizeColumns("Streams", "Chunks", "Compressed", "Uncompressed", "Ratio");
      print(sizes, needColumns("Window", "Memory", "Dictionary"), "Name");
    }
    String dictionary =
        info.dictionaryCrc().isPresent()
            ? HexFormat.of().toHexDigits(info.dictionaryCrc().getAsInt())
            : "-";
    print(
        sizes(info.streams(), info.chunks(), info.compressedSize(), info.contentSize()),
        needColumns(Sizes.format(info.window()), Sizes.format(info.decoderMemory()), dictionary),
        source.name());
    streams += info.streams();
    chunks += info.chunks();
    compressedSize += info.compressedSize();
    contentSize += info.contentSize();
  }

  @Override
  public void finish() throws IOException {
    if (files > 1) {
      String sizes = sizes(streams, chunks, compressedSize, contentSize);
      print(sizes, needColumns("", "", ""), "(" + files + " files)");
    }
  }

  private static String sizes(long streams, long chunks, long compressed, long content) {
    return sizeColumns(streams, chunks, compressed, content, Sizes.ratio(compressed, content));
  }

  private static String sizeColumns(Object... cells) {
    return "%7s %7s %14s %14s %7s".formatted(cells);
  }

  private String needColumns(Object... cells) {
    return request.verbosity() > 0 ? " %10s %10s %10s".formatted(cells) : "";
  }

  private static void print(String sizes, String needs, String name) throws IOException {
    StreamSink.print(sizes + needs + "  " + Messages.printable(name) + System.lineSeparator());
  }
}
