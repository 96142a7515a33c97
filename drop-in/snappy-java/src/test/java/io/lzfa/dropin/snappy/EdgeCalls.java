package io.lzfa.dropin.snappy;

import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.xerial.snappy.OSInfo;
import org.xerial.snappy.PureJavaCrc32C;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyCodec;
import org.xerial.snappy.SnappyError;
import org.xerial.snappy.SnappyErrorCode;
import org.xerial.snappy.SnappyException;
import org.xerial.snappy.SnappyFramedInputStream;
import org.xerial.snappy.SnappyFramedOutputStream;
import org.xerial.snappy.SnappyHadoopCompatibleOutputStream;
import org.xerial.snappy.SnappyIOException;
import org.xerial.snappy.SnappyInputStream;
import org.xerial.snappy.SnappyLoader;
import org.xerial.snappy.SnappyNative;
import org.xerial.snappy.SnappyOutputStream;
import org.xerial.snappy.buffer.BufferAllocator;
import org.xerial.snappy.buffer.BufferAllocatorFactory;
import org.xerial.snappy.buffer.CachedBufferAllocator;
import org.xerial.snappy.pool.BufferPool;
import org.xerial.snappy.pool.CachingBufferPool;
import org.xerial.snappy.pool.DefaultPoolFactory;
import org.xerial.snappy.pool.QuiescentBufferPool;

/** Calls at the edges that random series seldom reach. */
final class EdgeCalls {
  private final Transcript seen = Fixtures.transcript();

  private EdgeCalls() {}

  static List<String> run() throws IOException {
    EdgeCalls calls = new EdgeCalls();
    calls.names();
    calls.headers();
    calls.pools();
    calls.subclass();
    calls.failingSink();
    calls.framed();
    return calls.seen.lines();
  }

  private void names() {
    seen.ask(
        "names",
        () ->
            List.of(
                Snappy.getNativeLibraryVersion(),
                SnappyLoader.getVersion(),
                new SnappyNative().nativeLibraryVersion(),
                OSInfo.getNativeLibFolderPathForCurrentOS(),
                OSInfo.isAndroid()));
    for (int id = -1; id < 12; id++) {
      SnappyErrorCode code = SnappyErrorCode.getErrorCode(id);
      seen.ask(
          "code " + id,
          () ->
              List.of(
                  code,
                  SnappyErrorCode.getErrorMessage(code.id),
                  new SnappyError(code, new Error("x")).getMessage(),
                  new SnappyException(code.id).getMessage(),
                  new SnappyIOException(code, "m").getMessage()));
      seen.run("throw", () -> new SnappyNative().throw_error(code.id));
    }
    for (int length : List.of(-1, 5, 6, 1_840_700_242, 1_840_700_243)) {
      seen.ask("bound", () -> Snappy.maxCompressedLength(length));
    }
    PureJavaCrc32C crc = new PureJavaCrc32C();
    crc.update(Fixtures.TEXT, 3, 500);
    crc.update(-7);
    seen.ask("crc", () -> List.of(crc.getValue(), crc.getIntegerValue()));
    seen.ask("no array", () -> Snappy.rawCompress("text", 1));
    seen.ask("flags", () -> Snappy.uncompress(Snappy.rawCompress(new boolean[] {true, false}, 2)));
    seen.ask("null", () -> Snappy.compress(null, 0, 0, new byte[99], 0));
    seen.ask(
        "low limit",
        () ->
            Snappy.compress(
                    Samples.buffer(true, Fixtures.TEXT), ByteBuffer.allocateDirect(2000).limit(5))
                > 5);
    seen.ask(
        "low limit",
        () ->
            Snappy.uncompress(
                Samples.buffer(true, Snappy.compress(Fixtures.TEXT)),
                ByteBuffer.allocateDirect(2000).limit(5)));
  }

  private void headers() {
    byte[] header = new byte[SnappyCodec.headerSize()];
    seen.ask(
        "header",
        () ->
            List.of(
                SnappyCodec.currentHeader.writeHeader(header, 0),
                header,
                SnappyCodec.currentHeader.toString(),
                SnappyCodec.getMagicHeader()));
    for (byte[] start : List.of(header, Arrays.copyOf(header, 3), Fixtures.GARBAGE)) {
      seen.ask("prefix", () -> SnappyCodec.hasMagicHeaderPrefix(start));
      seen.ask(
          "read",
          () -> SnappyCodec.readHeader(new ByteArrayInputStream(start)).isValidMagicHeader());
    }
    for (String rest :
        List.of(
            "ffffff00",
            "00000000",
            "0000000100000000050308616263",
            "00000003616263",
            "00000005ffffffff07",
            "00000065",
            "7f000000",
            "82534e4150")) {
      seen.ask(
          rest,
          () ->
              new SnappyInputStream(
                      new ByteArrayInputStream(Samples.join(header, HexFormat.of().parseHex(rest))),
                      100)
                  .readAllBytes());
    }
    seen.ask(
        "raw block",
        () ->
            new SnappyInputStream(new ByteArrayInputStream(Snappy.compress(Fixtures.TEXT)))
                .readAllBytes());
    for (int blockSize : List.of(-5, 0, (512 << 20) + 1)) {
      seen.ask(
          "block size", () -> new SnappyOutputStream(OutputStream.nullOutputStream(), blockSize));
    }
  }

  private void pools() {
    for (BufferPool pool :
        List.of(CachingBufferPool.getInstance(), QuiescentBufferPool.getInstance())) {
      for (int size : List.of(0, 1, 4097, 65_536, 76_490)) {
        seen.ask(
            "sizes",
            () -> List.of(pool.allocateArray(size).length, pool.allocateDirect(size).capacity()));
      }
      ByteBuffer used = pool.allocateDirect(300_000).position(2);
      pool.releaseDirect(used);
      ByteBuffer next = pool.allocateDirect(300_000);
      seen.ask("reused", () -> List.of(next == used, next.position()));
    }
    seen.run("no pool", () -> DefaultPoolFactory.setDefaultPool(null));
    BufferAllocator allocator = CachedBufferAllocator.getAllocator(77);
    byte[] array = allocator.allocate(77);
    allocator.release(array);
    seen.ask(
        "cached",
        () ->
            CachedBufferAllocator.getBufferAllocatorFactory().getBufferAllocator(77).allocate(77)
                == array);
  }

  /** Noise is stored, so here the two jars write the very same bytes. */
  private void subclass() throws IOException {
    BufferAllocatorFactory factory =
        least ->
            new BufferAllocator() {
              @Override
              public byte[] allocate(int size) {
                seen.lines().add("allocate " + size);
                return new byte[size];
              }

              @Override
              public void release(byte[] buffer) {
                seen.lines().add("release " + buffer.length);
              }
            };
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    OutputStream hooked =
        new SnappyOutputStream(sink, 1024, factory) {
          @Override
          protected void dumpOutput() throws IOException {
            super.dumpOutput();
            seen.ask("dumped", sink::toByteArray);
          }

          @Override
          protected void writeBlockPreemble() {
            seen.ask("block", () -> inputBuffer);
          }
        };
    for (OutputStream out : List.of(hooked, new SnappyHadoopCompatibleOutputStream(sink, 2000))) {
      for (int length : List.of(1024, 1, 2047, 500)) {
        out.write(Samples.noise(length, length));
      }
      out.close();
      seen.ask("output", sink::toByteArray);
    }
  }

  private void failingSink() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("disk full");
          }

          @Override
          public void close() {
            seen.lines().add("sink closed");
          }
        };
    OutputStream out = new SnappyOutputStream(full);
    seen.run("close", out::close);
    seen.run("close again", out::close);
  }

  private void framed() throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    for (int blockSize : List.of(0, 65_537)) {
      seen.ask("block size", () -> new SnappyFramedOutputStream(sink, blockSize, 0.5));
    }
    seen.ask("ratio", () -> new SnappyFramedOutputStream(sink, 5, 1.1));
    try (OutputStream out = new SnappyFramedOutputStream(sink)) {
      out.write(Fixtures.TEXT);
    }
    byte[] wrongSum = sink.toByteArray();
    wrongSum[14] ^= 1;
    for (boolean verify : List.of(true, false)) {
      seen.ask(
          "checksum",
          () ->
              new SnappyFramedInputStream(new ByteArrayInputStream(wrongSum), verify)
                  .readAllBytes());
    }
    SnappyFramedInputStream in =
        new SnappyFramedInputStream(
            Channels.newChannel(
                new ByteArrayInputStream(
                    Samples.join(
                        sink.toByteArray(),
                        HexFormat.of().parseHex("fe020000000080000000"),
                        sink.toByteArray()))));
    seen.ask("bad range", () -> in.read(new byte[0], 0, 1));
    seen.ask(
        "transfer",
        () ->
            List.of(
                in.read(),
                in.transferTo(Channels.newChannel(OutputStream.nullOutputStream())),
                in.read(ByteBuffer.allocate(0)),
                in.read(ByteBuffer.allocate(5))));
    in.close();
    seen.ask("closed", () -> List.of(in.isOpen(), in.read(), in.available()));
    seen.ask("closed", () -> in.read(new byte[5]));
    seen.ask("closed", () -> in.transferTo(sink));
  }
}
