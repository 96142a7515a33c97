package io.lzfa.cli.grep.input;

import io.lzfa.cli.format.DecodingStream;
import io.lzfa.cli.format.Trailer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open text, in UTF-8. Closing it frees its decoders. */
public final class Text implements Closeable {
  private final Head head;
  private final @Nullable ByteOrderMark mark;
  private final List<DecodingStream> layers;
  private final InputStream bytes;

  /** The head is that of the innermost layer's content. */
  Text(Head head, List<DecodingStream> layers, boolean readAhead) {
    this.head = head;
    this.layers = layers;
    mark = ByteOrderMark.of(head);
    InputStream utf8 = mark == null ? head.from(0) : mark.toUtf8(head);
    bytes = readAhead ? new ReadAhead(utf8) : utf8;
  }

  public InputStream bytes() {
    return bytes;
  }

  /** The offset of the first line, which a UTF-8 byte-order mark comes before. */
  public int start() {
    return mark == ByteOrderMark.UTF_8 ? mark.length() : 0;
  }

  /** Whether it looks like UTF-16, but has no mark to say so. */
  public boolean mayBeUtf16() {
    return mark == null && ByteOrderMark.seemsMissing(head);
  }

  public boolean hasCrLf() {
    return head.hasCrLf();
  }

  /** What followed each layer's last stream. Only for a text that was read to its end. */
  public List<Trailer> trailers() {
    List<Trailer> trailers = new ArrayList<>();
    for (DecodingStream layer : layers) {
      if (layer.trailer().length() > 0) {
        trailers.add(layer.trailer());
      }
    }
    return trailers;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }
}
