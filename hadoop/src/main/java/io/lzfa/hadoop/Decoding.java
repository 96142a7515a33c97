package io.lzfa.hadoop;

import io.lzfa.LimitExceededException;
import io.lzfa.WrongDictionaryException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** How a codec, as it was configured, opens its format for reading. */
abstract class Decoding {
  /** A split's content, and the file offset of the chunk that its last byte came from. */
  record Split(InputStream content, LongSupplier chunkOffset) {}

  private final String memoryLimitKey;
  private final String dictionaryKey;

  Decoding(String memoryLimitKey, String dictionaryKey) {
    this.memoryLimitKey = memoryLimitKey;
    this.dictionaryKey = dictionaryKey;
  }

  abstract InputStream whole(InputStream in);

  /** Opens {@code [start, end)} of a seekable stream that stands at {@code start}. */
  abstract Split split(InputStream in, long start, long end) throws IOException;

  /** Reads from a decoder. Where a setting would mend the failure, the error names its key. */
  final int read(InputStream decoder, byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (LimitExceededException e) {
      throw named(e);
    } catch (WrongDictionaryException e) {
      throw new IOException(e.getMessage() + "; name it with " + dictionaryKey, e);
    }
  }

  final int readByte(InputStream decoder) throws IOException {
    byte[] one = new byte[1];
    return read(decoder, one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  final IOException named(LimitExceededException e) {
    return new IOException(
        "set " + memoryLimitKey + " to " + e.needed() + " or more to read this file", e);
  }
}
