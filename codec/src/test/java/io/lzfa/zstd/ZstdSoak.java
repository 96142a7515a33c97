package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.ChildJvm;
import io.lzfa.Pump;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by the profile {@code soak} only. The compressed file takes about 2 GiB of disk. */
class ZstdSoak {
  private static final Path FILE = Path.of("a.zst");

  /** A quarter more than the window, and a mebibyte. */
  private static final long READER_MEMORY = 11 << 20;

  @Test
  void gibibytesKeepTheirDigestUnderACappedHeap(@TempDir Path folder) throws Exception {
    int level = Integer.getInteger("lzfa.soak.level", ZstdOptions.DEFAULT_LEVEL);
    long length = Long.getLong("lzfa.soak.mebibytes", 5 << 10) << 20;
    String written = run(folder, options(level, length).encoderMemory(), "write", level, length);
    assertThat(written).hasSize(64);
    assertThat(run(folder, READER_MEMORY, "read", level, length)).isEqualTo(written);
    assertThat(run(folder, READER_MEMORY, "libzstd", level, length)).endsWith(written);
  }

  private static ZstdOptions options(int level, long length) {
    return ZstdOptions.level(level).withThreads(2).withContentSize(length);
  }

  private static String run(Path folder, long memory, String job, int level, long length)
      throws Exception {
    // An empty program and the collector's own reserve need 8 MiB.
    String heap = "-Xmx" + ((memory >> 20) + 8) + "m";
    String main = ZstdSoak.class.getName();
    return ChildJvm.run(
        folder,
        Duration.ofHours(3),
        List.of(heap, "-cp", ChildJvm.CLASS_PATH, main, job, "" + level, "" + length));
  }

  /**
   * {@code write}, {@code read} or {@code libzstd}, the level and the length; prints the digest.
   */
  public static void main(String[] args) throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    if (args[0].equals("write")) {
      long length = Long.parseLong(args[2]);
      ZstdOptions options = options(Integer.parseInt(args[1]), length);
      try (OutputStream out = new ZstdOutputStream(Files.newOutputStream(FILE), options)) {
        Pump.generate(length, new DigestOutputStream(out, digest));
      }
    } else {
      try (InputStream in = open(args[0].equals("libzstd"))) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
    }
    System.out.print(HexFormat.of().formatHex(digest.digest()));
  }

  private static InputStream open(boolean withLibzstd) throws IOException {
    InputStream file = Files.newInputStream(FILE);
    return withLibzstd
        ? new com.github.luben.zstd.ZstdInputStream(file)
        : new ZstdInputStream(file, ZstdReadOptions.defaults().withMemoryLimit(READER_MEMORY));
  }
}
