package io.lzfa.cli.grep;

import io.lzfa.Lzfa;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.TruncatedException;
import io.lzfa.cli.ForeignFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/**
 * Tells lzfa input from plain input. Whatever may be compressed must not pass for plain text, or
 * the answer would be a false "no match".
 */
final class Contents {
  /** Enough for every signature. */
  private static final int HEAD_LENGTH = 6;

  private static final int MAGIC_LENGTH = 4;

  private final LzfaReadOptions options;
  private final boolean binaryIsText;

  Contents(LzfaReadOptions options, boolean binaryIsText) {
    this.options = options;
    this.binaryIsText = binaryIsText;
  }

  /** The text that a source holds. Closing it closes the source. */
  InputStream of(InputStream source, String name) throws IOException {
    byte[] start = new byte[LineReader.READ_SIZE];
    int length = readStart(source, start);
    byte[] head = Arrays.copyOf(start, Math.min(length, HEAD_LENGTH));
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(start, 0, length), source);
    if (Lzfa.matches(head, head.length)) {
      return new LzfaInputStream(in, options);
    }
    String advice = ForeignFormat.adviceFor(head);
    if (advice != null && !binaryIsText) {
      throw new IOException("not searched: " + advice);
    }
    // The decoder will say what is wrong with these.
    boolean damaged = name.endsWith(".lzfa") || (!binaryIsText && hasDamagedMagic(head));
    return damaged ? new LzfaInputStream(in, options) : in;
  }

  /** Reads the head, but on a slow pipe waits only for a line feed, which no signature holds. */
  private static int readStart(InputStream in, byte[] start) throws IOException {
    int length = 0;
    while (length < HEAD_LENGTH && Lines.count(start, 0, length) == 0) {
      int count = in.read(start, length, start.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    return length;
  }

  /** Whether the magic number is cut short, or wrong in a single byte. */
  private static boolean hasDamagedMagic(byte[] head) {
    if (head.length < MAGIC_LENGTH) {
      try {
        Lzfa.decompress(head);
      } catch (IOException e) {
        return head.length > 0 && e instanceof TruncatedException;
      }
    }
    for (int i = 0; i < MAGIC_LENGTH; i++) {
      byte[] mended = head.clone();
      for (int value = 0; value < 256; value++) {
        mended[i] = (byte) value;
        if (Lzfa.matches(mended, mended.length)) {
          return true;
        }
      }
    }
    return false;
  }
}
