package io.lzfa.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.CorruptDataException;
import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.TruncatedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.apache.hadoop.util.VersionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Hadoop's own record readers must see each record once, wherever the file is split. */
class SplitRecordsTest {
  private static final int CHUNK = 1024;

  final JobConf conf = new JobConf(false);
  @TempDir Path folder;
  private org.apache.hadoop.fs.Path file;
  private int size;
  private byte[] customDelimiter;

  enum Delimiter {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r"),
    /** As Spark's {@code lineSep} gives it: to the reader alone. */
    CUSTOM_CRLF("\r\n"),
    /** As {@code TextInputFormat} takes it: from the configuration. */
    CUSTOM("<=|>");

    final String text;

    Delimiter(String text) {
      this.text = text;
    }

    boolean isCustom() {
      return this == CUSTOM || this == CUSTOM_CRLF;
    }
  }

  byte[] compress(byte[] content, int chunkSize) {
    return Lzfa.compress(content, LzfaOptions.level(1).withChunkSize(chunkSize));
  }

  int cutStep() {
    return 1;
  }

  String suffix() {
    return ".lzfa";
  }

  /** Chunk edges fall before, at each place within, and after a delimiter. */
  @ParameterizedTest
  @EnumSource
  void delimitersAtChunkEdges(Delimiter delimiter) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int shift = -1; shift <= delimiter.text.length() + 1; shift++) {
      int edge = (text.length() / CHUNK + 1) * CHUNK;
      text.append("first ").append(edge).append(delimiter.text);
      text.append("x".repeat(edge - shift - text.length())).append(delimiter.text);
      text.append("after ").append(edge).append(delimiter.text);
      text.append("y".repeat(3));
    }
    assertEverySplit(text.toString(), delimiter);
  }

  @ParameterizedTest
  @EnumSource
  void emptyRecordsAndRecordsLongerThanAChunk(Delimiter delimiter) throws IOException {
    String end = delimiter.text;
    assertEverySplit(
        "a".repeat(3 * CHUNK) + end + end.repeat(CHUNK + 1) + "b".repeat(2500) + end + "c" + end,
        delimiter);
  }

  /** Streams of a few bytes, some empty, put chunk edges at every place in the text. */
  @ParameterizedTest
  @EnumSource
  void concatenatedStreamsOfAFewBytes(Delimiter delimiter) throws IOException {
    Random random = new Random(delimiter.ordinal());
    String[] words =
        delimiter == Delimiter.CUSTOM
            ? new String[] {"", "a", "<", "<=b", "<=|", "|>"}
            : delimiter == Delimiter.CUSTOM_CRLF
                ? new String[] {"", "a", "b\rc", "\nd", "ee"}
                : new String[] {"", "a", "b\r", "\nc", "dd", "\r\r"};
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      text.append(words[random.nextInt(words.length)]).append(delimiter.text);
    }
    ByteArrayOutputStream streams = new ByteArrayOutputStream();
    List<Integer> starts = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int to = Math.min(text.length(), from + (starts.isEmpty() ? 0 : random.nextInt(6)));
      starts.add(streams.size());
      streams.write(compress(text.substring(from, to).getBytes(ISO_8859_1), CHUNK));
      from = to;
    }
    store(streams.toByteArray(), delimiter);
    List<String> expected = records(text.toString(), delimiter);
    for (int cut : starts) {
      assertThat(read(0, cut, size)).as("cut at %s", cut).isEqualTo(expected);
    }
    starts.add(size);
    assertThat(read(starts.stream().mapToInt(i -> i).toArray())).isEqualTo(expected);
  }

  /** The reader's buffer is filled many times in each split, and often inside a delimiter. */
  @ParameterizedTest
  @EnumSource
  void manyRowsInLargeSplits(Delimiter delimiter) throws IOException {
    List<String> rows = storeRows(delimiter.text, delimiter);
    assertThat(read(0, size / 4, size / 2, size - size / 4, size)).isEqualTo(rows);
    assertThat(readWithOldApi(0, size / 3, size)).isEqualTo(rows);
  }

  @Test
  void aDelimiterThatOnlyTheReaderKnowsGivesEachRecordOnceOrSaysWhyNot() throws IOException {
    List<String> rows = storeRows("<=|>", Delimiter.LF);
    customDelimiter = "<=|>".getBytes(ISO_8859_1);
    assertThat(read(0, size)).isEqualTo(rows);
    if (VersionInfo.getVersion().equals("3.3.4")) {
      assertThatThrownBy(() -> read(0, size / 2, size))
          .hasMessageContainingAll("HADOOP-18321", "textinputformat.record.delimiter");
    } else {
      assertThat(read(0, size / 2, size)).isEqualTo(rows);
    }
  }

  @Test
  void theBuildChoseThisHadoop() {
    assertThat(VersionInfo.getVersion()).isEqualTo(System.getProperty("hadoop.version"));
  }

  private List<String> storeRows(String end, Delimiter delimiter) throws IOException {
    List<String> rows = IntStream.range(0, 100_000).mapToObj(i -> "row," + i).toList();
    byte[] text = (String.join(end, rows) + end).getBytes(ISO_8859_1);
    store(compress(text, 50_000), delimiter);
    conf.setInt("io.file.buffer.size", 4096);
    return rows;
  }

  @Test
  void aFileThatHoldsAnotherInStoredBlocks() throws IOException {
    byte[] noise = new byte[1200];
    new Random(1).nextBytes(noise);
    String inner = new String(compress(noise, CHUNK), ISO_8859_1);
    assertEverySplit("before\n" + inner + "\nafter\n", Delimiter.LF);
  }

  @Test
  void emptyFilesHaveNoRecords() throws IOException {
    assertEverySplit("", Delimiter.LF);
    store(new byte[0], Delimiter.LF);
    assertThat(read(0, 0)).isEmpty();
  }

  @Test
  void aDamagedChunkFailsItsTaskAndNotTheTasksAfterIt() throws IOException {
    byte[] bytes = compress("record\n".repeat(2000).getBytes(ISO_8859_1), CHUNK);
    int third = bytes.length / 3;
    for (int offset = third; offset < third + 60; offset++) {
      byte[] damaged = bytes.clone();
      damaged[offset] = (byte) ~damaged[offset];
      store(damaged, Delimiter.LF);
      assertThatThrownBy(() -> read(0, third, 2 * third))
          .isInstanceOf(CorruptDataException.class)
          .hasMessageContaining("corrupt data at offset");
      assertThat(read(2 * third, size)).isNotEmpty().containsOnly("record");
    }
    store(Arrays.copyOf(bytes, bytes.length - 1), Delimiter.LF);
    assertThatThrownBy(() -> read(third, size)).isInstanceOf(TruncatedException.class);
  }

  private void assertEverySplit(String text, Delimiter delimiter) throws IOException {
    store(compress(text.getBytes(ISO_8859_1), CHUNK), delimiter);
    List<String> expected = records(text, delimiter);
    for (int cut = 0; cut <= size; cut += cutStep()) {
      assertThat(read(0, cut, size)).as("cut at %s", cut).isEqualTo(expected);
    }
    int[] everyByte = IntStream.rangeClosed(0, size).toArray();
    assertThat(read(everyByte)).isEqualTo(expected);
    assertThat(readWithOldApi(everyByte)).isEqualTo(expected);
  }

  private static List<String> records(String text, Delimiter delimiter) {
    String pattern = delimiter.isCustom() ? Pattern.quote(delimiter.text) : "\r\n|\r|\n";
    List<String> records = List.of(text.split(pattern, -1));
    return records.get(records.size() - 1).isEmpty()
        ? records.subList(0, records.size() - 1)
        : records;
  }

  void store(byte[] bytes, Delimiter delimiter) throws IOException {
    file =
        new org.apache.hadoop.fs.Path(Files.write(folder.resolve("a" + suffix()), bytes).toUri());
    size = bytes.length;
    if (delimiter == Delimiter.CUSTOM) {
      conf.set("textinputformat.record.delimiter", delimiter.text);
    }
    customDelimiter = delimiter.isCustom() ? delimiter.text.getBytes(ISO_8859_1) : null;
  }

  /** The records of the splits between successive cuts. */
  List<String> read(int... cuts) throws IOException {
    List<String> records = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      try (LineRecordReader reader = new LineRecordReader(customDelimiter)) {
        reader.initialize(
            new FileSplit(file, cuts[i - 1], cuts[i] - cuts[i - 1], null),
            new TaskAttemptContextImpl(conf, new TaskAttemptID()));
        while (reader.nextKeyValue()) {
          records.add(new String(reader.getCurrentValue().copyBytes(), ISO_8859_1));
        }
      }
    }
    return records;
  }

  private List<String> readWithOldApi(int... cuts) throws IOException {
    List<String> records = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      var split =
          new org.apache.hadoop.mapred.FileSplit(
              file, cuts[i - 1], cuts[i] - cuts[i - 1], new String[0]);
      try (var reader =
          new org.apache.hadoop.mapred.LineRecordReader(conf, split, customDelimiter)) {
        Text value = new Text();
        while (reader.next(new LongWritable(), value)) {
          records.add(new String(value.copyBytes(), ISO_8859_1));
        }
      }
    }
    return records;
  }
}
