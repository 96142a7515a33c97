package io.lzfa.bench.targets;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import io.lzfa.bench.measure.Tool;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.Records;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/** Our Zstandard dictionaries beside zstd's own, on records that no trainer has seen. */
final class DictionaryTargets {
  private static final int DICTIONARY_BYTES = 64 << 10;

  private final Scorecard card;
  private final Table totals;
  private final String input;
  private final Records records;
  private final int longest;

  private DictionaryTargets(Scorecard card, Table totals, CorpusFile file) throws IOException {
    this.card = card;
    this.totals = totals;
    input = file.name();
    records = Records.of(file);
    longest = records.heldOut().stream().mapToInt(record -> record.length).max().orElse(0);
  }

  static Scorecard measure(Stopwatch stopwatch, Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "Zstandard dictionaries",
            "Dictionaries of 64 KiB are trained on the odd lines of each file, and judged on the even"
                + " ones, each in a frame of its own with a checksum.");
    Table totals = card.table("Bytes", 2, List.of("Input", "Trainer", "lzfa-zstd-6", "zstd-19"));
    for (CorpusFile file : corpus.files()) {
      Path scratch = Files.createTempDirectory("lzfa-bench");
      try {
        new DictionaryTargets(card, totals, file).measure(stopwatch, scratch);
      } catch (IllegalArgumentException tooFewSamples) {
        throw new IOException(file.name() + ": " + tooFewSamples.getMessage(), tooFewSamples);
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    }
    return card;
  }

  private void measure(Stopwatch stopwatch, Path scratch) throws IOException {
    byte[] ours = ZstdDictionary.train(records.training(), DICTIONARY_BYTES).bytes();
    Map<String, byte[]> rivals = new LinkedHashMap<>();
    if (Tool.ZSTD.isInstalled()) {
      rivals.put("zstd --train", trainWithCommand(scratch));
      restoreWithCommand(ours, scratch);
    } else {
      card.note(Tool.ZSTD.absence() + ".");
    }
    rivals.put("zstd-jni", trainWithLibrary());
    Sizes own = sizes("lzfa", ours);
    card.atMost(input, "lzfa-zstd-6 to zstd-19, with our dictionary", own.ratio(), 1);
    for (Map.Entry<String, byte[]> rival : rivals.entrySet()) {
      Sizes other = sizes(rival.getKey(), rival.getValue());
      String what = "our dictionary to that of " + rival.getKey() + ", under ";
      card.atMost(input, what + "zstd-19", (double) own.peer / other.peer, 1);
      card.atMost(input, what + "lzfa-zstd-6", (double) own.ours / other.ours, 1);
      what = "lzfa-zstd-6 to zstd-19, with the dictionary of " + rival.getKey();
      card.atMost(input, what, other.ratio(), 1);
    }
    times(stopwatch, ours);
  }

  /** The total of the frames from our level 6, and from zstd's 19. */
  private record Sizes(long ours, long peer) {
    double ratio() {
      return (double) ours / peer;
    }
  }

  private Sizes sizes(String trainer, byte[] dictionary) throws IOException {
    try (Native peer = new Native(dictionary, 19)) {
      Batch ours = writing(dictionary, 6);
      ours.undoneBy(frame -> peer.reader.decompress(frame, longest));
      Sizes sizes =
          new Sizes(ours.run(), new Batch(records.heldOut(), peer.writer::compress).run());
      totals.row(input, trainer, Figures.count(sizes.ours), Figures.count(sizes.peer));
      return sizes;
    }
  }

  private void times(Stopwatch stopwatch, byte[] dictionary) throws IOException {
    ZstdReadOptions options =
        ZstdReadOptions.defaults().withDictionary(ZstdDictionary.of(dictionary));
    try (Native peer = new Native(dictionary, 3)) {
      Batch writing = writing(dictionary, 2);
      Batch reading = writing.undoneBy(frame -> Zstd.decompress(frame, options));
      Batch peerWriting = new Batch(records.heldOut(), peer.writer::compress);
      Batch peerReading = peerWriting.undoneBy(frame -> peer.reader.decompress(frame, longest));
      Stopwatch.Times<Batch> times =
          Batch.time(stopwatch, List.of(writing, peerWriting, reading, peerReading));
      String what = "lzfa-zstd-2 to zstd-3, time to ";
      card.atMost(input, what + "write", times.of(writing) / times.of(peerWriting), 3);
      card.atMost(input, what + "read", times.of(reading) / times.of(peerReading), 3);
    }
  }

  private Batch writing(byte[] dictionary, int level) {
    ZstdOptions options = ZstdOptions.level(level).withDictionary(ZstdDictionary.of(dictionary));
    return new Batch(records.heldOut(), record -> Zstd.compress(record, options));
  }

  private byte[] trainWithLibrary() {
    int total = records.training().stream().mapToInt(sample -> sample.length).sum();
    ZstdDictTrainer trainer = new ZstdDictTrainer(total, DICTIONARY_BYTES);
    records.training().forEach(trainer::addSample);
    return trainer.trainSamples();
  }

  private byte[] trainWithCommand(Path scratch) throws IOException {
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < records.training().size(); i++) {
      names.append(Files.write(scratch.resolve("s" + i), records.training().get(i))).append('\n');
    }
    Path list = Files.writeString(scratch.resolve("list"), names);
    Path trained = scratch.resolve("trained");
    Tool.ZSTD.run(
        List.of(
            "--train",
            "--maxdict=" + DICTIONARY_BYTES,
            "--filelist=" + list,
            "-o",
            trained.toString()));
    return Files.readAllBytes(trained);
  }

  private void restoreWithCommand(byte[] dictionary, Path scratch) throws IOException {
    String file = Files.write(scratch.resolve("ours"), dictionary).toString();
    byte[] restored = Tool.ZSTD.filter(join(writing(dictionary, 6).results()), "-dc", "-D", file);
    if (!Arrays.equals(restored, join(records.heldOut()))) {
      throw new IOException(input + ": zstd restored other bytes with our dictionary");
    }
  }

  private static byte[] join(List<byte[]> pieces) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    pieces.forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** zstd-jni at its fastest: the dictionary is prepared once, and the contexts are reused. */
  private static final class Native implements AutoCloseable {
    final ZstdCompressCtx writer = new ZstdCompressCtx();
    final ZstdDecompressCtx reader = new ZstdDecompressCtx();
    private final ZstdDictCompress writersDictionary;
    private final ZstdDictDecompress readersDictionary;

    Native(byte[] dictionary, int level) {
      writersDictionary = new ZstdDictCompress(dictionary, level);
      readersDictionary = new ZstdDictDecompress(dictionary);
      writer.setLevel(level).setChecksum(true).loadDict(writersDictionary);
      reader.loadDict(readersDictionary);
    }

    @Override
    public void close() {
      writer.close();
      reader.close();
      writersDictionary.close();
      readersDictionary.close();
    }
  }
}
