package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.COUNT;
import static io.lzfa.bench.result.Figure.Unit.NUMBER;
import static io.lzfa.bench.result.Figure.Unit.SIZE;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import com.github.luben.zstd.ZstdException;
import io.lzfa.bench.codec.Tool;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.Times;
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
final class Dictionaries {
  private static final int DICTIONARY_BYTES = 64 << 10;

  private final Bench bench;
  private final Sheet sheet;
  private final String input;
  private final Records records;
  private final int longest;

  private Dictionaries(Bench bench, Sheet sheet, CorpusFile file) throws IOException {
    this.bench = bench;
    this.sheet = sheet;
    input = file.name();
    records = Records.of(file);
    longest = records.heldOut().stream().mapToInt(record -> record.length).max().orElse(0);
  }

  static void measure(Bench bench, Corpus corpus) throws IOException {
    bench.warmUpFormats();
    String note =
        "Dictionaries of 64 KiB are trained on the odd lines of each file, and judged on the even"
            + " ones, each in a frame of its own with a checksum.";
    Sheet sheet = bench.add(Sheet.of("Zstandard dictionaries", corpus.name(), note, "Measure"));
    for (CorpusFile file : corpus.files()) {
      bench.step("dictionaries on " + file.name());
      Path scratch = Files.createTempDirectory("lzfa-bench");
      try {
        new Dictionaries(bench, sheet, file).measure(scratch);
      } catch (IllegalArgumentException tooFewSamples) {
        throw new IOException(file.name() + ": " + tooFewSamples.getMessage(), tooFewSamples);
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    }
  }

  private void measure(Path scratch) throws IOException {
    byte[] ours = ZstdDictionary.train(records.training(), DICTIONARY_BYTES).bytes();
    Map<String, byte[]> rivals = new LinkedHashMap<>();
    if (bench.has(Tool.ZSTD)) {
      rivals.put("zstd --train", trainWithCommand(scratch));
      restoreWithCommand(ours, scratch);
    }
    rivals.put("zstd-jni", trainWithLibrary(input, records));

    Sizes own = sizes("lzfa", ours);
    for (Map.Entry<String, byte[]> rival : rivals.entrySet()) {
      Sizes other = sizes(rival.getKey(), rival.getValue());
      String what = "Size with our dictionary to that of " + rival.getKey() + ", under ";
      sheet.row(what + "zstd-19").add(input, SIZE, own.peer / other.peer, 1);
      sheet.row(what + "lzfa-zstd-6").add(input, SIZE, own.ours / other.ours, 1);
    }
    times(ours);
  }

  /** The total of the frames from our level 6, and from zstd's 19. */
  private record Sizes(double ours, double peer) {}

  private Sizes sizes(String trainer, byte[] dictionary) throws IOException {
    try (Native peer = new Native(dictionary, 19)) {
      Batch ours = writing(dictionary, 6);
      ours.undoneBy(frame -> peer.reader.decompress(frame, longest));
      Sizes sizes =
          new Sizes(ours.run(), new Batch(records.heldOut(), peer.writer::compress).run());
      String with = ", with the dictionary of " + trainer;
      sheet.row("Bytes of lzfa-zstd-6" + with).add(input, COUNT, sizes.ours);
      sheet
          .row("Size of lzfa-zstd-6 to zstd-19" + with)
          .add(input, SIZE, sizes.ours / sizes.peer, 1);
      return sizes;
    }
  }

  private void times(byte[] dictionary) throws IOException {
    ZstdReadOptions options =
        ZstdReadOptions.defaults().withDictionary(ZstdDictionary.of(dictionary));
    try (Native peer = new Native(dictionary, 3)) {
      Batch writing = writing(dictionary, 2);
      Batch reading = writing.undoneBy(frame -> Zstd.decompress(frame, options));
      Batch peerWriting = new Batch(records.heldOut(), peer.writer::compress);
      Batch peerReading = peerWriting.undoneBy(frame -> peer.reader.decompress(frame, longest));
      Times<Batch> times =
          Batch.time(bench.timer, List.of(writing, peerWriting, reading, peerReading));
      String what = "Time of lzfa-zstd-2 to zstd-3, ";
      sheet.row(what + "writing").add(input, NUMBER, times.speedOver(peerWriting, writing), 3);
      sheet.row(what + "reading").add(input, NUMBER, times.speedOver(peerReading, reading), 3);
    }
  }

  private Batch writing(byte[] dictionary, int level) {
    ZstdOptions options = ZstdOptions.level(level).withDictionary(ZstdDictionary.of(dictionary));
    return new Batch(records.heldOut(), record -> Zstd.compress(record, options));
  }

  static byte[] trainWithLibrary(String name, Records records) throws IOException {
    int total = records.training().stream().mapToInt(sample -> sample.length).sum();
    ZstdDictTrainer trainer = new ZstdDictTrainer(total, DICTIONARY_BYTES);
    records.training().forEach(trainer::addSample);
    try {
      return trainer.trainSamples();
    } catch (ZstdException e) {
      throw new IOException(name + ": zstd cannot train a dictionary: " + e.getMessage(), e);
    }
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
