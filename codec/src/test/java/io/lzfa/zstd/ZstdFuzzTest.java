package io.lzfa.zstd;

import io.lzfa.Decompressor;
import io.lzfa.Fuzzer;
import io.lzfa.LzfaException;
import io.lzfa.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The Jazzer targets. Any exception but the typed one for bad input is a finding. */
public class ZstdFuzzTest {
  private static final byte[] RAW_DICTIONARY = Samples.text(500, 12);

  /** All ways of reading agree, and with libzstd on whatever all accept. */
  public static final class ZstdReader {
    private static final ZstdReadOptions OPTIONS =
        ZstdReadOptions.defaults()
            .withDictionary(ZstdDictionary.of(RAW_DICTIONARY))
            .withOutputLimit(4 << 20);

    private static final Decompressor KEPT = Zstd.decompressor(OPTIONS);
    private static final int MESSAGE_ROOM = 8000;

    /** Twenty compressed blocks of one byte. */
    private static final byte[] UNSTATED =
        FrameCornersTest.hex("M 0038" + " 1c0000 086100".repeat(19) + " 1d0000 086100");

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      byte[] content = attempt(Reading.ARRAY, input);
      require(Arrays.equals(content, attempt(Reading.STREAM, input)), "our readers disagree");
      require(Arrays.equals(content, attempt(Reading.PUSH, input)), "our readers disagree");
      if (content != null) {
        // So much unstated content after it makes the static call count all of it first.
        byte[] counted = attempt(Reading.ARRAY, Samples.concat(input, UNSTATED));
        require(
            counted == null ? content.length > 1 << 20 : counted.length == content.length + 20,
            "counting disagrees");
      }
      // A range has no memory limit, and so may accept more.
      byte[] inRange = attempt(Reading.RANGE, input);
      require(content == null || Arrays.equals(content, inRange), "our readers disagree");
      if (content != null) {
        require(Arrays.equals(content, libzstdOr(content, input)), "libzstd disagrees");
      }
      byte[] message = inRange != null && inRange.length <= MESSAGE_ROOM ? inRange : null;
      require(Arrays.equals(message, asMessage(input)), "the kept reader disagrees");
    }

    private static byte[] asMessage(byte[] input) {
      byte[] out = new byte[MESSAGE_ROOM];
      try {
        return Arrays.copyOf(out, KEPT.decompress(input, 0, input.length, out, 0, out.length));
      } catch (LzfaException e) {
        return null;
      }
    }

    private static byte[] attempt(Reading reading, byte[] input) throws IOException {
      try {
        return reading.read(input, OPTIONS);
      } catch (LzfaException e) {
        return null;
      }
    }

    /** libzstd has limits of its own, such as on the window of a small frame. */
    private static byte[] libzstdOr(byte[] fallback, byte[] input) {
      try {
        return Peers.libzstd(input, RAW_DICTIONARY);
      } catch (IOException e) {
        return fallback;
      }
    }
  }

  /** Whatever is taken as a dictionary must serve both directions. */
  public static final class ZstdDictionaryParser {
    private static final byte[] MESSAGE = Contents.records(1, 2).get(0);

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      ZstdDictionary dictionary;
      try {
        dictionary = ZstdDictionary.of(input);
      } catch (IllegalArgumentException e) {
        return;
      }
      byte[] content = Samples.concat(MESSAGE, Arrays.copyOf(input, 200));
      ZstdOptions options = ZstdOptions.level(input.length % 8 == 0 ? 5 : 1).withWindow(1024);
      byte[] frame = Zstd.compress(content, options.withDictionary(dictionary));
      ZstdReadOptions reading = ZstdReadOptions.defaults().withDictionary(dictionary);
      require(Arrays.equals(content, Zstd.decompress(frame, reading)), "the content changed");
    }
  }

  /** Any content under any options, which the first bytes choose, against libzstd. */
  public static final class ZstdWriter {
    private static final int OPTION_BYTES = 5;

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      if (input.length < OPTION_BYTES) {
        return;
      }
      int dictionaryLength = Math.max(0, 8 * input[0]);
      int start = Math.min(input.length, OPTION_BYTES + dictionaryLength);
      byte[] dictionary = new byte[dictionaryLength];
      if (start > OPTION_BYTES) {
        // A first byte of zero keeps it raw content.
        System.arraycopy(input, OPTION_BYTES + 1, dictionary, 1, start - OPTION_BYTES - 1);
      }
      byte[] content = Arrays.copyOfRange(input, start, input.length);
      ZstdOptions options =
          ZstdOptions.level(1 + (input[1] & 0xFF) % 9).withWindow(1024 << (input[2] & 7));
      options = input[1] < 0 ? options.withZstdLevel((input[1] & 0x7F) % 26 - 3) : options;
      options = input[2] < 0 ? options.withContentSize(content.length) : options;
      if (dictionaryLength > 0) {
        options = options.withDictionary(ZstdDictionary.of(dictionary));
      }
      byte[] frame =
          Writing.frame(
              content, options, 1024 + 128 * (input[3] & 0xFF), 30 + 128 * (input[4] & 0xFF));
      require(Arrays.equals(content, Peers.libzstd(frame, dictionary)), "libzstd disagrees");
    }
  }

  private static void require(boolean holds, String finding) {
    if (!holds) {
      throw new AssertionError(finding);
    }
  }

  private static List<byte[]> contents() {
    Random random = new Random(1);
    return List.of(
        new byte[3000],
        Samples.text(4000, 12),
        Samples.machineCode(3000, 1),
        Contents.skewed(1500, 6, random),
        Contents.patchwork(6000, random));
  }

  @Test
  void reader() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    // Without a checksum, a changed frame can still be valid.
    ZstdOptions options = ZstdOptions.level(6).withChecksum(false).withWindow(1024);
    for (byte[] content : contents()) {
      seeds.add(Peers.compress(content, 19, RAW_DICTIONARY));
      seeds.add(Writing.frame(content, options, 4096, 1500));
      seeds.add(Zstd.compress(content, options.withWindow(8192)));
    }
    seeds.add(Samples.concat(FrameCornersTest.hex("502a4d18 01000000 ff"), seeds.get(1)));
    Fuzzer.reader(ZstdReader.class, 1500, seeds);
  }

  @Test
  void dictionaryParser() throws Exception {
    List<byte[]> samples = Contents.records(200, 1);
    List<byte[]> seeds =
        List.of(Peers.train(samples, 512), ZstdDictionary.train(samples, 512).bytes());
    Fuzzer.reader(ZstdDictionaryParser.class, 300, seeds);
  }

  @Test
  void writer() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (byte[] content : contents()) {
      byte[] options = {(byte) (seeds.size() % 2), (byte) (1 + 2 * seeds.size()), 3, -1, -1};
      seeds.add(Samples.concat(options, content));
    }
    Fuzzer.writer(ZstdWriter.class, 60, seeds);
  }
}
