package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.spec.FrameHeader.UNKNOWN;

import io.lzfa.format.Container;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Xxh64;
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
    checksum = format.frame().checksum() ? new Xxh64() : null;
    contentSize = format.frame().contentSize();
  }

  @Override
  public boolean restart() {
    if (checksum != null) {
      checksum.reset();
    }
    contentSize = format.frame().contentSize();
    arrived = 0;
    started = false;
    return true;
  }

  @Override
  public void promise(int contentLength) {
    contentSize = contentLength;
  }

  @Override
  public void content(byte[] bytes, int offset, int length) throws IOException {
    arrived += length;
    if (contentSize != UNKNOWN && arrived > contentSize) {
      throw new IOException("the content is longer than its stated " + contentSize + " bytes");
    }
    if (checksum != null) {
      checksum.update(bytes, offset, length);
    }
  }

  @Override
  public void expect(int streamLength) {
    if (contentSize == UNKNOWN) {
      contentSize = streamLength;
    }
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    if (!started) {
      started = true;
      writeHeader();
    }
    out.write(payload, 0, payloadLength);
  }

  private void writeHeader() throws IOException {
    FrameSettings settings = format.frame();
    long window = format.window();
    if (!settings.statesSize() && contentSize != UNKNOWN) {
      window = Math.min(window, contentSize);
    }
    FrameHeader header =
        new FrameHeader(
            window,
            settings.statesSize() ? contentSize : UNKNOWN,
            settings.namesDictionary() ? format.preset().id() : 0,
            settings.checksum());
    int at = Frames.putNumber(fields, 0, Frames.MAGIC, settings.magic() ? Frames.MAGIC_BYTES : 0);
    out.write(fields, 0, header.write(fields, at));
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
