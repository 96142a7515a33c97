package io.lzfa.cli;

import io.lzfa.LzfaException;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.FileSink;
import io.lzfa.cli.io.Progress;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import org.apache.commons.io.input.CloseShieldInputStream;

/** Compresses. */
final class Compressor implements Job.Coder {
  private static final int BUFFER_SIZE = 1 << 17;

  private final LzfaOptions options;
  private final byte[] buffer = new byte[BUFFER_SIZE];

  Compressor(LzfaOptions options) {
    this.options = options;
  }

  @Override
  public boolean transfer(Source source, Sink sink, Progress progress) throws IOException {
    LzfaOutputStream encoder = new LzfaOutputStream(sink, options);
    try {
      progress.follow(source.size(), encoder::progress, encoder::progress);
      for (int count; (count = source.read(buffer)) >= 0; ) {
        encoder.write(buffer, 0, count);
      }
      encoder.finish();
      return true;
    } finally {
      // Closing would end the stream, and so pass off a part of the input as the whole.
      encoder.abort();
    }
  }

  /** Decodes the output, which checks it against the checksums taken from the input. */
  @Override
  public void verify(Source source, FileSink sink) throws IOException {
    LzfaReadOptions unlimited =
        LzfaReadOptions.defaults()
            .withMemoryLimit(Long.MAX_VALUE)
            .withDictionary(options.dictionary());
    InputStream written = CloseShieldInputStream.wrap(Channels.newInputStream(sink.readBack()));
    try (InputStream restored = new LzfaInputStream(written, unlimited)) {
      if (restored.transferTo(OutputStream.nullOutputStream()) != source.count()) {
        throw new Refusal("the output does not read back: its length is wrong");
      }
    } catch (LzfaException e) {
      throw new Refusal("the output does not read back: " + e.getMessage());
    }
  }
}
