package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.COUNT;
import static io.lzfa.bench.result.Figure.Unit.NUMBER;
import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.bench.codec.Build;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.HeapCounts;
import io.lzfa.bench.timing.Times;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Short messages in the lzfa format: their size by level, their time and what they allocate. */
final class ShortMessages {
  private static final List<Integer> LENGTHS = List.of(100, 300, 700, 2000, 5000, 16_000);
  private static final List<Integer> DICTIONARY_LENGTHS = List.of(0, 64 << 10, 1 << 20);
  private static final List<String> WAYS = List.of("writing", "reading");
  private static final int SHORTEST = 100;
  private static final int TYPICAL = 700;
  private static final int PER_FILE = 8;

  private final Bench bench;
  private final Corpus records;

  ShortMessages(Bench bench, Corpus records) {
    this.bench = bench;
    this.records = records;
  }

  void measure() throws IOException {
    bench.step("messages");
    String note =
        "Mean bytes of pieces from the second half of each file. The last two columns are of the"
            + " worst message: its size over a lower level's, and lzfa 6's bytes above 1.02 of gzip's.";
    Sheet sizes = bench.add(Sheet.of("Short messages", records.name(), note, "Length"));
    for (int length : LENGTHS) {
      sizes(sizes.row(Numbers.size(length)), messages(length));
    }
    note =
        "Messages of 100 bytes, and the time for 700 bytes with a dictionary over that with none."
            + " Dictionaries come from the first half of each file.";
    Sheet costs =
        bench.add(Sheet.of("The cost of a message", records.name(), note, "Level", "Way"));
    bench.warmUpFormats();
    for (int level : bench.plan.levels.isEmpty() ? List.of(1, 6) : bench.plan.levels) {
      shortest(costs, Family.LZFA.level(level));
      withDictionaries(costs, Family.LZFA.level(level));
    }
  }

  private List<byte[]> messages(int length) throws IOException {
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

  private static void sizes(Sheet.Row row, List<byte[]> messages) throws IOException {
    int[] gzip = meanSize(row, Family.GZIP.level(6), messages);
    int[] smallestBelow = new int[gzip.length];
    Arrays.fill(smallestBelow, Integer.MAX_VALUE);
    double worstStep = 0;
    double worstExcess = Double.NEGATIVE_INFINITY;
    for (Codec codec : Family.LZFA.levels()) {
      int[] sizes = meanSize(row, codec, messages);
      for (int i = 0; i < sizes.length; i++) {
        worstStep = Math.max(worstStep, (double) sizes[i] / smallestBelow[i]);
        smallestBelow[i] = Math.min(smallestBelow[i], sizes[i]);
        if (codec.equals(Codec.DEFAULT)) {
          worstExcess = Math.max(worstExcess, sizes[i] - 1.02 * gzip[i]);
        }
      }
    }
    row.add("Step", SIZE, worstStep, 1.01).add("Excess", COUNT, worstExcess, 40);
  }

  /** Adds the mean, and returns the size of each message. */
  private static int[] meanSize(Sheet.Row row, Codec codec, List<byte[]> messages)
      throws IOException {
    Batch batch = new Batch(messages, codec::encode);
    int[] sizes = batch.results().stream().mapToInt(frame -> frame.length).toArray();
    row.add(codec.name(), COUNT, Arrays.stream(sizes).average().orElseThrow());
    return sizes;
  }

  private void shortest(Sheet sheet, Codec codec) throws IOException {
    List<byte[]> messages = messages(SHORTEST);
    List<Batch> batches = new ArrayList<>(bothWays(Build.current(), codec, messages));
    double least = Baseline.LEAST_SPEED;
    if (bench.plan.baseline == null) {
      bench.omit(Baseline.ABSENCE);
    } else {
      Build other = Build.of(bench.plan.baseline);
      batches.addAll(bothWays(other, codec, messages));
      // Release 1.0.0, which had one format, built a whole stream for each message.
      least = other.writes(Family.LZFA_ZSTD) ? least : 4;
    }
    Times<Batch> times = Batch.time(bench.timer, batches);
    for (int way = 0; way < WAYS.size(); way++) {
      Batch ours = batches.get(way);
      Sheet.Row row =
          sheet
              .row(codec.name(), WAYS.get(way))
              .add("Microseconds", NUMBER, times.seconds(ours) * 1e6 / messages.size())
              .add(
                  "KiB allocated",
                  NUMBER,
                  HeapCounts.allocatedBy(ours::run) / 1024.0 / messages.size(),
                  32);
      if (batches.size() > WAYS.size()) {
        row.add("Over the baseline", TIMES, times.speedOver(ours, batches.get(way + 2)), least);
      }
    }
  }

  private static List<Batch> bothWays(Build build, Codec codec, List<byte[]> messages)
      throws IOException {
    Batch writing = new Batch(messages, build.compressing(codec));
    return List.of(writing, writing.undoneBy(build.decompressing(Family.LZFA)));
  }

  private void withDictionaries(Sheet sheet, Codec codec) throws IOException {
    List<byte[]> messages = messages(TYPICAL);
    List<CorpusFile> halves = records.files().stream().map(f -> f.cut(f.size() / 2)).toList();
    List<Batch> batches = new ArrayList<>();
    for (int length : DICTIONARY_LENGTHS) {
      byte[] dictionary = new Corpus(records.name(), halves).blend(length);
      LzfaOptions options = codec.lzfaOptions().withDictionary(dictionary);
      LzfaReadOptions readOptions = LzfaReadOptions.defaults().withDictionary(dictionary);
      Batch writing = new Batch(messages, message -> Lzfa.compress(message, options));
      batches.add(writing);
      batches.add(writing.undoneBy(message -> Lzfa.decompress(message, readOptions)));
    }
    Times<Batch> times = Batch.time(bench.timer, batches);
    for (int i = 2; i < batches.size(); i++) {
      String column = "With " + Numbers.size(DICTIONARY_LENGTHS.get(i / 2));
      double longer = times.speedOver(batches.get(i % 2), batches.get(i));
      sheet.row(codec.name(), WAYS.get(i % 2)).add(column, NUMBER, longer, 2);
    }
  }
}
