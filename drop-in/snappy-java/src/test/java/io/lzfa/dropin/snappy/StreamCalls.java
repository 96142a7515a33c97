package io.lzfa.dropin.snappy;

import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.xerial.snappy.SnappyFramedInputStream;
import org.xerial.snappy.SnappyFramedOutputStream;
import org.xerial.snappy.SnappyInputStream;
import org.xerial.snappy.SnappyOutputStream;

/** Seeded series of calls on the plain and the framed streams. */
final class StreamCalls {
  private StreamCalls() {}

  /** Adds the output and the content so far at each flush, and at the end, to the checkpoints. */
  static List<String> write(long seed, boolean framed, List<List<byte[]>> checkpoints)
      throws IOException {
    Random random = new Random(seed);
    Transcript transcript = Fixtures.transcript();
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            transcript.lines().add("sink closed");
          }
        };
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    // snappy-java fails on plain blocks below 1 KiB.
    int blockSize = Math.min(1 << 16, (framed ? 200 : 1024) + Samples.length(random, 18));
    OutputStream out =
        framed
            ? new SnappyFramedOutputStream(Channels.newChannel(sink), blockSize, 0.9)
            : new SnappyOutputStream(sink, blockSize);
    transcript.ask("at first", sink::toByteArray);
    for (int i = 0; i < 12; i++) {
      int kind = i == 9 ? -1 : random.nextInt(7);
      byte[] bytes = Samples.any(random, 17);
      if (kind <= 0) {
        if (transcript.run("flush or close", kind == 0 ? out::flush : out::close)) {
          checkpoints.add(List.of(sink.toByteArray(), content.toByteArray()));
        }
      } else {
        transcript.run("write " + kind, () -> content.writeBytes(write(out, kind, bytes)));
      }
    }
    return transcript.lines();
  }

  /** Returns the bytes that the stream took. */
  private static byte[] write(OutputStream out, int kind, byte[] bytes) throws IOException {
    if (kind == 1) {
      out.write(bytes.length);
      return new byte[] {(byte) bytes.length};
    } else if (kind == 2) {
      out.write(bytes, 1, bytes.length);
    } else if (kind == 3 && out instanceof SnappyFramedOutputStream framed) {
      return Arrays.copyOf(bytes, framed.write(Samples.buffer(bytes.length % 2 == 0, bytes)));
    } else if (kind == 4 && out instanceof SnappyFramedOutputStream framed) {
      return Arrays.copyOf(bytes, (int) framed.transferFrom(new ByteArrayInputStream(bytes)));
    } else if (kind == 3 && out instanceof SnappyOutputStream plain) {
      long[] values = new long[1 + bytes.length / Long.BYTES];
      ByteBuffer.wrap(bytes)
          .order(ByteOrder.nativeOrder())
          .asLongBuffer()
          .get(values, 1, values.length - 1);
      plain.write(values, 1, values.length - 1);
      return Arrays.copyOf(bytes, bytes.length & -Long.BYTES);
    }
    out.write(bytes);
    return bytes;
  }

  /** Reads up to the end or the first failure, and adds what came to the content. */
  static List<String> read(
      long seed, boolean framed, byte[] compressed, ByteArrayOutputStream content) {
    Random random = new Random(seed);
    Transcript transcript = Fixtures.transcript();
    transcript.ask(
        "ending",
        () -> {
          InputStream source = new ByteArrayInputStream(compressed);
          try (InputStream in =
              framed ? new SnappyFramedInputStream(source) : new SnappyInputStream(source)) {
            for (int first = in.read(); first >= 0; first = in.read()) {
              content.write(first);
              byte[] piece = read(in, random.nextBoolean(), Samples.length(random, 17));
              content.writeBytes(piece);
              int available = in.available();
              transcript.ask("piece", () -> List.of(piece, available));
            }
            return in.read(new byte[5]);
          }
        });
    return transcript.lines();
  }

  private static byte[] read(InputStream in, boolean typed, int length) throws IOException {
    byte[] bytes = new byte[length];
    int count;
    if (typed && in instanceof SnappyInputStream plain) {
      short[] values = new short[length / Short.BYTES];
      count = plain.read(values);
      ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asShortBuffer().put(values);
    } else if (typed && in instanceof SnappyFramedInputStream framed) {
      ByteBuffer room = Samples.room(length % 2 == 0, length);
      count = framed.read(room);
      room.get(0, bytes);
    } else {
      count = in.read(bytes);
    }
    return Arrays.copyOf(bytes, Math.max(count, 0));
  }
}
