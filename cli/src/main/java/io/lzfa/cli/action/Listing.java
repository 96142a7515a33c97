package io.lzfa.cli.action;

import io.lzfa.cli.coder.Detection;
import io.lzfa.cli.coder.Trailers;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.StreamSink;
import io.lzfa.cli.request.Request;
import java.io.IOException;

/** The table that -l prints. Sizes are exact, for scripts; the name comes last. */
final class Listing implements Action {
  private final FormatReaders readers;
  private final Request request;
  private final Messages messages;
  private int files;
  private long streams;
  private long chunks;
  private long compressedSize;
  private long contentSize;

  Listing(Request request, FormatReaders readers, Messages messages) {
    this.request = request;
    this.readers = readers;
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
    Summary info =
        Summary.of(source, Detection.of(source, request), readers, new Trailers(source, messages));
    if (files++ == 0) {
      String sizes = sizeColumns("Streams", "Chunks", "Compressed", "Uncompressed", "Ratio");
      print(sizes, needColumns("Window", "Memory", "Dictionary"), "Name");
    }

    print(
        sizes(info.streams(), info.chunks(), info.compressedSize(), info.contentSize()),
        needColumns(info.needs().toArray()),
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
