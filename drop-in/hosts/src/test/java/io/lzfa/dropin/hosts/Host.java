package io.lzfa.dropin.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;

/** A program that calls a native compression library by name. */
interface Host {
  /** Stores or sends the rows with the codec "zstd" or "snappy", and returns the bytes. */
  byte[] write(String codec, List<String> rows, Path folder) throws Exception;

  List<String> read(String codec, byte[] written, Path folder) throws Exception;

  static byte[] textOf(List<String> rows) {
    return String.join("\n", rows).getBytes(UTF_8);
  }

  static List<String> rowsOf(byte[] text) {
    return new String(text, UTF_8).lines().toList();
  }
}
