package io.lzfa.dropin.zstd;

import com.github.luben.zstd.BaseZstdBufferDecompressingStreamNoFinalizer;
import com.github.luben.zstd.BufferPool;
import com.github.luben.zstd.EndDirective;
import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdBufferDecompressingStream;
import com.github.luben.zstd.ZstdBufferDecompressingStreamNoFinalizer;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictContentType;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import com.github.luben.zstd.ZstdDirectBufferCompressingStream;
import com.github.luben.zstd.ZstdDirectBufferDecompressingStreamNoFinalizer;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import io.lzfa.dropin.kit.RandomCalls;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Calls at the edges that random series seldom reach. */
final class EdgeCalls {
  private final Transcript seen = Fixtures.transcript();
  private final Map<String, byte[]> fixtures;
  private final byte[] dictionary;
  private final byte[] plain;

  private EdgeCalls(Map<String, byte[]> fixtures) {
    this.fixtures = fixtures;
    dictionary = fixtures.get("dictionary");
    plain = fixtures.get("plain");
  }

  static List<String> run(Map<String, byte[]> fixtures) throws IOException {
    EdgeCalls calls = new EdgeCalls(fixtures);
    calls.numbers();
    calls.dictionaries();
    calls.training();
    calls.pledges();
    calls.steps();
    calls.messages();
    calls.inputStreams();
    calls.bufferStreams();
    calls.bufferStreamsWithoutFinalizer();
    calls.pools();
    return calls.seen.lines();
  }

  private void numbers() {
    for (Method method :
        RandomCalls.methodsOf(
            Zstd.class,
            "(?!searchLength)(err.*|.*Min|.*Max|magicNumber|(min|max|default)CompressionLevel)")) {
      if (method.getParameterCount() == 0) {
        seen.ask(method.getName(), () -> method.invoke(null));
      }
    }
    LongStream.rangeClosed(-125, 2)
        .forEach(
            result ->
                seen.ask(
                    "result " + result,
                    () ->
                        List.of(
                            Zstd.isError(result),
                            Zstd.getErrorCode(result),
                            Zstd.getErrorName(result),
                            new ZstdException(result).getMessage(),
                            new ZstdIOException(result).getErrorCode())));
    Random random = new Random(1);
    LongStream.range(0, 500)
        .map(i -> (random.nextLong() >> i % 64) + i % 3)
        .forEach(length -> seen.ask("bound " + length, () -> Zstd.compressBound(length)));
    seen.ask(
        "sizes",
        () ->
            List.of(
                ZstdInputStream.recommendedDInSize(),
                ZstdInputStream.recommendedDOutSize(),
                ZstdOutputStream.recommendedCOutSize(),
                ZstdBufferDecompressingStream.recommendedTargetBufferSize(),
                ZstdDirectBufferCompressingStream.recommendedOutputBufferSize(),
                Zstd.ParamSwitch.DISABLE.getValue()));
    seen.ask(
        "loaded",
        () -> {
          com.github.luben.zstd.util.Native.load();
          return com.github.luben.zstd.util.Native.isLoaded();
        });
    seen.ask(
        "vast content",
        () -> Zstd.decompress(HexFormat.of().parseHex("28b52ffdc0000000000001000000010000")));
    seen.ask(
        "vast window",
        () -> Zstd.getFrameContentSize(HexFormat.of().parseHex("28b52ffd00f0010000")));
  }

  private void dictionaries() {
    byte[] broken = Arrays.copyOf(Arrays.copyOf(dictionary, 8), 200);
    for (byte[] bytes : List.of(dictionary, broken, Fixtures.TEXT, new byte[3], new byte[0])) {
      for (ZstdDictContentType type : ZstdDictContentType.values()) {
        String label = bytes.length + " " + type;
        seen.ask("prepare " + label, () -> List.of(new ZstdDictDecompress(bytes, type)));
        seen.ask("load to read " + label, () -> new ZstdDecompressCtx().loadDict(bytes, type));
        seen.ask(
            "round trip " + label,
            () -> {
              byte[] frame = new ZstdCompressCtx().loadDict(bytes, type).compress(Fixtures.TEXT);
              return List.of(
                  Zstd.getDictIdFromFrame(frame),
                  new ZstdDecompressCtx().loadDict(bytes, type).decompress(frame, 1000));
            });
      }
    }
    seen.ask("range", () -> new ZstdDictCompress(dictionary, 1, dictionary.length, 3));
    for (boolean direct : List.of(true, false)) {
      ByteBuffer buffer = Samples.buffer(direct, dictionary);
      seen.ask("by reference", () -> new ZstdDictCompress(buffer, 3, true).getByReferenceBuffer());
      seen.ask("by value", () -> new ZstdDictDecompress(buffer).getByReferenceBuffer());
    }
    ZstdDictCompress shared = new ZstdDictCompress(dictionary, 3);
    ZstdCompressCtx holder = new ZstdCompressCtx().loadDict(shared);
    seen.run("close in use", shared::close);
    holder.reset();
    seen.run("close", shared::close);
    seen.ask("use closed", () -> holder.loadDict(shared));
  }

  private void training() {
    for (int count : List.of(10, 60)) {
      byte[][] samples =
          IntStream.range(0, count).mapToObj(i -> Samples.text(i, 500)).toArray(byte[][]::new);
      for (int room : List.of(255, 256, 1000)) {
        seen.ask(
            "train " + count + " into " + room,
            () -> Math.min(1, Zstd.trainFromBuffer(samples, new byte[room])));
      }
      ByteBuffer out = ByteBuffer.allocateDirect(1000);
      int[] sizes = IntStream.range(0, count).map(i -> 500).toArray();
      seen.ask(
          "train direct",
          () ->
              List.of(
                  Zstd.trainFromBufferDirect(
                          Samples.buffer(true, Samples.join(samples)), sizes, out)
                      > 0,
                  out.position(),
                  out.getInt(0)));
    }
    ZstdDictTrainer trainer = new ZstdDictTrainer(1000, 2000);
    seen.ask(
        "full", () -> List.of(trainer.addSample(Fixtures.TEXT), trainer.addSample(new byte[1])));
    seen.ask("too few", trainer::trainSamplesDirect);
  }

  private void pledges() {
    for (long pledge : List.of(5L, 1000L, 5000L)) {
      for (EndDirective first : EndDirective.values()) {
        ZstdCompressCtx context = new ZstdCompressCtx();
        ByteBuffer out = ByteBuffer.allocateDirect(2000);
        context.setPledgedSrcSize(pledge);
        if (seen.ask(
            pledge + " " + first,
            () ->
                context.compressDirectByteBufferStream(
                    out, Samples.buffer(true, Fixtures.TEXT), first))) {
          seen.ask("ingested", () -> context.getFrameProgression().getIngested());
          seen.ask(
              "end",
              () ->
                  context.compressDirectByteBufferStream(
                          out, ByteBuffer.allocateDirect(0), EndDirective.END)
                      ? Zstd.getFrameContentSize(out.flip())
                      : null);
        }
      }
    }
    ByteBuffer heap = ByteBuffer.allocate(99);
    ByteBuffer direct = ByteBuffer.allocateDirect(99);
    seen.ask(
        "heap room",
        () -> new ZstdCompressCtx().compressDirectByteBufferStream(heap, direct, EndDirective.END));
    seen.ask(
        "heap input", () -> new ZstdDecompressCtx().decompressDirectByteBufferStream(direct, heap));
    seen.ask(
        "read-only",
        () -> new ZstdDecompressCtx().decompressByteBufferStream(heap.asReadOnlyBuffer(), direct));
  }

  private void steps() {
    for (int room : List.of(0, 300, 1000)) {
      for (byte[] input : List.of(plain, fixtures.get("unsized"), Arrays.copyOf(plain, 20))) {
        ZstdDecompressCtx context = new ZstdDecompressCtx();
        ByteBuffer source = Samples.buffer(true, input);
        seen.ask(
            "steps of " + room,
            () -> {
              // A caller may stop as soon as no input remains.
              int total = 0;
              for (int i = 0; i < 40 && (source.hasRemaining() || input.length == 20); i++) {
                ByteBuffer out = ByteBuffer.allocateDirect(room);
                context.decompressDirectByteBufferStream(out, source);
                total += out.position();
              }
              return total;
            });
        seen.ask("setting", () -> context.setLongMax(20));
      }
    }
    for (int room : List.of(10, 300_000)) {
      seen.ask(
          "window limit",
          () ->
              new ZstdDecompressCtx()
                  .setLongMax(10)
                  .decompressByteBufferStream(
                      ByteBuffer.allocate(room), ByteBuffer.wrap(fixtures.get("long"))));
    }
  }

  /** Flushed messages of known length, each in a buffer of its own and with just enough room. */
  private void messages() {
    ZstdCompressCtx writer = new ZstdCompressCtx();
    ZstdDecompressCtx reader = new ZstdDecompressCtx();
    for (int length : List.of(1000, 1, 300)) {
      ByteBuffer message = ByteBuffer.allocate(2000);
      ByteBuffer content = ByteBuffer.allocate(length);
      writer.compressByteBufferStream(
          message, ByteBuffer.wrap(Fixtures.TEXT, 0, length), EndDirective.FLUSH);
      seen.ask(
          "message of " + length,
          () ->
              List.of(
                  reader.decompressByteBufferStream(content, message.flip()),
                  message.remaining(),
                  content));
    }
  }

  private static ZstdInputStream open(byte[]... frames) throws IOException {
    return new ZstdInputStream(new ByteArrayInputStream(Samples.join(frames)));
  }

  private void inputStreams() throws IOException {
    ZstdInputStream in = open(plain, Fixtures.SKIPPABLE, fixtures.get("long"), plain);
    for (int i = 0; i < 5; i++) {
      seen.ask(
          "read",
          () ->
              List.of(
                  in.available(),
                  in.read(new byte[200_000]),
                  in.skip(-1),
                  in.read(new byte[0]),
                  in.available()));
      seen.ask("setting", () -> in.setLongMax(27));
    }
    in.close();
    seen.ask("closed", in::read);
    seen.ask("closed", in::available);
    seen.ask("closed", () -> in.setDict(dictionary));
    byte[] wide = HexFormat.of().parseHex("28b52ffd0090010000");
    seen.ask("wide window", () -> open(wide).read());
    seen.ask("raised limit", () -> open(wide).setLongMax(28).read());
    for (boolean several : List.of(true, false)) {
      ZstdInputStream mixed =
          open(fixtures.get("with dictionary"), fixtures.get("with other"), plain)
              .setRefMultipleDDicts(several);
      mixed
          .setDict(new ZstdDictDecompress(dictionary))
          .setDict(new ZstdDictDecompress(fixtures.get("other dictionary")));
      seen.ask("several dictionaries", mixed::readAllBytes);
    }
    ZstdInputStream reused = open(plain, plain);
    seen.ask(
        "new source",
        () ->
            List.of(
                reused.skip(7),
                reused.resetSession(new ByteArrayInputStream(plain)).available(),
                reused.readAllBytes()));
  }

  private void bufferStreams() throws IOException {
    for (byte[] input :
        List.of(
            plain,
            Samples.join(plain, plain),
            Samples.join(Fixtures.SKIPPABLE, plain),
            new byte[0],
            Fixtures.GARBAGE)) {
      ZstdBufferDecompressingStream in =
          new ZstdBufferDecompressingStream(Samples.buffer(false, input));
      for (int i = 0; i < 5; i++) {
        seen.ask("step", () -> List.of(in.read(ByteBuffer.allocate(600)), in.hasRemaining()));
      }
      seen.ask("wrong kind", () -> in.read(ByteBuffer.allocateDirect(5)));
      in.close();
      seen.ask("closed", in::hasRemaining);
      seen.ask("closed", () -> in.read(ByteBuffer.allocate(5)));
    }
    ZstdDirectBufferCompressingStream full =
        new ZstdDirectBufferCompressingStream(ByteBuffer.allocateDirect(10), 3);
    full.compress(Samples.buffer(true, Fixtures.TEXT));
    seen.run("no room", full::close);
  }

  private void bufferStreamsWithoutFinalizer() {
    for (boolean direct : List.of(true, false)) {
      ByteBuffer source = Samples.buffer(direct, plain);
      BaseZstdBufferDecompressingStreamNoFinalizer in =
          direct
              ? new ZstdDirectBufferDecompressingStreamNoFinalizer(source)
              : new ZstdBufferDecompressingStreamNoFinalizer(source);
      // The frame's last byte of content waits alone.
      for (int length : List.of(998, 1, 0, 1, 5)) {
        ByteBuffer room = Samples.room(direct, length);
        seen.ask(
            "room for " + length,
            () -> List.of(in.read(room), room, source.remaining(), in.hasRemaining()));
      }
    }
  }

  private void pools() throws IOException {
    Function<IntFunction<ByteBuffer>, BufferPool> poolOf =
        maker ->
            new BufferPool() {
              @Override
              public ByteBuffer get(int capacity) {
                seen.lines().add("get " + capacity);
                return maker.apply(capacity);
              }

              @Override
              public void release(ByteBuffer buffer) {
                if (buffer.hasArray()) {
                  seen.lines().add("release " + buffer.capacity());
                }
              }
            };
    for (IntFunction<ByteBuffer> maker :
        List.<IntFunction<ByteBuffer>>of(
            ByteBuffer::allocate, ByteBuffer::allocateDirect, capacity -> null)) {
      seen.run(
          "write",
          () ->
              new ZstdOutputStreamNoFinalizer(OutputStream.nullOutputStream(), poolOf.apply(maker))
                  .closeWithoutClosingParentStream());
      seen.run(
          "read",
          () -> {
            InputStream in =
                new ZstdInputStream(new ByteArrayInputStream(plain), poolOf.apply(maker));
            seen.ask("skip", () -> in.skip(1 << 20));
            in.close();
            in.close();
          });
    }
    seen.ask("recycled", () -> RecyclingBufferPool.INSTANCE.get(5).remaining());
    seen.ask("too large", () -> RecyclingBufferPool.INSTANCE.get(1 << 20));
  }
}
