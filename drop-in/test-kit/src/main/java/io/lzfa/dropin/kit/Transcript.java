package io.lzfa.dropin.kit;

import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a caller saw of a series of calls, in words that do not depend on the class loader. */
public final class Transcript {
  /** A call with a result. */
  public interface Query {
    @Nullable Object run() throws Exception;
  }

  /** A call without one. */
  public interface Action {
    void run() throws Exception;
  }

  private final List<String> lines = new ArrayList<>();
  private final Function<Throwable, String> codeOf;

  /** The function gives what is compared of an exception besides its class. */
  public Transcript(Function<Throwable, String> codeOf) {
    this.codeOf = codeOf;
  }

  /** Notes the result or the exception, and returns whether there was a result. */
  public boolean ask(String label, Query query) {
    try {
      lines.add(label + " -> " + describe(query.run()));
      return true;
    } catch (Exception | Error e) {
      Throwable cause =
          e instanceof InvocationTargetException wrapper
              ? Objects.requireNonNull(wrapper.getCause())
              : e;
      lines.add(label + " !! " + cause.getClass().getName() + " " + codeOf.apply(cause));
      return false;
    }
  }

  public boolean run(String label, Action action) {
    return ask(
        label,
        () -> {
          action.run();
          return "done";
        });
  }

  public List<String> lines() {
    return lines;
  }

  /** Fails at the first call whose outcome differs, or if there was no call at all. */
  public static void assertSame(String what, List<String> ours, List<String> theirs) {
    int at = Arrays.mismatch(ours.toArray(), theirs.toArray());
    if (at >= 0 || ours.isEmpty()) {
      Function<List<String>, String> line =
          lines -> at >= 0 && at < lines.size() ? lines.get(at) : "nothing";
      throw new AssertionError(
          what
              + ", call "
              + at
              + "\n  drop-in: "
              + line.apply(ours)
              + "\n  native:  "
              + line.apply(theirs));
    }
  }

  public static String describe(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return "byte[" + bytes.length + "] " + Arrays.hashCode(bytes);
    } else if (value instanceof ByteBuffer buffer) {
      return (buffer.isDirect() ? "direct " : "heap ")
          + buffer.position()
          + ".."
          + buffer.limit()
          + " "
          + buffer.duplicate().clear().limit(buffer.limit()).hashCode();
    } else if (value instanceof List<?> list) {
      return list.stream().map(Transcript::describe).toList().toString();
    } else if (value != null && value.getClass().isArray()) {
      return value.getClass().getSimpleName() + " " + Arrays.deepHashCode(new Object[] {value});
    }
    boolean plain =
        value == null
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof CharSequence
            || value instanceof Enum;
    return plain ? String.valueOf(value) : "object";
  }
}
