package io.lzfa.format.snappy.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.snappy.spec.Envelope;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Cuts a chunk into blocks, and writes each with what its framing puts before it. */
final class SnappyChunkWriter implements ChunkWriter {
  private final ElementEncoder encoder;
  private final @Nullable Envelope framing;
  private final int blockSize;
  private final CRC32C crc = new CRC32C();
  private ByteBuffer out = ByteBuffer.allocate(0);

  // The open block.
  private int start;
  private int end;

  SnappyChunkWriter(SnappyFormat format, ElementEncoder encoder) {
    this.encoder = encoder;
    framing = format.framing();
    blockSize = format.blockSize();
  }

  @Override
  public void start(Chunk chunk) {
    start = chunk.start();
    end = start;
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    end = stretch.to();
    while (end - start >= blockSize) {
      write(stretch.text(), blockSize, sink);
    }
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    if (start < end) {
      write(text, end - start, sink);
    }
  }

  private void write(byte[] text, int length, BlockSink sink) throws IOException {
    long room =
        SnappyFormat.BLOCK_OVERHEAD + ElementWriter.maxLength(length) + ElementWriter.OVERSHOOT;
    if (out.capacity() < room) {
      out = ByteBuffer.allocate((int) room);
    }
    int size =
        framing == null
            ? encoder.encode(text, start, start + length, out.array(), 0)
            : writeFramed(text, length);
    start += length;
    sink.block(out.array(), size, length, 0);
  }

  private int writeFramed(byte[] text, int length) throws IOException {
    byte[] bytes = out.array();
    int body = framing == Envelope.SNAPPY_JAVA ? Integer.BYTES : 2 * Integer.BYTES;
    int elements = ElementWriter.preamble(bytes, body, length);
    int size = encoder.encode(text, start, start + length, bytes, elements) - body;
    if (framing == Envelope.STANDARD) {
      int kind = size < length ? Envelope.COMPRESSED : Envelope.STORED;
      if (kind == Envelope.STORED) {
        System.arraycopy(text, start, bytes, body, length);
        size = length;
      }
      out.putInt(0, Integer.reverseBytes((Integer.BYTES + size) << 8 | kind));
      out.putInt(Integer.BYTES, Integer.reverseBytes(Envelope.checksum(crc, text, start, length)));
    } else {
      if (framing == Envelope.HADOOP) {
        out.putInt(0, length);
      }
      out.putInt(body - Integer.BYTES, size);
    }
    return body + size;
  }
}
