package io.lzfa.format.deflate.write;

import io.lzfa.format.Container;
import io.lzfa.format.deflate.spec.Envelope;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Puts the blocks of all chunks in one envelope: some readers stop after a gzip's first member. */
final class DeflateContainer implements Container {
  /** The last block, with the fixed codes and nothing but its end. */
  private static final byte[] EMPTY_LAST_BLOCK = {3, 0};

  private final OutputStream out;
  private final Envelope envelope;
  private final byte[] header;
  private final @Nullable Checksum checksum;
  private long contentLength;
  private boolean started;

  DeflateContainer(OutputStream out, Envelope envelope, byte[] header) {
    this.out = out;
    this.envelope = envelope;
    this.header = header;
    checksum = envelope.newChecksum();
  }

  @Override
  public void content(byte[] bytes, int offset, int length) {
    contentLength += length;
    if (checksum != null) {
      checksum.update(bytes, offset, length);
    }
  }

  @Override
  public void block(byte[] payload, int payloadLength, int length, int check) throws IOException {
    if (!started) {
      started = true;
      writeIfAny(header);
    }
    out.write(payload, 0, payloadLength);
  }

  @Override
  public void finish(boolean ended) throws IOException {
    if (!ended) {
      block(EMPTY_LAST_BLOCK, EMPTY_LAST_BLOCK.length, 0, 0);
    }
    writeIfAny(envelope.trailer(checksum == null ? 0 : (int) checksum.getValue(), contentLength));
  }

  private void writeIfAny(byte[] bytes) throws IOException {
    if (bytes.length > 0) {
      out.write(bytes);
    }
  }
}
