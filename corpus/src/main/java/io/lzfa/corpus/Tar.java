package io.lzfa.corpus;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Packs files as a tar that is the same on every machine. */
final class Tar {
  private Tar() {}

  static byte[] of(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_TRUNCATE);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry header = new TarArchiveEntry(file.getKey());
        header.setSize(file.getValue().length);
        header.setModTime(0);
        tar.putArchiveEntry(header);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
