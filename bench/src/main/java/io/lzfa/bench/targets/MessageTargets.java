package io.lzfa.bench.targets;

import static io.lzfa.bench.report.Scorecard.NO_TARGET;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.bench.measure.Allocation;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short messages in the lzfa format: their size by level, their time and what they allocate. */
final class MessageTargets {
  private static final List<Integer> LENGTHS = List.of(100, 300, 700, 2000, 5000, 16_000);
  private static final List<Integer> DICTIONARY_LENGTHS = List.of(64 << 10, 1 << 20);
  private static final int SHORTEST = 100;
  private static final int TYPICAL = 700;
  private static final int PER_FILE = 8;
  private static final int LEVELS = 9;

  private final TargetPlan plan;
  private final Stopwatch stopwatch;
  private final Scorecard card =
      new Scorecard(
          "Short messages",
          "Pieces from the second half of each file of records, each in a call of its own."
              + " Dictionaries come from the first halves.");

  MessageTargets(TargetPlan plan, Stopwatch stopwatch) {
    this.plan = plan;
    this.stopwatch = stopwatch;
  }

  Scorecard measure(Corpus records) throws IOException {
    List<String> header = new ArrayList<>(List.of("Length", "gzip-6"));
    IntStream.rangeClosed(1, LEVELS).forEach(level -> header.add("lzfa-" + level));
    Table means = card.table("Mean bytes", 1, header);
    for (int length : LENGTHS) {
      sizes(messages(records, length), length + " bytes", means);
    }
    if (plan.baseline == null) {
      card.note(Baseline.ABSENCE);
    }
    for (int level : plan.levels.isEmpty() ? List.of(1, 6) : plan.levels) {
      shortest(messages(records, SHORTEST), level);
      withDictionaries(records, level);
    }
    return card;
  }

  private static List<byte[]> messages(Corpus records, int length) throws IOException {
    List<byte[]> messages = new ArrayList<>();
    for (CorpusFile file : records.files()) {
      byte[] text = file.read();
      int room = text.length / 2 - length;
      for (int i = 0; room >= 0 && i < PER_FILE; i++) {
        int start = text.length / 2 + room / PER_FILE * i;
        messages.add(Arrays.copyOfRange(text, start, start + length));
      }
    }
    if (messages.isEmpty()) {
      throw new IOException(records.name() + ": no file has " + 2 * length + " bytes");
    }
    return messages;
  }

  private void sizes(List<byte[]> messages, String input, Table means) throws IOException {
    double worstStep = 0;
    double worstExcess = Double.NEGATIVE_INFINITY;
    long[] totals = new long[LEVELS + 1];
    for (byte[] message : messages) {
      int gzip = Family.GZIP.level(6).encode(message).length;
      totals[0] += gzip;
      int smallestBelow = Integer.MAX_VALUE;
      for (int level = 1; level <= LEVELS; level++) {
        int size = Lzfa.compress(message, LzfaOptions.level(level)).length;
        totals[level] += size;
        worstStep = Math.max(worstStep, (double) size / smallestBelow);
        smallestBelow = Math.min(smallestBelow, size);
        if (level == LzfaOptions.DEFAULT_LEVEL) {
          worstExcess = Math.max(worstExcess, size - 1.02 * gzip);
        }
      }
    }
    means.row(input);
    Arrays.stream(totals).forEach(total -> means.cell(Figures.count(total / messages.size())));
    card.atMost(input, "size to a lower level's, worst message", worstStep, 1.01);
    card.atMost(input, "lzfa-6, bytes above 1.02 of gzip-6, worst message", worstExcess, 40);
  }

  private void shortest(List<byte[]> messages, int level) throws IOException {
    LzfaOptions options = LzfaOptions.level(level);
    Batch writing = new Batch(messages, message -> Lzfa.compress(message, options));
    Batch reading = writing.undoneBy(Lzfa::decompress);
    List<Batch> batches = new ArrayList<>(List.of(writing, reading));
    if (plan.baseline != null) {
      Baseline old = new Baseline(plan.baseline);
      batches.add(new Batch(messages, message -> old.compress(message, level)));
      batches.add(batches.get(2).undoneBy(old::decompress));
    }
    Stopwatch.Times<Batch> times = Batch.time(stopwatch, batches);
    String input = SHORTEST + " bytes";
    for (int way = 0; way < 2; way++) {
      Batch ours = batches.get(way);
      String what = "lzfa-" + level + (way == 0 ? ", writing, " : ", reading, ");
      long before = Allocation.soFar();
      ours.run();
      double allocated = (Allocation.soFar() - before) / 1024.0 / messages.size();
      card.atMost(input, what + "KiB allocated", allocated, 32);
      card.atMost(input, what + "microseconds", times.of(ours) * 1e6 / messages.size(), NO_TARGET);
      if (plan.baseline != null) {
        double ratio = times.of(ours) / times.of(batches.get(way + 2));
        card.atMost(input, what + "time to the baseline's", ratio, 0.25);
      }
    }
  }

  private void withDictionaries(Corpus records, int level) throws IOException {
    List<byte[]> messages = messages(records, TYPICAL);
    List<CorpusFile> halves = records.files().stream().map(f -> f.cut(f.size() / 2)).toList();
    List<Batch> batches = new ArrayList<>();
    for (int length : Stream.concat(Stream.of(0), DICTIONARY_LENGTHS.stream()).toList()) {
      byte[] dictionary = new Corpus(records.name(), halves).blend(length);
      LzfaOptions options = LzfaOptions.level(level).withDictionary(dictionary);
      LzfaReadOptions readOptions = LzfaReadOptions.defaults().withDictionary(dictionary);
      Batch writing = new Batch(messages, message -> Lzfa.compress(message, options));
      batches.add(writing);
      batches.add(writing.undoneBy(message -> Lzfa.decompress(message, readOptions)));
    }
    Stopwatch.Times<Batch> times = Batch.time(stopwatch, batches);
    for (int i = 2; i < batches.size(); i++) {
      String what =
          "lzfa-%s, %s, time with a dictionary of %s to none"
              .formatted(
                  level,
                  i % 2 == 0 ? "writing" : "reading",
                  Figures.size(DICTIONARY_LENGTHS.get(i / 2 - 1)));
      double ratio = times.of(batches.get(i)) / times.of(batches.get(i % 2));
      card.atMost(TYPICAL + " bytes", what, ratio, 2);
    }
  }
}
