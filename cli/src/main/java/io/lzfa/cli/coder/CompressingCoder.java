package io.lzfa.cli.coder;

import io.lzfa.CompressingOutputStream;
import io.lzfa.cli.coder.JobBudget.Share;
import io.lzfa.cli.format.Encoder;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.format.StoredName;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.FileSink;
import io.lzfa.cli.io.Heap;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Shortage;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.io.TimedReader;
import io.lzfa.cli.request.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.Channels;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Compresses to one format. */
public final class CompressingCoder implements Coder {
  private final Request request;
  private final Encoder encoder;

  /** For reading the output back, with the same dictionary. */
  private final FormatReaders readers;

  public CompressingCoder(Request request, Encoder encoder, FormatReaders readers) {
    this.request = request;
    this.encoder = encoder;
    this.readers = readers;
  }

  @Override
  public FileFormat format() {
    return encoder.format();
  }

  /** One thread is tried even if the worst case is too large, since a small input needs less. */
  @Override
  public Share shareOf(Share whole, int threads) {
    int fitting = threads;
    while (fitting > 1 && encoder.memory(fitting) > whole.memory()) {
      fitting--;
    }
    return new Share(fitting, encoder.memory(fitting));
  }

  @Override
  public Outcome run(Transfer transfer) throws IOException {
    boolean replaces = request.removeSource() && transfer.source().path() != null;
    Checksum content = new CRC32C();
    try {
      Source source = transfer.source();
      encodeAll(replaces ? new CheckedInputStream(source, content) : source, transfer);
    } catch (OutOfMemoryError e) {
      int level = encoder.highestLevelWithin(Heap.usable());
      throw new Shortage(Failures.explain(e) + (level > 0 ? "; level -" + level + " fits" : ""));
    }
    if (replaces) {
      verify((FileSink) transfer.sink(), transfer.source().count(), content.getValue());
    }
    return Outcome.WHOLE;
  }

  /** A stream that declares its size ends there, so what the file has gained gets a second one. */
  private void encodeAll(InputStream content, Transfer transfer) throws IOException {
    Source source = transfer.source();
    long size = source.isRegularFile() && source.isSeekable() ? source.size() : 0;
    if (!encoder.statesSize(size)) {
      encode(content, size, transfer);
      return;
    }
    encode(
        BoundedInputStream.builder().setInputStream(content).setMaxCount(size).get(),
        size,
        transfer);
    PushbackInputStream gained = new PushbackInputStream(content);
    int next = gained.read();
    if (next >= 0) {
      gained.unread(next);
      encode(gained, 0, transfer);
    }
  }

  private void encode(InputStream content, long size, Transfer transfer) throws IOException {
    Source source = transfer.source();
    CompressingOutputStream stream =
        (request.storedName() ? StoredName.inHeader(encoder, source) : encoder)
            .open(CloseShieldOutputStream.wrap(transfer.sink()), transfer.share().threads(), size);

    try {
      transfer.progress().follow(size, stream::progress, stream::progress);
      if (request.flushTimeout() > 0 && !source.isRegularFile()) {
        try (InputStream timed = new TimedReader(content, stream, request.flushTimeout())) {
          timed.transferTo(stream);
        }
      } else {
        content.transferTo(stream);
      }
      stream.close();
    } finally {
      // Closing would end the stream, and so pass off a part of the input as the whole.
      stream.abort();
    }
  }

  /** Makes sure that the output can stand in for the input, which is about to be removed. */
  private void verify(FileSink sink, long length, long checksum) throws IOException {
    InputStream written = CloseShieldInputStream.wrap(Channels.newInputStream(sink.readBack()));
    Checksum content = new CRC32C();
    long restored;
    try (InputStream in = new CheckedInputStream(readers.open(format(), written), content)) {
      restored = in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new Refusal("the output does not read back: " + Failures.reason(e));
    }
    if (restored != length || content.getValue() != checksum) {
      throw new Refusal("the output does not read back: its content differs");
    }
  }
}
