package io.lzfa.format.lzfa.read;

import io.lzfa.Lzfa;
import io.lzfa.LzfaChannel;
import io.lzfa.LzfaException;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.LzfaSplitInputStream;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.Arrays;

/** The Jazzer targets. Any exception but an {@link LzfaException} for bad input is a finding. */
public final class FuzzTargets {
  /** Every header may ask for a mebibyte of output, so a few are all that there is time for. */
  private static final LzfaReadOptions READ =
      LzfaReadOptions.defaults().withDictionary(Samples.text(500, 12)).withOutputLimit(4 << 20);

  private FuzzTargets() {}

  /** Mutated payloads under true checksums: the block decoders' inner loops. */
  public static final class Decoder {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      decompress(Mender.mendAll(input));
    }
  }

  /** Mutated headers and indexes: random access, recovery and splits must agree with a stream. */
  public static final class Index {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      byte[] file = Mender.mendHeaders(input);
      byte[] expected = decompress(file);
      check(expected, () -> readChannel(file));
      check(expected, () -> recover(file));
      for (int start : new int[] {0, file.length / 3}) {
        InputStream tail = new ByteArrayInputStream(file, start, file.length - start);
        check(
            start == 0 ? expected : null,
            () -> LzfaSplitInputStream.open(tail, start, start + file.length, READ).readAllBytes());
      }
    }

    private static byte[] readChannel(byte[] file) throws IOException {
      long size = Lzfa.info(Samples.channel(file)).contentSize();
      try (LzfaChannel channel = LzfaChannel.open(Samples.channel(file), READ)) {
        channel.position(size / 2).read(ByteBuffer.allocate(1));
        return Channels.newInputStream(channel.position(0)).readAllBytes();
      }
    }

    private static byte[] recover(byte[] file) throws IOException {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      return Lzfa.recover(Samples.channel(file), content, READ).isEmpty()
          ? content.toByteArray()
          : null;
    }

    /** Whatever a stream accepts, the reader must accept alike. */
    private static void check(byte[] expected, Reading reading) throws IOException {
      byte[] actual = attempt(reading);
      if (expected != null && !Arrays.equals(expected, actual)) {
        throw new AssertionError("the readers disagree");
      }
    }
  }

  /** Any content under any options. The first bytes choose the options. */
  public static final class RoundTrip {
    private static final int OPTION_BYTES = 6;

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      if (input.length < OPTION_BYTES) {
        return;
      }
      int dictionaryEnd = Math.min(input.length, OPTION_BYTES + 8 * (input[0] & 0xFF));
      byte[] dictionary = Arrays.copyOfRange(input, OPTION_BYTES, dictionaryEnd);
      byte[] content = Arrays.copyOfRange(input, dictionaryEnd, input.length);
      LzfaOptions options =
          LzfaOptions.level(1 + (input[1] & 0xFF) % 9)
              .withWindow(1024 << (input[2] & 7))
              .withChunkSize(1024 + 128 * (input[3] & 0xFF))
              .withDictionary(dictionary);
      LzfaOptions.Finder[] finders = LzfaOptions.Finder.values();
      if (input[4] < 0) {
        options = options.withFinder(finders[(input[4] & 0x7F) % finders.length]);
      }
      byte[] file = Samples.flushed(content, 50 + 128 * (input[5] & 0xFF), options);
      if (!Arrays.equals(content, Lzfa.decompress(file, READ.withDictionary(dictionary)))) {
        throw new AssertionError("the content changed under " + options);
      }
    }
  }

  private interface Reading {
    byte[] read() throws IOException;
  }

  private static byte[] decompress(byte[] file) throws IOException {
    return attempt(() -> Lzfa.decompress(file, READ));
  }

  /** The content, or null if the input is refused. */
  private static byte[] attempt(Reading reading) throws IOException {
    try {
      return reading.read();
    } catch (LzfaException e) {
      return null;
    }
  }
}
