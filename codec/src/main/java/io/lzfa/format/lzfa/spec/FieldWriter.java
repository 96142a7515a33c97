package io.lzfa.format.lzfa.spec;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32C;

/** Collects the fields of one record and ends them with their check. */
public final class FieldWriter extends ByteArrayOutputStream {
  private final CRC32C crc = new CRC32C();

  public static void seed(CRC32C crc, int previousCheck) {
    for (int shift = 0; shift < 32; shift += 8) {
      crc.update(previousCheck >>> shift);
    }
  }

  /** Starts another record. */
  public FieldWriter restart() {
    reset();
    crc.reset();
    return this;
  }

  /** Makes this record's check depend on the check before it. */
  public FieldWriter after(int previousCheck) {
    seed(crc, previousCheck);
    return this;
  }

  public void number(long value) {
    long rest = value;
    for (; rest >= FrameFormat.MORE; rest >>>= FrameFormat.NUMBER_BITS) {
      write(FrameFormat.MORE | (int) (rest % FrameFormat.MORE));
    }
    write((int) rest);
  }

  public void word(int value) {
    for (int i = 0; i < FrameFormat.WORD_BYTES; i++) {
      write((value >>> (i * FrameFormat.WORD_BITS)) & 0x7F);
    }
  }

  /** Appends and returns the check of the fields so far. */
  public int check() {
    crc.update(buf, 0, count);
    int check = (int) crc.getValue();
    word(check);
    return check;
  }
}
