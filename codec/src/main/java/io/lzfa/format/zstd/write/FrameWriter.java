package io.lzfa.format.zstd.write;

import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Xxh64;
import io.lzfa.pipeline.Container;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a frame's header and checksum around its blocks, and holds it to a promised size. */
final class FrameWriter implements Container {
  private final OutputStream out;
  private final ZstdFormat format;
  private final @Nullable Xxh64 checksum;
  private final byte[] fields = new byte[Frames.MAGIC_BYTES + FrameHeader.MAX_BYTES];
  private long contentSize;
  private long arrived;
  private boolean started;

  FrameWriter(OutputStream out, ZstdFormat format) {
    this.out = out;
    this.format = format;
    checksum = format.checksum() ? new Xxh64() : null;
    contentSize = format.contentSize();
  }

  @Override
  public void content(byte[] bytes, int offset, int length) throws IOException {
    arrived += length;
    if (format.contentSize() != FrameHeader.UNKNOWN && arrived > format.contentSize()) {
      throw new IOException("the content is longer than its stated " + contentSize + " bytes");
    }
    if (checksum != null) {
      checksum.update(bytes, offset, length);
    }
  }

  @Override
  public void expect(int streamLength) {
    if (contentSize == FrameHeader.UNKNOWN) {
      contentSize = streamLength;
    }
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    if (!started) {
      started = true;
      FrameHeader header =
          new FrameHeader(format.window(), contentSize, format.preset().id(), format.checksum());
      int at = Frames.putNumber(fields, 0, Frames.MAGIC, Frames.MAGIC_BYTES);
      out.write(fields, 0, header.write(fields, at));
    }
    out.write(payload, 0, payloadLength);
  }

  @Override
  public void finish(boolean ended) throws IOException {
    if (arrived < contentSize) {
      throw new IOException(
          "the content has " + arrived + " bytes, not its stated " + contentSize + " bytes");
    }
    if (!ended) {
      block(BlockWriter.emptyLastBlock(), Frames.BLOCK_HEADER_BYTES, 0, 0);
    }
    if (checksum != null) {
      out.write(fields, 0, Frames.putNumber(fields, 0, checksum.digest(), Frames.CHECKSUM_BYTES));
    }
  }
}
