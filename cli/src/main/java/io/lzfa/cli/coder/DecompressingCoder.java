package io.lzfa.cli.coder;

import io.lzfa.CorruptDataException;
import io.lzfa.LzfaChannel;
import io.lzfa.cli.format.DecodingStream;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.format.Trailer;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Range;
import io.lzfa.cli.request.Request;
import io.lzfa.zstd.ZstdChannel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** Decompresses a whole input, or a range of it. */
public final class DecompressingCoder extends ReadingCoder {
  private static final int BUFFER_SIZE = 1 << 17;

  private final Request request;

  public DecompressingCoder(Request request, FormatReaders readers) {
    super(readers);
    this.request = request;
  }

  @Override
  public void admit(Source source) throws IOException {
    if (request.range() != null || !passesThrough(source)) {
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
  public Outcome run(Transfer transfer) throws IOException {
    Source source = transfer.source();
    Sink sink = transfer.sink();
    Range range = request.range();
    if (range != null) {
      long total = range.length() == Long.MAX_VALUE ? 0 : range.length();
      transfer.progress().follow(total, sink::count, sink::count);
      copyRange(transfer, range);
    } else if (passesThrough(source)) {
      source.transferTo(sink);
    } else {
      transfer.progress().follow(source.size(), source::count, sink::count);
      return copyAll(transfer);
    }
    return Outcome.WHOLE;
  }

  private Outcome copyAll(Transfer transfer) throws IOException {
    Source source = transfer.source();
    FileFormat format = Detection.of(source, request);
    Trailer trailer;
    try (DecodingStream content = readersFor(transfer).open(format, source)) {
      content.transferTo(transfer.sink());
      trailer = content.trailer();
    } catch (CorruptDataException e) {
      // As gzip does. The bytes may be a member whose start is damaged, so this is no success.
      if (format != FileFormat.GZIP || e.kind() != CorruptDataException.Kind.TRAILING_BYTES) {
        throw e;
      }
      transfer.messages().error(source.name(), e.getMessage() + "; all before it is intact");
      return Outcome.PARTIAL;
    }
    if (!trailer.onlyZeros() && request.mode() == Request.Mode.TEST) {
      throw new Refusal("corrupt data: white space follows the last stream; -d passes over it");
    }
    new Trailers(source, transfer.messages()).warnOf(trailer);
    return trailer.onlyZeros() ? Outcome.WHOLE : Outcome.WITHOUT_BLANKS;
  }

  private void copyRange(Transfer transfer, Range range) throws IOException {
    Source source = transfer.source();
    FileFormat format = Detection.of(source, request);
    FormatReaders readers = readersFor(transfer);
    Trailers trailers = new Trailers(source, transfer.messages());
    boolean seekable = source.isSeekable();
    if (seekable) {
      SeekableByteChannel file = source.channel(Option.RANGE.title());
      if (format == FileFormat.LZFA) {
        copyRange(
            LzfaChannel.open(file, trailers.allowedIn(readers.lzfaOptions())),
            range,
            transfer.sink());
        return;
      }
      if (format == FileFormat.ZSTD && ZstdChannel.hasSeekTable(file)) {
        copyRange(ZstdChannel.open(file, readers.zstdOptions()), range, transfer.sink());
        return;
      }
      transfer.messages().warn(source.name(), "has no seek table, so it is decoded from the start");
    }
    InputStream stream = seekable ? source.rewound() : source;
    try (DecodingStream content = readers.open(format, stream)) {
      copyRange(content, IOUtils.skip(content, range.start()), range, transfer.sink());
      trailers.warnOf(content.trailer());
    }
  }

  private static void copyRange(SeekableByteChannel content, Range range, Sink sink)
      throws IOException {
    try (content) {
      content.position(range.start());
      copyRange(Channels.newInputStream(content), content.size(), range, sink);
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
