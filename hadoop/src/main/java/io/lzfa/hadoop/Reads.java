package io.lzfa.hadoop;

import io.lzfa.LimitExceededException;
import io.lzfa.WrongDictionaryException;
import java.io.IOException;
import java.io.InputStream;

/** What the two input streams share, since Hadoop gives them different base classes. */
final class Reads {
  private Reads() {}

  /** Reads from a decoder. Where a setting would mend the failure, the error names its key. */
  static int read(InputStream lzfa, byte[] bytes, int offset, int length) throws IOException {
    try {
      return lzfa.read(bytes, offset, length);
    } catch (LimitExceededException e) {
      throw new IOException(
          "set " + LzfaCodec.MEMORY_LIMIT + " to " + e.needed() + " or more to read this file", e);
    } catch (WrongDictionaryException e) {
      throw new IOException(e.getMessage() + "; name it with " + LzfaCodec.DICTIONARY, e);
    }
  }

  static int readByte(InputStream lzfa) throws IOException {
    byte[] one = new byte[1];
    return read(lzfa, one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
