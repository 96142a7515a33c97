package io.lzfa.cli.format;

import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import java.io.IOException;
import java.io.InputStream;

/** Reads every stream of an lzfa file, and accepts nothing after them but zeros. */
final class LzfaReader extends DecodingStream {
  private final LzfaInputStream decoder;
  private long trailingZeros;

  LzfaReader(InputStream source, LzfaReadOptions options) {
    super(source, Long.MAX_VALUE);
    decoder = new LzfaInputStream(source, options.withZeroPadding(zeros -> trailingZeros = zeros));
  }

  @Override
  public long trailingZeros() {
    return trailingZeros;
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    return decoder.read(bytes, offset, length);
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
