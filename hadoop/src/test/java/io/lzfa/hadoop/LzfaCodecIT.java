package io.lzfa.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.SequenceFile.CompressionType;
import org.apache.hadoop.io.SequenceFile.Reader;
import org.apache.hadoop.io.SequenceFile.Writer;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.ZStandardCodec;
import org.apache.hadoop.mapred.IFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codec's contract, with nothing of ours on the class path but the jar that is deployed. */
class LzfaCodecIT {
  private static final byte[] CONTENT = "one record of many\n".repeat(1000).getBytes(US_ASCII);

  private final Configuration conf = new Configuration();
  private final ByteArrayOutputStream sink = new ByteArrayOutputStream();
  private int flushes;
  @TempDir Path folder;

  @Test
  void theOneJarRegistersTheCodec() {
    assertThat(codec()).isInstanceOf(LzfaCodec.class);
    assertThat(new CompressionCodecFactory(conf).getCodecByName("lzfa"))
        .isInstanceOf(LzfaCodec.class);
    assertThat(Lzfa.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .endsWith("/lzfa-hadoop.jar");
  }

  @Test
  void writesWhatTheLibraryWritesWithTheConfiguredOptions() throws IOException {
    conf.set(LzfaCodec.LEVEL, "2");
    conf.set(LzfaCodec.CHUNK_SIZE, "4k");
    try (OutputStream out = codec().createOutputStream(sink)) {
      out.write(CONTENT[0]);
      out.write(CONTENT, 1, CONTENT.length - 1);
    }
    assertThat(sink.toByteArray())
        .isEqualTo(Lzfa.compress(CONTENT, LzfaOptions.level(2).withChunkSize(4096)));
    try (InputStream in = codec().createInputStream(new ByteArrayInputStream(sink.toByteArray()))) {
      assertThat(in.read()).isEqualTo(CONTENT[0]);
      assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(CONTENT, 1, CONTENT.length));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "level, 12",
    "level, best",
    "chunk.size, 10",
    "chunk.size, 8g",
    "chunk.size, 4MB",
    "dictionary, missing"
  })
  void aBadSettingFailsOnlyAStreamAndIsNamed(String key, String value) {
    conf.set("io.compression.codec.lzfa." + key, value);
    CompressionCodec codec = codec();
    assertThatIOException()
        .isThrownBy(() -> codec.createOutputStream(sink))
        .withMessageContainingAll("lzfa." + key, value);
  }

  @Test
  void aConfiguredDictionaryServesBothDirections() throws IOException {
    conf.set(LzfaCodec.DICTIONARY, Files.write(folder.resolve("old"), CONTENT).toUri().toString());
    try (OutputStream out = codec().createOutputStream(sink)) {
      out.write(CONTENT);
    }
    byte[] file = sink.toByteArray();
    assertThat(file)
        .isEqualTo(Lzfa.compress(CONTENT, LzfaOptions.defaults().withDictionary(CONTENT)));
    assertThat(codec().createInputStream(new ByteArrayInputStream(file))).hasBinaryContent(CONTENT);
  }

  @Test
  void theMemoryLimitsErrorNamesItsKey() throws IOException {
    conf.set(LzfaCodec.MEMORY_LIMIT, "1k");
    InputStream in = codec().createInputStream(new ByteArrayInputStream(Lzfa.compress(CONTENT)));
    assertThatIOException().isThrownBy(in::read).withMessageContaining(LzfaCodec.MEMORY_LIMIT);
  }

  @Test
  void aFileThatNeedsADictionaryNamesItsKey() throws IOException {
    byte[] file = Lzfa.compress(CONTENT, LzfaOptions.level(1).withDictionary(CONTENT));
    InputStream in = codec().createInputStream(new ByteArrayInputStream(file));
    assertThatIOException().isThrownBy(in::read).withMessageContaining(LzfaCodec.DICTIONARY);
  }

  @Test
  void finishAndResetStartAnotherStreamAndResetWritesNothing() throws IOException {
    try (CompressionOutputStream out = codec().createOutputStream(sink)) {
      for (int streams = 1; streams <= 2; streams++) {
        out.write(CONTENT, 0, 100);
        out.resetState();
        out.write(CONTENT, 100, CONTENT.length - 100);
        out.finish();
        out.resetState();
        out.flush();
        assertThat(sink.size()).isEqualTo(streams * Lzfa.compress(CONTENT).length);
      }
    }
    assertThat(sink.size()).isEqualTo(2 * Lzfa.compress(CONTENT).length);
    assertThat(Lzfa.decompress(sink.toByteArray())).hasSize(2 * CONTENT.length);
  }

  @Test
  void flushingReachesTheSinkAndLeavesTheOutputAsItIs() throws IOException {
    try (OutputStream out =
        codec()
            .createOutputStream(
                new BufferedOutputStream(sink) {
                  @Override
                  public void flush() throws IOException {
                    flushes++;
                    super.flush();
                  }
                })) {
      for (int at = 0; at < CONTENT.length; at += 19) {
        out.write(CONTENT, at, 19);
        out.flush();
      }
      assertThat(flushes).isEqualTo(1000);
    }
    assertThat(sink.toByteArray()).isEqualTo(Lzfa.compress(CONTENT));
  }

  /** A reducer opens many at once, and each reader's window grows towards the stated one. */
  @Test
  void aShuffleSegmentStatesAWindowOfItsOwnSize() throws IOException {
    IFile.Writer<Text, Text> writer =
        new IFile.Writer<>(
            conf, new FSDataOutputStream(sink, null), Text.class, Text.class, codec(), null);
    writer.append(new Text("key"), new Text(CONTENT));
    writer.close();
    Path segment = folder.resolve("segment");
    Files.write(segment, Arrays.copyOf(sink.toByteArray(), sink.size() - Integer.BYTES));
    try (SeekableByteChannel file = Files.newByteChannel(segment)) {
      assertThat(Lzfa.info(file).window()).isLessThan(2 * CONTENT.length);
    }
  }

  @Test
  void closingWithNoContentWritesAValidFile() throws IOException {
    codec().createOutputStream(sink).close();
    assertThat(Lzfa.decompress(sink.toByteArray())).isEmpty();
  }

  @Test
  void compressorsAndDecompressorsSurviveThePool() {
    CompressionCodec codec = codec();
    for (int i = 0; i < 2; i++) {
      Compressor compressor = CodecPool.getCompressor(codec);
      Decompressor decompressor = CodecPool.getDecompressor(codec);
      assertThat(CodecPool.getLeasedCompressorsCount(codec)).isOne();
      assertThat(CodecPool.getLeasedDecompressorsCount(codec)).isOne();
      CodecPool.returnCompressor(compressor);
      CodecPool.returnDecompressor(decompressor);
    }
    assertThat(CodecPool.getLeasedCompressorsCount(codec)).isZero();
    assertThat(CodecPool.getLeasedDecompressorsCount(codec)).isZero();
  }

  @Test
  void theZstandardCodecIsChosenOnlyByConfigurationAndWritesSeekableFiles() throws IOException {
    assertThat(codec(".zst")).isInstanceOf(ZStandardCodec.class);
    conf.set("io.compression.codecs", ZstdCodec.class.getName());
    conf.set(ZstdCodec.CHUNK_SIZE, "4k");
    conf.set(ZstdCodec.DICTIONARY, Files.write(folder.resolve("old"), CONTENT).toUri().toString());
    try (OutputStream out = codec(".zst").createOutputStream(sink)) {
      out.write(CONTENT);
    }
    ZstdOptions options = ZstdOptions.level(2).withChunkSize(4096);
    assertThat(sink.toByteArray())
        .isEqualTo(Zstd.compress(CONTENT, options.withDictionary(ZstdDictionary.of(CONTENT))));
    assertThat(codec(".zst").createInputStream(new ByteArrayInputStream(sink.toByteArray())))
        .hasBinaryContent(CONTENT);

    conf.set(ZstdCodec.MEMORY_LIMIT, "1k");
    InputStream in = codec(".zst").createInputStream(new ByteArrayInputStream(sink.toByteArray()));
    assertThatIOException().isThrownBy(in::read).withMessageContaining(ZstdCodec.MEMORY_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"RECORD, .lzfa", "BLOCK, .lzfa", "RECORD, .zst", "BLOCK, .zst"})
  void aSequenceFileRoundTrips(CompressionType type, String suffix) throws IOException {
    conf.set("io.compression.codecs", ZstdCodec.class.getName());
    conf.setInt("io.seqfile.compress.blocksize", 10_000);
    var file = new org.apache.hadoop.fs.Path(folder.resolve("a.seq").toUri());
    try (Writer writer =
        SequenceFile.createWriter(
            conf,
            Writer.file(file),
            Writer.keyClass(IntWritable.class),
            Writer.valueClass(Text.class),
            Writer.compression(type, codec(suffix)))) {
      for (int i = 0; i < 300; i++) {
        writer.append(new IntWritable(i), new Text("value ".repeat(i)));
      }
    }
    try (Reader reader = new Reader(conf, Reader.file(file))) {
      assertThat(reader.getCompressionCodec()).hasSameClassAs(codec(suffix));
      IntWritable key = new IntWritable();
      Text value = new Text();
      for (int i = 0; i < 300; i++) {
        // Some values are passed over, which leaves a stream unread before a reset.
        assertThat(i % 3 == 0 ? reader.next(key) : reader.next(key, value)).isTrue();
        assertThat(key.get()).isEqualTo(i);
        if (i % 3 != 0) {
          assertThat(value).hasToString("value ".repeat(i));
        }
      }
      assertThat(reader.next(key)).isFalse();
    }
  }

  private CompressionCodec codec() {
    return codec(".lzfa");
  }

  private CompressionCodec codec(String suffix) {
    return new CompressionCodecFactory(conf)
        .getCodec(new org.apache.hadoop.fs.Path("a.csv" + suffix));
  }
}
