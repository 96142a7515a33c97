package io.lzfa.dropin.zstd;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDictTrainer;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdIOException;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Transcript;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** Dictionaries and frames. One side makes them, so that both sides are given the same bytes. */
final class Fixtures {
  static final byte[] TEXT = Samples.text(1, 1000);
  static final byte[] GARBAGE = "this is no frame at all".getBytes(UTF_8);
  static final byte[] SKIPPABLE = HexFormat.of().parseHex("502a4d1803000000010203");

  private Fixtures() {}

  static Side nativeSide() {
    return Side.withNative("zstd-jni");
  }

  static Map<String, byte[]> make() {
    Map<String, byte[]> made = new TreeMap<>();
    made.put("dictionary", train(0));
    made.put("other dictionary", train(1000));
    made.put("plain", Zstd.compress(TEXT));
    made.put("empty", Zstd.compress(new byte[0]));
    made.put("long", Zstd.compress(Samples.text(2, 300_000)));
    made.put("unsized", new ZstdCompressCtx().setContentSize(false).compress(TEXT));
    made.put("checked", new ZstdCompressCtx().setChecksum(true).compress(TEXT));
    made.put("with dictionary", Zstd.compressUsingDict(TEXT, made.get("dictionary"), 3));
    made.put("with other", Zstd.compressUsingDict(TEXT, made.get("other dictionary"), 3));
    return made;
  }

  private static byte[] train(int seed) {
    ZstdDictTrainer trainer = new ZstdDictTrainer(100_000, 2000);
    for (int i = 0; i < 100; i++) {
      trainer.addSample(Samples.text(seed + i, 500));
    }
    return trainer.trainSamples();
  }

  static Transcript transcript() {
    return new Transcript(
        e -> {
          if (e instanceof ZstdIOException coded
              && coded.getErrorCode() != Zstd.errMemoryAllocation()) {
            return "#" + coded.getErrorCode() + " " + coded.getMessage();
          }
          return e instanceof ZstdException coded ? "#" + coded.getErrorCode() : "";
        });
  }

  static byte[] flip(byte[] bytes, int index) {
    byte[] flipped = bytes.clone();
    flipped[index] ^= 8;
    return flipped;
  }
}
