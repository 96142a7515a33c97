package io.lzfa.format.snappy.write;

import io.lzfa.format.Container;
import io.lzfa.format.snappy.spec.Elements;
import io.lzfa.format.snappy.spec.Envelope;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a framing's header, or a raw block's preamble. Nothing marks the end. */
final class SnappyContainer implements Container {
  private final OutputStream out;
  private final @Nullable Envelope framing;
  private int promised;
  private boolean started;

  SnappyContainer(OutputStream out, @Nullable Envelope framing) {
    this.out = out;
    this.framing = framing;
  }

  @Override
  public void promise(int contentLength) {
    promised = contentLength;
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    start();
    out.write(payload, 0, payloadLength);
  }

  @Override
  public void finish(boolean ended) throws IOException {
    if (!started && framing == Envelope.HADOOP) {
      // A group with no content, since an empty file would be taken for one that was cut.
      out.write(new byte[Integer.BYTES]);
    }
    start();
  }

  private void start() throws IOException {
    if (!started && framing == null) {
      byte[] preamble = new byte[Elements.MAX_PREAMBLE];
      out.write(preamble, 0, ElementWriter.preamble(preamble, 0, promised));
    } else if (!started && framing != null) {
      out.write(framing.header());
    }
    started = true;
  }
}
