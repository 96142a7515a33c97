package io.lzfa.bench.targets;

import static io.lzfa.bench.report.Scorecard.NO_TARGET;

import io.lzfa.LzfaOptions;
import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a second thread gains, and what a worker holds. */
final class ResourceTargets {
  private static final double MIB = 1 << 20;
  private static final int HEAP_SAMPLES = 20;

  /** The bounds that release 1.0.0 stated for levels 1 to 9, in MiB and rounded up. */
  private static final List<Integer> LZFA_MEBIBYTES =
      List.of(29, 34, 34, 65, 104, 199, 362, 535, 869);

  private ResourceTargets() {}

  static Scorecard threads(TargetPlan plan, Stopwatch stopwatch, Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "Two threads",
            "The speed on two threads over that on one, as medians of %s rounds. The bytes are equal."
                .formatted(plan.rounds));
    byte[] text = corpus.blend(plan.longBytes);
    String input = Figures.size(text.length) + " of " + corpus.name();
    for (Codec one : plan.defaultLevel()) {
      Codec two = one.withThreads(2);
      byte[][] outputs = new byte[2][];
      List<Codec> pair = List.of(one, two);
      Stopwatch.Times<Codec> times =
          stopwatch.time(pair, codec -> outputs[codec.threads() - 1] = codec.encode(text));
      if (!Arrays.equals(outputs[0], outputs[1])) {
        throw new IOException(one.name() + " wrote other bytes on two threads than on one");
      }
      one.decoder().verify(outputs[0], text, input + " through " + one.name());
      double gain = times.of(one) / times.of(two);
      card.atLeast(input, one.name() + ", encoding", gain, leastGain(one, text.length));
      if (one.family() == Family.LZFA) {
        byte[] buffer = new byte[Codec.BUFFER_SIZE];
        stopwatch.warmUp(pair, codec -> codec.decoder().drain(outputs[0], buffer));
        times = stopwatch.time(pair, codec -> codec.decoder().drain(outputs[0], buffer));
        double bound = isLong(text.length) && isDefault(one) ? 1.6 : NO_TARGET;
        card.atLeast(input, one.name() + ", decoding", times.of(one) / times.of(two), bound);
      }
    }
    return card;
  }

  private static double leastGain(Codec codec, int bytes) {
    if (isDefault(codec) && codec.family() == Family.LZFA) {
      return isLong(bytes) ? 1.7 : 1.3;
    }
    return isDefault(codec) && codec.family() == Family.LZFA_GZIP ? 1.7 : NO_TARGET;
  }

  /** Whether lzfa makes many chunks of it. */
  private static boolean isLong(int bytes) {
    return bytes >= 200_000_000;
  }

  private static boolean isDefault(Codec codec) {
    return codec.level() == LzfaOptions.DEFAULT_LEVEL;
  }

  static Scorecard memory(TargetPlan plan, Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "Memory of a worker",
            "The bound that the options state for one thread, and the most live heap seen after"
                + " full collections while a stream is written.");
    for (Codec codec : plan.everyLevel()) {
      card.atMost("any", codec.name() + ", stated MiB", codec.statedMemory() / MIB, bound(codec));
    }
    byte[] text = corpus.blend(plan.longBytes);
    for (Codec codec : plan.defaultLevel()) {
      String input = Figures.size(text.length) + " of " + corpus.name();
      double stated = Math.ceil(codec.statedMemory() / MIB);
      card.atMost(input, codec.name() + ", held MiB", held(codec, text) / MIB, stated);
    }
    return card;
  }

  private static double bound(Codec codec) {
    return switch (codec.family()) {
      case LZFA -> LZFA_MEBIBYTES.get(codec.level() - 1);
      case LZFA_GZIP -> 48;
      case LZFA_ZSTD -> isDefault(codec) ? 256 : NO_TARGET;
      default -> NO_TARGET;
    };
  }

  /** Looks when output arrives, since the encoder is then in the middle of its work. */
  private static long held(Codec codec, byte[] text) throws IOException {
    long before = liveHeap();
    List<Long> samples = new ArrayList<>();
    int step = Math.max(1, text.length / HEAP_SAMPLES);
    boolean[] due = {true};
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int value) {}

          @Override
          public void write(byte[] bytes, int offset, int length) {
            if (due[0]) {
              samples.add(liveHeap());
              due[0] = false;
            }
          }
        };
    try (OutputStream out = codec.stream(sink)) {
      for (int at = 0; at < text.length; at += step) {
        out.write(text, at, Math.min(step, text.length - at));
        samples.add(liveHeap());
        due[0] = true;
      }
      out.flush();
      samples.add(liveHeap());
    }
    return samples.stream().mapToLong(live -> live - before).max().orElseThrow();
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
