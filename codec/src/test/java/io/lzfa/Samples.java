package io.lzfa;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Seeded content for tests. */
public final class Samples {
  private static final String[] WORDS =
      "the window slides over a text and each factor of it leads to one state whose link is shorter"
          .split(" ");

  private Samples() {}

  public static byte[] random(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  /** Lines of words and numbers. */
  public static byte[] text(int length, long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(WORDS[random.nextInt(WORDS.length)]);
      text.append(random.nextInt(8) == 0 ? " " + random.nextInt(1000) + "\n" : " ");
    }
    return Arrays.copyOf(text.toString().getBytes(US_ASCII), length);
  }

  /** Like x86 code: calls from many places to a few functions. */
  public static byte[] machineCode(int length, long seed) {
    Random random = new Random(seed);
    ByteBuffer code = ByteBuffer.allocate(length + 16).order(ByteOrder.LITTLE_ENDIAN);
    while (code.position() < length) {
      code.put((byte) 0x48).put((byte) 0x89).put((byte) (0xC0 + random.nextInt(4)));
      code.put((byte) 0xE8).putInt(4096 * random.nextInt(4) - code.position() - 4);
    }
    return Arrays.copyOf(code.array(), length);
  }

  /** A counter that rises unevenly, as 32-bit samples. */
  public static byte[] samples(int length, long seed) {
    Random random = new Random(seed);
    ByteBuffer samples = ByteBuffer.allocate(length + 4).order(ByteOrder.LITTLE_ENDIAN);
    for (int value = 0; samples.position() < length; value += 0x01030507 + random.nextInt(2)) {
      samples.putInt(value);
    }
    return Arrays.copyOf(samples.array(), length);
  }

  /** The content compressed with a flush after every {@code step} bytes. */
  public static byte[] flushed(byte[] content, int step, LzfaOptions options) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new LzfaOutputStream(compressed, options)) {
      for (int from = 0; from < content.length; from += step) {
        out.write(content, from, Math.min(step, content.length - from));
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  /** Where the chunks of a file start, by a plain search for the marker. */
  public static List<Integer> chunkStarts(byte[] file) {
    byte[] marker = {(byte) 0xEC, (byte) 0xFA, (byte) 0xE6, (byte) 0xE1};
    return IntStream.rangeClosed(0, file.length - marker.length)
        .filter(i -> Arrays.equals(file, i, i + marker.length, marker, 0, marker.length))
        .boxed()
        .toList();
  }

  public static SeekableByteChannel channel(byte[] file) {
    return new SeekableInMemoryByteChannel(file);
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
