package io.lzfa.dropin.zstd;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictContentType;
import com.github.luben.zstd.ZstdDictDecompress;
import io.lzfa.dropin.kit.RandomCalls;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Transcript;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded calls of every one-shot method and query, on the static class and on contexts. */
final class WholeCalls {
  private static final List<Integer> SETTINGS = List.of(-5, 0, 1, 3, 6, 10, 20, 32, 131_073);

  private final Transcript transcript = Fixtures.transcript();
  private final Random random;
  private final byte[] dictionary;
  private final List<byte[]> inputs;

  private WholeCalls(long seed, Map<String, byte[]> fixtures) {
    random = new Random(seed);
    dictionary = random.nextInt(4) == 0 ? Samples.text(9, 900) : fixtures.get("dictionary");
    byte[] plain = fixtures.get("plain");
    byte[] checked = fixtures.get("checked");
    inputs =
        List.of(
            plain,
            plain,
            checked,
            fixtures.get("empty"),
            fixtures.get("unsized"),
            fixtures.get("with dictionary"),
            fixtures.get("with other"),
            new byte[0],
            Fixtures.GARBAGE,
            Arrays.copyOf(plain, 5),
            Arrays.copyOf(plain, 20),
            Fixtures.flip(plain, 4),
            Fixtures.flip(checked, checked.length - 1),
            Samples.join(plain, checked),
            Samples.join(plain, Fixtures.GARBAGE),
            Samples.join(Fixtures.SKIPPABLE, plain));
  }

  static List<String> run(long seed, Map<String, byte[]> fixtures) {
    WholeCalls calls = new WholeCalls(seed, fixtures);
    for (Method method :
        RandomCalls.methodsOf(
            Zstd.class, "(?!.*(Unsafe|Bound|Error|Class))((de)?compress|find|get).*")) {
      calls.call(null, method);
    }
    calls.callInTurn(new ZstdCompressCtx(), "set(?!Magicless).*|reset|loadDict|close");
    calls.callInTurn(new ZstdDecompressCtx(), "setLongMax|reset|loadDict|close");
    return calls.transcript.lines();
  }

  private void callInTurn(Object context, String setterPattern) {
    List<Method> setters = RandomCalls.methodsOf(context.getClass(), setterPattern);
    List<Method> coders = RandomCalls.methodsOf(context.getClass(), "(?!.*Stream)(de)?compress.*");
    for (int i = 0; i < 20; i++) {
      call(context, Samples.oneOf(random, random.nextBoolean() ? setters : coders));
    }
  }

  private void call(Object target, Method method) {
    String name = method.getName();
    boolean compresses = name.startsWith("compress");
    boolean fillsFirst =
        method.getReturnType().isPrimitive() && name.matches("(de)?compress(?!ed).*");
    Object[] arguments =
        RandomCalls.arguments(
            method, random, n -> bytesFor(name, fillsFirst ? n - 1 : n), this::other);
    int last = arguments.length - 1;
    if (name.startsWith("set") && arguments[0] instanceof Integer) {
      arguments[0] = Samples.oneOf(random, SETTINGS);
    } else if (name.startsWith("decompress")
        && !method.getReturnType().isPrimitive()
        && arguments[last] instanceof Integer
        && !(name.endsWith("Frame") && last == 1)) {
      arguments[last] = Samples.oneOf(random, List.of(-1, 5, 1000, 3000, 3000));
    }
    String label = RandomCalls.nameOf(method) + Transcript.describe(List.of(arguments));
    boolean succeeded =
        transcript.ask(
            label,
            () -> {
              Object result = method.invoke(target, arguments);
              if (compresses) {
                return restored(
                    fillsFirst ? written(arguments, (Number) result) : result, arguments);
              }
              if (result instanceof ByteBuffer content) {
                // Both sides may scribble in the room beyond the content.
                return List.of(
                    content.limit(),
                    content.limit(Math.min(content.limit(), Fixtures.TEXT.length)),
                    positions(arguments));
              }
              return fillsFirst
                  ? List.of(written(arguments, (Number) result), positions(arguments))
                  : Arrays.asList(result, positions(arguments));
            });
    if (!succeeded && compresses && target instanceof ZstdCompressCtx context) {
      // A lack of room leaves zstd-jni's context inside the frame, and ours ready for the next.
      transcript.run("reset", context::reset);
    }
  }

  /** The destination is number -1, the source 0 and the dictionary 1. */
  private byte[] bytesFor(String name, int role) {
    if (role < 0) {
      return new byte[random.nextInt(6) == 0 ? 5 : 5000];
    } else if (role > 0 || name.matches("loadDict|.*FromDict.*")) {
      return dictionary;
    }
    return name.startsWith("compress") ? Samples.any(random, 11) : Samples.oneOf(random, inputs);
  }

  private Object other(Class<?> type) {
    if (type == ZstdDictCompress.class) {
      return new ZstdDictCompress(dictionary, 1);
    } else if (type == ZstdDictDecompress.class) {
      return new ZstdDictDecompress(dictionary);
    } else if (type == ZstdDictContentType.class) {
      return ZstdDictContentType.AUTO;
    }
    return type == long.class
        ? (Object) (random.nextInt(9) - 1L)
        : Samples.oneOf(random, List.of(type.getEnumConstants()));
  }

  private static byte[] written(Object[] arguments, Number length) {
    int offset = arguments[1] instanceof Integer given ? given : 0;
    ByteBuffer whole =
        arguments[0] instanceof byte[] array ? ByteBuffer.wrap(array) : (ByteBuffer) arguments[0];
    return Samples.drain(whole.slice(offset, length.intValue()));
  }

  /** The sides' frames differ, so what is compared is what each says and holds. */
  private List<Object> restored(Object result, Object[] arguments) {
    byte[] frame = result instanceof ByteBuffer buffer ? Samples.drain(buffer) : (byte[]) result;
    boolean hasChecksum = (frame[4] & 4) != 0;
    List<Boolean> moved = positions(arguments).stream().map(position -> position > 0).toList();
    return List.of(
        Zstd.getDictIdFromFrame(frame),
        hasChecksum,
        Zstd.getFrameContentSize(frame),
        Zstd.decompress(frame, dictionary, 5000),
        moved);
  }

  private static List<Integer> positions(Object[] arguments) {
    return Stream.of(arguments)
        .filter(ByteBuffer.class::isInstance)
        .map(buffer -> ((ByteBuffer) buffer).position())
        .toList();
  }
}
