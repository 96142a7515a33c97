package io.lzfa.maven;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.brotli.dec.BrotliInputStream;

/** Other people's readers of the three encodings. */
final class ForeignDecoders {
  private ForeignDecoders() {}

  static byte[] decode(Encoding encoding, InputStream source) throws IOException {
    try (InputStream in =
        switch (encoding) {
          case GZIP -> new GZIPInputStream(source);
          case BROTLI -> new BrotliInputStream(source);
          case ZSTD -> new ZstdInputStream(source);
        }) {
      return in.readAllBytes();
    }
  }
}
