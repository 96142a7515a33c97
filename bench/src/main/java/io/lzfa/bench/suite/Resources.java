package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.NO_TARGET;
import static io.lzfa.bench.result.Figure.Unit.NUMBER;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.LzfaOptions;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.bench.timing.HeapCounts;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/** What more threads gain, and what a writer holds. */
final class Resources {
  static final double MIB = 1 << 20;

  private static final int HEAP_SAMPLES = 20;

  /** From here on, lzfa makes many chunks of an input. */
  private static final int MANY_CHUNKS = 200_000_000;

  /** The bounds that release 1.0.0 stated for levels 1 to 9, in MiB and rounded up. */
  private static final List<Integer> LZFA_MEBIBYTES =
      List.of(29, 34, 34, 65, 104, 199, 362, 535, 869);

  private Resources() {}

  static void threads(Bench bench, Corpus corpus) throws IOException {
    bench.warmUpFormats();
    String note = "The speed over that with the first number of threads. The bytes are the same.";
    Sheet sheet = bench.add(Sheet.of("Threads", corpus.name(), note, "Level", "Input", "Threads"));
    for (int bytes : bench.plan.longBytes) {
      Corpus blend = new Corpus("blend", List.of(CorpusFile.of("the blend", corpus.blend(bytes))));
      for (Codec level : bench.plan.defaultLevel()) {
        bench.step("threads of " + level.name() + " on " + Numbers.size(bytes));
        List<Codec> codecs = bench.plan.threads.stream().map(level::withThreads).toList();
        boolean reads = level.family() == Family.LZFA;
        List<Reading> readings = reads ? codecs.stream().map(Reading::of).toList() : List.of();
        Tally tally = new Tally(bench.timer, codecs, readings).measure(blend);
        Codec first = codecs.get(0);
        for (Codec codec : codecs) {
          if (!Arrays.equals(tally.lastOutput(first), tally.lastOutput(codec))) {
            throw new IOException(level.name() + ": the bytes depend on the number of threads");
          }
          boolean judged = first.threads() == 1 && codec.threads() == 2 && isDefault(level);
          double least = judged ? leastGain(level, bytes) : NO_TARGET;
          Sheet.Row row =
              sheet
                  .row(level.name(), Numbers.size(bytes), Integer.toString(codec.threads()))
                  .speed("MB/s", bytes, tally.writing().seconds(codec))
                  .add("Writing", TIMES, tally.writing().speedOver(codec, first), least);
          if (reads) {
            double gain = tally.reading().speedOver(Reading.of(codec), Reading.of(first));
            row.add("Reading", TIMES, gain, judged && bytes >= MANY_CHUNKS ? 1.6 : NO_TARGET);
          }
        }
      }
    }
  }

  private static double leastGain(Codec codec, int bytes) {
    return switch (codec.family()) {
      case LZFA -> bytes >= MANY_CHUNKS ? 1.7 : 1.3;
      case LZFA_GZIP -> 1.7;
      default -> NO_TARGET;
    };
  }

  private static boolean isDefault(Codec codec) {
    return codec.level() == LzfaOptions.DEFAULT_LEVEL;
  }

  static void memory(Bench bench, Corpus corpus) throws IOException {
    byte[] text = corpus.blend(bench.plan.longBytes.get(0));
    byte[] small = corpus.blend(1024);
    String note =
        "In MiB. Stated is the options' bound for one thread. Held is the most live heap seen"
            + " after full collections while a stream is written.";
    String input = Numbers.size(text.length) + " of " + corpus.name();
    Sheet sheet = bench.add(Sheet.of("Memory", input, note, "Level"));
    for (Family format : bench.plan.ourFormats()) {
      bench.step("memory of " + format.format());
      for (Codec codec : bench.plan.everyLevel(format)) {
        double stated = codec.options().encoderMemory() / MIB;
        // The first pass loads classes and fills their tables, which a program pays for once.
        codec.encode(small);
        long allocated = HeapCounts.allocatedBy(() -> codec.encode(small));
        Sheet.Row row =
            sheet
                .row(codec.name())
                .add("Stated", NUMBER, stated, bound(codec))
                .add("Allocated for 1 KiB", NUMBER, allocated / MIB);
        if (format == Family.LZFA) {
          row.add("Stated for reading", NUMBER, codec.lzfaOptions().decoderMemory() / MIB);
        }
        if (bench.plan.defaultLevel().contains(codec)) {
          row.add("Held", NUMBER, held(codec, text) / MIB, Math.ceil(stated));
        }
      }
    }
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
    long before = HeapCounts.live();
    LongSummaryStatistics samples = new LongSummaryStatistics();
    int step = Math.max(1, text.length / HEAP_SAMPLES);
    boolean[] due = {true};
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int value) {}

          @Override
          public void write(byte[] bytes, int offset, int length) {
            if (due[0]) {
              samples.accept(HeapCounts.live());
              due[0] = false;
            }
          }
        };
    try (OutputStream out = codec.options().newOutputStream(sink)) {
      for (int at = 0; at < text.length; at += step) {
        out.write(text, at, Math.min(step, text.length - at));
        samples.accept(HeapCounts.live());
        due[0] = true;
      }
      out.flush();
      samples.accept(HeapCounts.live());
    }
    return samples.getMax() - before;
  }
}
