package io.lzfa.dropin.snappy;

import io.lzfa.dropin.kit.RandomCalls;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.xerial.snappy.BitShuffle;
import org.xerial.snappy.Snappy;

/** Seeded calls of every method on raw blocks, and of the shuffles. */
final class WholeCalls {
  private final Transcript transcript = Fixtures.transcript();
  private final Random random;
  private final List<byte[]> blocks;

  private WholeCalls(long seed, byte[] block) {
    random = new Random(seed);
    blocks =
        List.of(
            block,
            block,
            block,
            new byte[0],
            new byte[1],
            Fixtures.GARBAGE,
            Arrays.copyOf(block, block.length - 5),
            Samples.join(block, new byte[2]),
            HexFormat.of().parseHex("ffffffff07"),
            HexFormat.of().parseHex("ffffffffff01"),
            HexFormat.of().parseHex("40ffff"),
            HexFormat.of().parseHex("41ffff"));
  }

  /** Adds each block that is written to the list, for the other side to read. */
  static List<String> run(long seed, byte[] block, List<byte[]> written) {
    WholeCalls calls = new WholeCalls(seed, block);
    Stream.concat(
            RandomCalls.methodsOf(Snappy.class, "(?i).*compress.*|arrayCopy").stream(),
            RandomCalls.methodsOf(BitShuffle.class, ".*shuffle.*").stream())
        .filter(method -> method.getParameterTypes()[0] != long.class)
        .forEach(method -> calls.call(method, written));
    return calls.transcript.lines();
  }

  private void call(Method method, List<byte[]> written) {
    String name = method.getName();
    boolean compresses = name.matches("compress|rawCompress");
    boolean restores = name.matches(".*[uU]ncompress.*|isValid.*");
    Object[] arguments =
        RandomCalls.arguments(method, random, n -> bytesFor(restores, n, name), this::other);
    Class<?>[] types = method.getParameterTypes();
    if (types[0] == Object.class) {
      arguments[types.length == 2 ? 1 : 2] = Samples.length(random, 7);
    }
    boolean intoRoom = compresses && method.getReturnType() == int.class;
    if (name.equals("rawCompress") && intoRoom) {
      arguments[3] = new byte[5000];
    }
    transcript.ask(
        RandomCalls.nameOf(method) + Transcript.describe(List.of(arguments)),
        () -> {
          Object result = method.invoke(null, arguments);
          if (!compresses) {
            return Arrays.asList(result, List.of(arguments));
          }
          byte[] block = intoRoom ? blockIn(arguments, (Integer) result) : (byte[]) result;
          written.add(block);
          return List.of(Snappy.uncompress(block), arguments[0]);
        });
  }

  private static byte[] blockIn(Object[] arguments, int length) {
    if (arguments[1] instanceof ByteBuffer room) {
      return Samples.drain(room);
    }
    return Samples.drain(ByteBuffer.wrap((byte[]) arguments[3], (Integer) arguments[4], length));
  }

  private byte[] bytesFor(boolean restores, int index, String name) {
    if (index > 0) {
      return new byte[random.nextInt(6) == 0 ? 5 : 50_000];
    }
    return restores
        ? Samples.oneOf(random, blocks)
        : Samples.any(random, name.contains("shuffle") ? 15 : 11);
  }

  private Object other(Class<?> type) {
    if (type == String.class) {
      return random.nextInt(5) == 0 ? "no such encoding" : "UTF-16LE";
    } else if (type == Charset.class) {
      return StandardCharsets.ISO_8859_1;
    } else if (type.isEnum()) {
      return Samples.oneOf(random, List.of(type.getEnumConstants()));
    }
    Class<?> element =
        type.isArray()
            ? type.getComponentType()
            : Samples.oneOf(
                random, List.of(byte.class, char.class, short.class, int.class, long.class));
    int length = Samples.length(random, 13);
    Object array = Array.newInstance(element, length);
    for (int i = 0; i < length; i++) {
      int value = random.nextInt();
      Array.set(
          array,
          i,
          element == byte.class
              ? (Object) (byte) value
              : element == char.class
                  ? (Object) (char) value
                  : element == short.class ? (Object) (short) value : (Object) value);
    }
    return array;
  }
}
