package io.lzfa.dropin.zstd;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDirectBufferDecompressingStream;
import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded series of calls on each of the streaming readers, with input in pieces of any size. */
final class ReadingCalls {
  private ReadingCalls() {}

  /** Returns the content that each reader gave, and notes how each came to its end. */
  static List<byte[]> run(long seed, byte[] compressed, byte[] dictionary, List<String> endings) {
    Random random = new Random(seed);
    Transcript transcript = Fixtures.transcript();
    List<ByteArrayOutputStream> contents =
        Stream.generate(ByteArrayOutputStream::new).limit(4).toList();
    List<byte[]> pieces = piecesOf(compressed, random);
    int room = 1 + compressed.length / 20 + Samples.length(random, 18);
    boolean direct = random.nextBoolean();
    transcript.ask(
        "stream", () -> fromStream(pieces, dictionary, new byte[room + 3], contents.get(0)));
    transcript.ask(
        "continuous", () -> fromDryingStream(pieces, dictionary, new byte[room], contents.get(1)));
    transcript.ask(
        "context",
        () -> fromContext(pieces, dictionary, Samples.room(direct, room), contents.get(2)));
    transcript.ask(
        "buffers",
        () -> fromBuffers(pieces, dictionary, Samples.room(true, room), contents.get(3)));
    endings.addAll(transcript.lines());
    return contents.stream().map(ByteArrayOutputStream::toByteArray).toList();
  }

  private static List<byte[]> piecesOf(byte[] whole, Random random) {
    List<byte[]> pieces = new ArrayList<>();
    int bits = random.nextInt(18);
    for (int at = 0; at < whole.length; ) {
      int end = Math.min(whole.length, at + 1 + at / 200 + Samples.length(random, bits));
      pieces.add(Arrays.copyOfRange(whole, at, end));
      at = end;
    }
    return pieces;
  }

  private static List<Integer> fromStream(
      List<byte[]> pieces, byte[] dictionary, byte[] room, OutputStream content)
      throws IOException {
    InputStream source =
        new SequenceInputStream(
            Collections.enumeration(pieces.stream().map(ByteArrayInputStream::new).toList()));
    try (InputStream in = new ZstdInputStream(source).setDict(dictionary)) {
      for (int first = in.read(); first >= 0; first = in.read()) {
        content.write(first);
        content.write(room, 3, Math.max(0, in.read(room, 3, room.length - 3)));
      }
      return List.of(in.read(), in.available(), (int) in.skip(5));
    }
  }

  /** As Netty reads: the source runs dry after each piece. */
  private static int fromDryingStream(
      List<byte[]> pieces, byte[] dictionary, byte[] room, OutputStream content)
      throws IOException {
    class Source extends ByteArrayInputStream {
      Source() {
        super(new byte[0]);
      }

      void refill(byte[] piece) {
        buf = piece;
        pos = 0;
        count = piece.length;
      }
    }
    Source source = new Source();
    try (InputStream in =
        new ZstdInputStreamNoFinalizer(source)
            .setContinuous(true)
            .setDict(new ZstdDictDecompress(dictionary))) {
      for (byte[] piece : pieces) {
        source.refill(piece);
        for (int length = in.read(room); length >= 0; length = in.read(room)) {
          content.write(room, 0, length);
        }
      }
      return in.read();
    }
  }

  /** Returns how many frames ended, and whether the last call ended one. */
  private static List<Object> fromContext(
      List<byte[]> pieces, byte[] dictionary, ByteBuffer room, OutputStream content)
      throws IOException {
    try (ZstdDecompressCtx context = new ZstdDecompressCtx().loadDict(dictionary)) {
      int frames = 0;
      boolean ended = false;
      for (byte[] piece : pieces) {
        ByteBuffer source = Samples.buffer(room.isDirect(), piece);
        do {
          ended = context.decompressByteBufferStream(room.clear(), source);
          frames += ended ? 1 : 0;
          content.write(Samples.drain(room.duplicate().flip()));
        } while (source.hasRemaining() || (!ended && !room.hasRemaining()));
      }
      return List.of(frames, ended);
    }
  }

  private static boolean fromBuffers(
      List<byte[]> pieces, byte[] dictionary, ByteBuffer room, OutputStream content)
      throws IOException {
    Iterator<byte[]> rest = pieces.iterator();
    try (ZstdDirectBufferDecompressingStream in =
        new ZstdDirectBufferDecompressingStream(ByteBuffer.allocateDirect(0)) {
          @Override
          protected ByteBuffer refill(ByteBuffer used) {
            return rest.hasNext() ? Samples.buffer(true, rest.next()) : used;
          }
        }) {
      in.setDict(dictionary);
      // A frame that was cut short always has something remaining.
      for (int idle = 0; in.hasRemaining() && idle < 10; ) {
        idle = in.read(room.clear()) > 0 || rest.hasNext() ? 0 : idle + 1;
        content.write(Samples.drain(room.flip()));
      }
      return in.hasRemaining();
    }
  }
}
