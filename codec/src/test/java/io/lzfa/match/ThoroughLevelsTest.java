package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.CompressionOptions;
import io.lzfa.LzfaOptions;
import io.lzfa.Samples;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks into open streams: each thorough level slides the automaton, and gains by it. */
class ThoroughLevelsTest {
  /** Deflate's, which cannot be changed. */
  private static final int WINDOW = 1 << 15;

  private static final byte[] TEXT = Samples.text(17_000, 1);

  static Stream<CompressionOptions> thoroughLevels() {
    return IntStream.rangeClosed(6, 9)
        .boxed()
        .flatMap(
            level ->
                Stream.of(
                    LzfaOptions.level(level).withWindow(WINDOW),
                    GzipOptions.level(level),
                    ZstdOptions.level(level).withWindow(WINDOW),
                    BrotliOptions.level(level).withWindow(WINDOW)));
  }

  @ParameterizedTest
  @MethodSource("thoroughLevels")
  void appendsTheTextAndDeletesWhatLeavesTheWindow(CompressionOptions options) throws Exception {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = options.newOutputStream(sink)) {
      out.write(TEXT);
      out.flush();
      StampedAutomaton automaton = automatonAt(TEXT.length, out);
      int unitsOfText = automaton.pool().usedUnits();
      assertThat(sink.size()).isLessThan(sizeAt(options.withLevel(1)) * 9 / 10);

      int gap = SlidingAutomatonFinder.sweepAge(WINDOW);
      out.write(new byte[gap]);
      out.write(TEXT, 0, 500);
      out.flush();
      assertThat(automaton.position()).isEqualTo(TEXT.length + gap + 500);
      assertThat(automaton.horizon()).isGreaterThan(TEXT.length);
      assertThat(automaton.pool().usedUnits()).isLessThan(unitsOfText / 4);
    }
  }

  /** A flush ends Snappy's block, and with it the history. */
  @ParameterizedTest
  @ValueSource(ints = {6, 7, 8, 9})
  void snappyDoesSoWithinALargeBlock(int level) throws Exception {
    SnappyOptions options =
        SnappyOptions.level(level).withFraming(SnappyOptions.Framing.HADOOP).withBlockSize(1 << 20);
    byte[] block =
        Samples.concat(
            TEXT,
            new byte[SlidingAutomatonFinder.sweepAge(options.window())],
            Samples.text(500, 2));
    try (OutputStream out = options.newOutputStream(OutputStream.nullOutputStream())) {
      out.write(block);
      out.flush();
      assertThat(automatonAt(block.length, out).horizon()).isGreaterThan(TEXT.length);
    }
  }

  private static int sizeAt(CompressionOptions options) throws Exception {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = options.newOutputStream(sink)) {
      out.write(TEXT);
      out.flush();
      return sink.size();
    }
  }

  private static StampedAutomaton automatonAt(int position, Object stream) throws Exception {
    Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(stream, parts);
    return parts.stream()
        .filter(part -> part instanceof StampedAutomaton found && found.position() == position)
        .map(StampedAutomaton.class::cast)
        .findAny()
        .orElseThrow(() -> new AssertionError("no automaton has taken in the text"));
  }

  /** Adds the library's objects that an object's fields lead to, but not through a pool. */
  private static void collect(Object object, Set<Object> parts) throws IllegalAccessException {
    for (Class<?> type = object.getClass();
        type.getPackageName().startsWith("io.lzfa");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        field.setAccessible(true);
        Object part = field.getType().isPrimitive() ? null : field.get(object);
        if (part != null && parts.add(part)) {
          collect(part, parts);
        }
      }
    }
  }
}
