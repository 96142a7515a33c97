package io.lzfa;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by the profile {@code soak} only. The compressed file takes about 2 GiB of disk. */
class Soak {
  @Test
  void gibibytesKeepTheirDigestUnderACappedHeap(@TempDir Path folder) throws Exception {
    LzfaOptions options =
        LzfaOptions.level(Integer.getInteger("lzfa.soak.level", LzfaOptions.DEFAULT_LEVEL));
    long mebibytes = Long.getLong("lzfa.soak.mebibytes", 5 << 10);
    Pump.roundTripInEstimatedHeaps(folder, mebibytes, options.withThreads(2));
  }
}
