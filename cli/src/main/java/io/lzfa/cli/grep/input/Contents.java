package io.lzfa.cli.grep.input;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.DecodingStream;
import io.lzfa.cli.format.FormatReaders;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Finds the text in each input, under any layers of compression. */
public final class Contents {
  /** What GNU grep reads at once, so that both notice the same NUL bytes before they print. */
  public static final int READ_SIZE = 96 << 10;

  /** A file can be made that decompresses to itself. */
  private static final int MAX_LAYERS = 8;

  private final FormatReaders readers;
  private final byte lineEnd;

  /** The readers' memory limit and dictionary hold for each layer, whatever its format. */
  public Contents(FormatReaders readers, byte lineEnd) {
    this.readers = readers;
    this.lineEnd = lineEnd;
  }

  /** The text that a source holds. The caller closes both. */
  public Text open(InputStream source, String fileName) throws IOException {
    List<DecodingStream> layers = new ArrayList<>();
    InputStream content = source;
    String name = fileName;
    boolean readAhead = false;
    try {
      while (true) {
        Head head = new Head(content, lineEnd);
        Compression format = head.compression(name);
        if (format == null) {
          return new Text(head, layers, readAhead);
        }
        if (layers.size() == MAX_LAYERS) {
          throw new IOException(
              "not searched: it is compressed more than " + MAX_LAYERS + " times");
        }
        if (!format.isReadable()) {
          throw new IOException("not searched: " + format.advice());
        }
        DecodingStream layer = readers.open(format, head.from(0));
        layers.add(layer);
        content = layer;
        name = format.innerName(Head.withoutRotation(name));
        boolean hasOwnThreads = format == Compression.LZFA && readers.lzfaOptions().threads() > 1;
        readAhead = !hasOwnThreads && Runtime.getRuntime().availableProcessors() > 1;
      }
    } catch (IOException | RuntimeException | Error e) {
      content.close();
      throw e;
    }
  }
}
