package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The child JVM of the tests that cap the heap. Content is generated, never held. */
public final class Pump {
  private static final int PIECE = 1 << 16;

  private Pump() {}

  /** {@code write FILE MEBIBYTES LEVEL THREADS CHUNK_SIZE} or {@code read FILE THREADS LIMIT}. */
  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[1]);
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    if (args[0].equals("write")) {
      LzfaOptions options =
          LzfaOptions.level(Integer.parseInt(args[3]))
              .withThreads(Integer.parseInt(args[4]))
              .withChunkSize(Integer.parseInt(args[5]));
      try (OutputStream out = new LzfaOutputStream(Files.newOutputStream(file), options)) {
        generate(Long.parseLong(args[2]) << 20, new DigestOutputStream(out, digest));
      }
    } else {
      LzfaReadOptions options =
          LzfaReadOptions.defaults()
              .withThreads(Integer.parseInt(args[2]))
              .withMemoryLimit(Long.parseLong(args[3]));
      try (InputStream in = new LzfaInputStream(Files.newInputStream(file), options)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
    }
    System.out.print(HexFormat.of().formatHex(digest.digest()));
  }

  /** Mebibytes of several kinds, some of which come again at a distance. */
  public static void generate(long length, OutputStream out) throws IOException {
    Random random = new Random(1);
    for (long piece = 0; piece < length / PIECE; piece++) {
      long seed = random.nextInt(4) == 0 ? random.nextInt(64) : piece;
      out.write(
          switch ((int) (piece / 16 % 20)) {
            case 0, 1, 2 -> Samples.text(PIECE, seed);
            case 9 -> Samples.machineCode(PIECE, seed);
            case 14 -> Samples.samples(PIECE, seed);
            case 5, 6, 11, 12, 16, 17, 18 -> new byte[PIECE];
            default -> Samples.random(PIECE, seed);
          });
    }
  }

  /** Writes, and then reads on one thread and on two, each in the heap that is promised. */
  static void roundTripInEstimatedHeaps(Path folder, long mebibytes, LzfaOptions options)
      throws Exception {
    String written =
        run(
            folder,
            options.encoderMemory(),
            "write",
            "a.lzfa",
            mebibytes,
            options.level(),
            options.threads(),
            options.chunkSize());
    assertThat(written).hasSize(64);
    long oneThread = options.decoderMemory();
    assertThat(run(folder, oneThread, "read", "a.lzfa", 1, oneThread)).isEqualTo(written);
    long twoThreads = 2 * (oneThread + options.chunkSize()) + (16 << 20);
    assertThat(run(folder, twoThreads, "read", "a.lzfa", 2, twoThreads)).isEqualTo(written);
    try (SeekableByteChannel file = Files.newByteChannel(folder.resolve("a.lzfa"))) {
      assertThat(Lzfa.info(file).contentSize()).isEqualTo(mebibytes << 20);
    }
  }

  private static String run(Path folder, long memory, Object... args) throws Exception {
    // An empty program and the collector's own reserve need this much.
    long heap = (memory >> 20) + 8;
    Stream<String> java =
        Stream.of("-Xmx" + heap + "m", "-cp", ChildJvm.CLASS_PATH, Pump.class.getName());
    List<String> arguments = Stream.concat(java, Stream.of(args).map(Object::toString)).toList();
    return ChildJvm.run(folder, Duration.ofHours(3), arguments);
  }
}
