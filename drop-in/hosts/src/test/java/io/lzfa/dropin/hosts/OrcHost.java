package io.lzfa.dropin.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.hive.ql.exec.vector.BytesColumnVector;
import org.apache.hadoop.hive.ql.exec.vector.VectorizedRowBatch;
import org.apache.orc.CompressionCodec;
import org.apache.orc.CompressionKind;
import org.apache.orc.OrcFile;
import org.apache.orc.Reader;
import org.apache.orc.RecordReader;
import org.apache.orc.TypeDescription;
import org.apache.orc.Writer;
import org.apache.orc.impl.OrcCodecPool;

/**
 * An ORC table. Its reader has direct buffers only from HDFS, so for those the file's chunks go to
 * ORC's codec by hand.
 */
record OrcHost(boolean direct) implements Host {
  private static final TypeDescription SCHEMA = TypeDescription.fromString("struct<text:string>");

  static {
    // ORC calls snappy-java only when told to.
    System.setProperty("orc.compress.snappy.impl", "xerial");
  }

  private static CompressionKind kindOf(String codec) {
    CompressionKind kind = CompressionKind.valueOf(codec.toUpperCase(Locale.ROOT));
    // ORC falls back to another library in silence.
    assertThat(OrcCodecPool.getCodec(kind).getClass().getSimpleName())
        .isIn("ZstdCodec", "XerialSnappyCodec");
    return kind;
  }

  private static RawLocalFileSystem localFiles() throws IOException {
    RawLocalFileSystem files = new RawLocalFileSystem();
    files.initialize(URI.create("file:///"), new Configuration(false));
    return files;
  }

  private static org.apache.hadoop.fs.Path tableIn(Path folder) {
    return new org.apache.hadoop.fs.Path(folder.resolve("table.orc").toString());
  }

  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    OrcFile.WriterOptions options =
        OrcFile.writerOptions(new Configuration(false))
            .fileSystem(localFiles())
            .setSchema(SCHEMA)
            .compress(kindOf(codec));
    try (Writer writer = OrcFile.createWriter(tableIn(folder), options)) {
      VectorizedRowBatch batch = SCHEMA.createRowBatch(rows.size());
      rows.forEach(
          row -> ((BytesColumnVector) batch.cols[0]).setVal(batch.size++, row.getBytes(UTF_8)));
      writer.addRowBatch(batch);
    }
    return Files.readAllBytes(folder.resolve("table.orc"));
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    Files.write(folder.resolve("table.orc"), written);
    List<String> rows = new ArrayList<>();
    try (Reader reader =
            OrcFile.createReader(
                tableIn(folder),
                OrcFile.readerOptions(new Configuration(false)).filesystem(localFiles()));
        RecordReader records = reader.rows()) {
      VectorizedRowBatch batch = SCHEMA.createRowBatch();
      while (records.nextBatch(batch)) {
        IntStream.range(0, batch.size)
            .forEach(i -> rows.add(((BytesColumnVector) batch.cols[0]).toString(i)));
      }
      if (direct) {
        org.apache.orc.StripeInformation stripe = reader.getStripes().get(0);
        ByteBuffer data =
            ByteBuffer.wrap(
                written,
                (int) (stripe.getOffset() + stripe.getIndexLength()),
                (int) stripe.getDataLength());
        assertThat(unpack(OrcCodecPool.getCodec(kindOf(codec)), data))
            .contains(String.join("", rows));
      }
    }
    return rows;
  }

  private static String unpack(CompressionCodec codec, ByteBuffer chunks) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    while (chunks.hasRemaining()) {
      // Three bytes hold the length, and in the lowest bit whether the chunk is stored.
      int header =
          (chunks.order(ByteOrder.LITTLE_ENDIAN).getShort() & 0xFFFF) | (chunks.get() & 0xFF) << 16;
      byte[] chunk = new byte[header >> 1];
      chunks.get(chunk);
      if (header % 2 == 0) {
        ByteBuffer out = ByteBuffer.allocateDirect(1 << 18);
        codec.decompress(Samples.buffer(true, chunk).slice(), out);
        chunk = Samples.drain(out);
      }
      content.writeBytes(chunk);
    }
    return content.toString(StandardCharsets.ISO_8859_1);
  }
}
