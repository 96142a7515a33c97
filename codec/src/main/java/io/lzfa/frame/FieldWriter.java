package io.lzfa.frame;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32C;

/** Collects the fields of one record and ends them with their check. */
final class FieldWriter extends ByteArrayOutputStream {
  private final CRC32C crc = new CRC32C();

  static void seed(CRC32C crc, int previousCheck) {
    for (int shift = 0; shift < 32; shift += 8) {
      crc.update(previousCheck >>> shift);
    }
  }

  /** Makes this record's check depend on the check before it. */
  FieldWriter after(int previousCheck) {
    seed(crc, previousCheck);
    return this;
  }

  void number(long value) {
    long rest = value;
    for (; rest >= Format.MORE; rest >>>= Format.NUMBER_BITS) {
      write(Format.MORE | (int) (rest % Format.MORE));
    }
    write((int) rest);
  }

  void word(int value) {
    for (int i = 0; i < Format.WORD_BYTES; i++) {
      write((value >>> (i * Format.WORD_BITS)) & 0x7F);
    }
  }

  /** Appends and returns the check of the fields so far. */
  int check() {
    crc.update(buf, 0, count);
    int check = (int) crc.getValue();
    word(check);
    return check;
  }
}
