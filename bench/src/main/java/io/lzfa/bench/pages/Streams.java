package io.lzfa.bench.pages;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.apache.commons.io.function.IOFunction;
import org.apache.kafka.common.utils.ByteBufferOutputStream;

/** A new stream for each page, which is written and read in steps, as Kafka does with a batch. */
public record Streams(
    IOFunction<OutputStream, OutputStream> writer, IOFunction<InputStream, InputStream> reader)
    implements PageCodec {
  /** The buffer that Kafka puts between its records and a codec's stream. */
  private static final int STEP = 16 << 10;

  @Override
  public int write(ByteBuffer page, ByteBuffer room) throws IOException {
    ByteBufferOutputStream sink = new ByteBufferOutputStream(room.clear());
    try (OutputStream out = writer.apply(sink)) {
      for (int at = 0; at < page.capacity(); at += STEP) {
        out.write(page.array(), page.arrayOffset() + at, Math.min(STEP, page.capacity() - at));
      }
    }
    return sink.position();
  }

  @Override
  public int read(ByteBuffer frame, ByteBuffer room) throws IOException {
    var source = new ByteArrayInputStream(frame.array(), frame.arrayOffset(), frame.capacity());
    int length = 0;
    try (InputStream in = reader.apply(source)) {
      for (int got = 1; got > 0; length += got) {
        int step = Math.min(STEP, room.capacity() - length);
        got = in.readNBytes(room.array(), room.arrayOffset() + length, step);
      }
      return in.read() < 0 ? length : length + 1;
    }
  }
}
