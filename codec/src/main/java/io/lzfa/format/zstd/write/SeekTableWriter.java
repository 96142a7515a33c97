package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.spec.SeekTableLayout.ENTRY_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.FOOTER_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.HEADER_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.SEEKABLE_MAGIC;
import static io.lzfa.format.zstd.spec.SeekTableLayout.SKIPPABLE_MAGIC;

import io.lzfa.format.Container;
import io.lzfa.format.zstd.spec.Frames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Passes frames on, and ends them with the seek table. That has no checksums, since the frames have
 * their own.
 */
final class SeekTableWriter implements Container {
  /** The table then takes 1 GiB. */
  private static final int MAX_FRAMES = 1 << 27;

  private final OutputStream out;
  private final ZstdFormat eachFrame;
  private final Container promised;
  private byte[] table = new byte[(int) length(1)];
  private int frames;
  private int frameBytes;
  private int contentBytes;

  /** It waits for what follows, since a stream given up after a whole frame would look complete. */
  private final byte[] lastByte = new byte[1];

  private boolean withholds;

  /** Makes a writer, of which {@code promised} holds the content to a size that was promised. */
  SeekTableWriter(OutputStream out, ZstdFormat eachFrame, Container promised) {
    this.out = out;
    this.eachFrame = eachFrame;
    this.promised = promised;
  }

  /** The bytes of a table of so many frames. */
  static long length(long frames) {
    return HEADER_BYTES + ENTRY_BYTES * frames + FOOTER_BYTES;
  }

  @Override
  public void promise(int contentLength) {
    promised.promise(contentLength);
  }

  @Override
  public void content(byte[] bytes, int offset, int length) throws IOException {
    promised.content(bytes, offset, length);
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    if (payloadLength > 0) {
      flush();
      out.write(payload, 0, payloadLength - 1);
      lastByte[0] = payload[payloadLength - 1];
      withholds = true;
    }
    frameBytes += payloadLength;
    contentBytes += contentLength;
    if (frameBytes < 0) {
      throw new IOException("flushes have made a frame too long for the seek table");
    }
  }

  @Override
  public void flush() throws IOException {
    if (withholds) {
      withholds = false;
      out.write(lastByte, 0, 1);
    }
  }

  @Override
  public void endChunk() throws IOException {
    if (frames == MAX_FRAMES) {
      throw new IOException("the seek table is full at 2^27 frames; use a larger chunk size");
    }
    if (table.length < length(frames + 1)) {
      table = Arrays.copyOf(table, (int) length(2L * frames));
    }
    put(put(HEADER_BYTES + ENTRY_BYTES * frames++, frameBytes), contentBytes);
    frameBytes = 0;
    contentBytes = 0;
  }

  @Override
  public void finish(boolean ended) throws IOException {
    promised.finish(true);
    if (frames == 0) {
      writeEmptyFrame();
    }
    int length = (int) length(frames);
    put(put(0, SKIPPABLE_MAGIC), length - HEADER_BYTES);
    put(put(length - FOOTER_BYTES, frames) + 1, SEEKABLE_MAGIC);
    flush();
    out.write(table, 0, length);
  }

  /** Not every reader takes a stream that has only a skippable frame. */
  private void writeEmptyFrame() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Container frame = eachFrame.newContainer(bytes);
    frame.promise(0);
    frame.finish(false);
    block(bytes.toByteArray(), bytes.size(), 0, 0);
    endChunk();
  }

  private int put(int at, int value) {
    return Frames.putNumber(table, at, value, Integer.BYTES);
  }
}
