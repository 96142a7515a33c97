package io.lzfa.bench.search;

import io.lzfa.search.DynamicMatcher;
import io.lzfa.search.Search;
import io.lzfa.search.WordAutomaton;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to replace a byte and find the occurrences gained: by {@link DynamicMatcher}, and by
 * scanning the bytes within a pattern's length of it. The text is made of copies of the pattern.
 * Each call spoils a byte at a random place and mends it, so that occurrences go and come.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 250, timeUnit = TimeUnit.MILLISECONDS)
public class ReplaceBenchmark {
  private static final int TEXT_LENGTH = 1_000_000;

  /** What the pattern looks like. */
  public enum Shape {
    /** Random over 26 letters. */
    RANDOM,
    /** {@code abab...}: a replacement takes half the pattern's length in occurrences. */
    PERIODIC,
    /** A Fibonacci word, which is rich in border groups. */
    FIBONACCI
  }

  @Param({"RANDOM", "PERIODIC", "FIBONACCI"})
  public Shape shape = Shape.RANDOM;

  @Param({"10", "100", "1000", "10000", "100000"})
  public int length;

  private final Random random = new Random(1);
  private byte[] text = {};
  private DynamicMatcher matcher = DynamicMatcher.of(new byte[1], text);
  private Search search = searchFor(new byte[1]);
  private int found;

  @Setup
  public void build() {
    byte[] pattern = new byte[length];
    double slope = (3 - Math.sqrt(5)) / 2;
    for (int i = 0; i < length; i++) {
      int letter =
          switch (shape) {
            case RANDOM -> random.nextInt(26);
            case PERIODIC -> i % 2;
            case FIBONACCI -> (int) ((i + 2) * slope) - (int) ((i + 1) * slope);
          };
      pattern[i] = (byte) ('a' + letter);
    }
    text = new byte[TEXT_LENGTH];
    for (int i = 0; i < text.length; i++) {
      text[i] = pattern[i % length];
    }
    matcher = DynamicMatcher.of(pattern, text);
    search = searchFor(pattern);
  }

  @Benchmark
  @OperationsPerInvocation(2)
  public int replace() {
    int position = random.nextInt(text.length);
    return matcher.replace(position, spoiled(position)).gained().count()
        + matcher.replace(position, text[position]).gained().count();
  }

  /** Does less than {@link #replace}: it leaves it to the caller to know what was lost. */
  @Benchmark
  @OperationsPerInvocation(2)
  public int rescan() {
    int position = random.nextInt(text.length);
    byte original = text[position];
    return setAndScan(position, spoiled(position)) + setAndScan(position, original);
  }

  /** Another letter of the pattern, since a foreign byte would end every query at once. */
  private byte spoiled(int position) {
    return (byte) (text[position] == 'a' ? 'b' : 'a');
  }

  private int setAndScan(int position, byte value) {
    text[position] = value;
    int from = Math.max(0, position - length + 1);
    int to = Math.min(text.length, position + length);
    found = 0;
    search.reset();
    search.feed(text, from, to - from);
    return found;
  }

  private Search searchFor(byte[] pattern) {
    return WordAutomaton.of(pattern)
        .newSearch(
            (end, word) -> {
              found++;
              return true;
            });
  }
}
