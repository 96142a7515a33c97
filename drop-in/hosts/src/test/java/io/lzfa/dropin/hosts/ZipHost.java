package io.lzfa.dropin.hosts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorOutputStream;

/** A zip entry in zstd, which Commons Compress takes ready-made and restores by itself. */
final class ZipHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    byte[] text = Host.textOf(rows);
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (OutputStream out =
        ZstdCompressorOutputStream.builder()
            .setOutputStream(frame)
            .setLevel(6)
            .setChecksum(true)
            .get()) {
      out.write(text);
    }
    CRC32 crc = new CRC32();
    crc.update(text);
    ZipArchiveEntry entry = new ZipArchiveEntry("rows.txt");
    entry.setMethod(ZipMethod.ZSTD.getCode());
    entry.setSize(text.length);
    entry.setCompressedSize(frame.size());
    entry.setCrc(crc.getValue());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(frame.toByteArray()));
    }
    return file.toByteArray();
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(written).get()) {
      return Host.rowsOf(zip.getInputStream(zip.getEntry("rows.txt")).readAllBytes());
    }
  }
}
