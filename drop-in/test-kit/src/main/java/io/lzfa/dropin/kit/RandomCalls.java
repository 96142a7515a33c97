package io.lzfa.dropin.kit;

import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Calls any method with seeded arguments: mostly ones that fit together, and some that do not. */
public final class RandomCalls {
  private static final List<Integer> ODD_NUMBERS = List.of(-1, 0, 3, 99_999);

  private RandomCalls() {}

  /** The public methods whose names match, in the same order on every side. */
  public static List<Method> methodsOf(Class<?> type, String namePattern) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getName().matches(namePattern))
        .sorted(Comparator.comparing(RandomCalls::nameOf))
        .toList();
  }

  public static String nameOf(Method method) {
    return method.getName()
        + Stream.of(method.getParameterTypes()).map(Class::getSimpleName).toList();
  }

  /**
   * Makes arguments. The first function gives the bytes for the nth array or buffer, and the second
   * any other object. Of the numbers after an array or buffer, the last of two is its length.
   */
  public static Object[] arguments(
      Method method, Random random, IntFunction<byte[]> bytes, Function<Class<?>, Object> others) {
    Class<?>[] types = method.getParameterTypes();
    Object[] arguments = new Object[types.length];
    int containers = 0;
    int length = 0;
    int numbers = 0;
    for (int i = 0; i < types.length; i++) {
      if (types[i] == byte[].class || types[i] == ByteBuffer.class) {
        byte[] content = bytes.apply(containers++).clone();
        arguments[i] =
            types[i] == byte[].class
                ? content
                : Samples.room(random.nextInt(12) > 0, content.length).put(content).flip();
        length = content.length;
        numbers = 0;
      } else if (types[i] == int.class) {
        int fitting = numbers++ == 0 ? 0 : length;
        arguments[i] = random.nextInt(5) > 0 ? fitting : Samples.oneOf(random, ODD_NUMBERS);
      } else {
        arguments[i] = types[i] == boolean.class ? random.nextBoolean() : others.apply(types[i]);
      }
    }
    return arguments;
  }
}
