package io.lzfa.dropin.hosts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.SnappyCodec;

/** Hadoop's own SnappyCodec, which passes direct buffers. */
final class HadoopHost implements Host {
  private static SnappyCodec codec() {
    SnappyCodec codec = new SnappyCodec();
    codec.setConf(new Configuration(false));
    return codec;
  }

  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = codec().createOutputStream(file)) {
      out.write(Host.textOf(rows));
    }
    return file.toByteArray();
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    try (InputStream in = codec().createInputStream(new ByteArrayInputStream(written))) {
      return Host.rowsOf(in.readAllBytes());
    }
  }
}
