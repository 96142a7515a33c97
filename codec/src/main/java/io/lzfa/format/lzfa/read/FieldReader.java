package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.format.lzfa.spec.FieldWriter;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.util.zip.CRC32C;

/** Reads the fields of one record and verifies the check that ends them. */
final class FieldReader {
  private final FrameInput input;
  private final CRC32C crc = new CRC32C();
  private String record;
  private long start;

  /** Starts on a record, which errors call {@code record}. */
  FieldReader(FrameInput input, String record) {
    this.input = input;
    this.record = record;
    this.start = input.position();
  }

  /** Starts on another record. */
  FieldReader restart(String name) {
    record = name;
    start = input.position();
    crc.reset();
    return this;
  }

  /** Makes this record's check depend on the check before it. Call it first. */
  FieldReader after(int previousCheck) {
    FieldWriter.seed(crc, previousCheck);
    return this;
  }

  long start() {
    return start;
  }

  int rawByte() throws IOException {
    int value = input.readByte();
    crc.update(value);
    return value;
  }

  int septet() throws IOException {
    int value = rawByte();
    require(value < 0x80, "has a malformed field");
    return value;
  }

  long number() throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += FrameFormat.NUMBER_BITS) {
      int septet = septet();
      require(shift < 60 || septet < 8, "has a number beyond 63 bits");
      value |= (long) (septet & ~FrameFormat.MORE) << shift;
      if (septet < FrameFormat.MORE) {
        require(septet != 0 || shift == 0, "has a padded number");
        return value;
      }
    }
  }

  int word() throws IOException {
    long value = 0;
    for (int i = 0; i < FrameFormat.WORD_BYTES; i++) {
      value |= (long) septet() << (i * FrameFormat.WORD_BITS);
    }
    require(value >>> 32 == 0, "has a malformed checksum");
    return (int) value;
  }

  /** Reads, verifies and returns the check of the fields so far. */
  int check() throws IOException {
    int expected = (int) crc.getValue();
    require(word() == expected, "fails its checksum");
    return expected;
  }

  void require(boolean holds, String complaint) throws LzfaException {
    if (!holds) {
      throw Refusals.corrupt(start, record + " " + complaint);
    }
  }
}
