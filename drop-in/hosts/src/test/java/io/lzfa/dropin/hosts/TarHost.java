package io.lzfa.dropin.hosts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** A .tar.zst of Commons Compress, which tells the format by its signature. */
final class TarHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] text = Host.textOf(rows);
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(
            new CompressorStreamFactory().createCompressorOutputStream(codec, file))) {
      TarArchiveEntry entry = new TarArchiveEntry("rows.txt");
      entry.setSize(text.length);
      tar.putArchiveEntry(entry);
      tar.write(text);
      tar.closeArchiveEntry();
    }
    return file.toByteArray();
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    try (TarArchiveInputStream tar =
        new TarArchiveInputStream(
            new CompressorStreamFactory()
                .createCompressorInputStream(new ByteArrayInputStream(written)))) {
      tar.getNextEntry();
      return Host.rowsOf(tar.readAllBytes());
    }
  }
}
