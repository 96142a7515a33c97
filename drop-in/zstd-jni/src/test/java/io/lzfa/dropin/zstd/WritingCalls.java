package io.lzfa.dropin.zstd;

import com.github.luben.zstd.BufferPool;
import com.github.luben.zstd.EndDirective;
import com.github.luben.zstd.NoPool;
import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDirectBufferCompressingStream;
import com.github.luben.zstd.ZstdOutputStream;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A seeded series of calls on one of the streaming writers. */
final class WritingCalls {
  private static final List<Integer> LEVELS = List.of(-7, -1, 0, 1, 2, 3, 3, 6, 9, 12, 16, 19, 22);

  private final Transcript transcript = Fixtures.transcript();
  private final ByteArrayOutputStream content = new ByteArrayOutputStream();
  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final List<List<byte[]>> checkpoints = new ArrayList<>();
  private final Random random;
  private final byte[] dictionary;
  private final int level;

  private WritingCalls(long seed, byte[] dictionary) {
    this.random = new Random(seed);
    this.dictionary = dictionary;
    this.level = Samples.oneOf(random, LEVELS);
  }

  /** Adds the output and the content so far at each flush, and at the end, to the checkpoints. */
  static List<String> run(long seed, byte[] dictionary, List<List<byte[]>> checkpoints)
      throws IOException {
    WritingCalls calls = new WritingCalls(seed, dictionary);
    switch ((int) (seed % 3)) {
      case 0 -> calls.onOutputStream();
      case 1 -> calls.onContext();
      default -> calls.onDirectStream();
    }
    checkpoints.addAll(calls.checkpoints);
    return calls.transcript.lines();
  }

  private byte[] nextContent() {
    return Samples.any(random, level > 6 ? 12 : 18);
  }

  private void checkpoint() {
    checkpoints.add(List.of(compressed.toByteArray(), content.toByteArray()));
  }

  private void onOutputStream() throws IOException {
    OutputStream sink =
        new FilterOutputStream(compressed) {
          @Override
          public void write(byte[] bytes, int offset, int length) {
            compressed.write(bytes, offset, length);
          }

          @Override
          public void flush() {
            transcript.lines().add("sink flushed");
          }

          @Override
          public void close() {
            transcript.lines().add("sink closed");
          }
        };
    BufferPool pool = random.nextBoolean() ? NoPool.INSTANCE : RecyclingBufferPool.INSTANCE;
    ZstdOutputStream stream = new ZstdOutputStream(sink, pool, level).setDict(dictionary);
    for (int i = 0; i < 14; i++) {
      boolean flag = random.nextBoolean();
      int number = random.nextInt(24);
      switch (i < 3 ? random.nextInt(6) : random.nextInt(16)) {
        case 0 -> transcript.ask("checksum", () -> stream.setChecksum(flag));
        case 1 -> transcript.ask("frame on flush", () -> stream.setCloseFrameOnFlush(flag));
        case 2 -> transcript.ask("workers", () -> stream.setWorkers(number % 3));
        case 3 -> transcript.ask("window", () -> stream.setWindowLog(number));
        case 4 -> transcript.ask("long", () -> stream.setLong(number));
        case 5 -> transcript.ask("hash", () -> stream.setHashLog(number % 16));
        case 6 -> transcript.run("bad range", () -> stream.write(new byte[5], number - 3, 6));
        case 7 -> write(new byte[] {(byte) number}, () -> stream.write(number));
        case 8, 9, 10 -> flush(stream);
        case 11 ->
            transcript.run(
                "close early",
                () -> (number < 8 ? stream : OutputStream.nullOutputStream()).close());
        default -> {
          byte[] bytes = nextContent();
          write(
              bytes,
              () -> stream.write(Samples.join(new byte[number], bytes), number, bytes.length));
        }
      }
    }
    transcript.run("close", stream::close);
    checkpoint();
  }

  private void write(byte[] bytes, Transcript.Action call) {
    if (transcript.run("write " + bytes.length, call)) {
      content.writeBytes(bytes);
    }
  }

  private void flush(Flushable stream) {
    if (transcript.run("flush", stream::flush)) {
      checkpoint();
    }
  }

  private void onDirectStream() throws IOException {
    ByteBuffer target = ByteBuffer.allocateDirect(1 + Samples.length(random, 17));
    ZstdDirectBufferCompressingStream stream =
        new ZstdDirectBufferCompressingStream(target, level) {
          @Override
          protected ByteBuffer flushBuffer(ByteBuffer full) {
            compressed.writeBytes(Samples.drain(full.flip()));
            return full.clear();
          }
        };
    for (int i = 0; i < 8; i++) {
      byte[] bytes = nextContent();
      ByteBuffer source = Samples.buffer(random.nextInt(8) > 0, bytes);
      switch (random.nextInt(6)) {
        case 0 ->
            transcript.ask(
                "dictionary", () -> stream.setDict(new ZstdDictCompress(dictionary, level)));
        case 1 -> flush(stream);
        default -> write(bytes, () -> stream.compress(source));
      }
      transcript.ask("source", source::remaining);
    }
    transcript.run("close", stream::close);
    transcript.run("close again", stream::close);
    flush(stream);
    checkpoint();
  }

  private void onContext() {
    try (ZstdCompressCtx context = new ZstdCompressCtx().setLevel(level)) {
      for (int frame = 0; frame < 3; frame++) {
        context
            .setChecksum(random.nextBoolean())
            .setContentSize(random.nextInt(4) > 0)
            .setWorkers(random.nextInt(3));
        context.setDictID(random.nextBoolean()).loadDict(dictionary);
        List<byte[]> pieces =
            Stream.generate(this::nextContent).limit(1 + random.nextInt(3)).toList();
        if (random.nextBoolean()) {
          context.setPledgedSrcSize(pieces.stream().mapToInt(piece -> piece.length).sum());
        }
        int start = compressed.size();
        for (int i = 0; i < pieces.size(); i++) {
          EndDirective before = random.nextBoolean() ? EndDirective.FLUSH : EndDirective.CONTINUE;
          push(context, pieces.get(i), i == pieces.size() - 1 ? EndDirective.END : before);
          transcript.ask("late or not", () -> context.setWindowLog(0));
        }
        byte[] all = compressed.toByteArray();
        transcript.ask(
            "header", () -> List.of(Zstd.getFrameContentSize(all, start), all[start + 4] & 7));
      }
    }
  }

  private void push(ZstdCompressCtx context, byte[] bytes, EndDirective directive) {
    ByteBuffer source = Samples.buffer(random.nextBoolean(), bytes);
    ByteBuffer room = Samples.room(random.nextBoolean(), 1 + Samples.length(random, 19));
    boolean done = false;
    while (source.hasRemaining() || !done) {
      done =
          context.compressByteBufferStream(room.clear(), source, directive)
              || directive == EndDirective.CONTINUE;
      compressed.writeBytes(Samples.drain(room.flip()));
    }
    content.writeBytes(bytes);
    if (directive != EndDirective.CONTINUE) {
      checkpoint();
    }
  }
}
