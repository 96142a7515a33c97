import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.zip.CRC32;
import org.brotli.dec.BrotliInputStream;

/**
 * A step of the build: writes Brotli's static dictionary as the source file that its argument
 * names. Google's decoder does not export the words, so it is given a stream that cites each one in
 * turn.
 */
public final class ExtractBrotliDictionary {
  /** RFC 7932, appendix A: for each length, the bits that number its words; and their check. */
  private static final int[] INDEX_BITS = {
    0, 0, 0, 0, 10, 10, 11, 11, 10, 10, 10, 10, 10, 9, 9, 8, 7, 7, 8, 7, 7, 6, 6, 5, 5
  };

  private static final int LINE = 64;

  /** A constant holds 65,535 bytes, and each of ours takes up to two. */
  private static final int PART = 500 * LINE;

  private static final long CRC = 0x5136cb04L;
  private static final int WINDOW = (1 << 16) - 16;

  /** The first length of each copy length code from 0 to 13. */
  private static final int[] COPY_BASES = {2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 18, 22, 30};

  private final BitSet bits = new BitSet();
  private int bitCount;

  private ExtractBrotliDictionary() {}

  public static void main(String[] arguments) throws IOException {
    byte[] stream = new ExtractBrotliDictionary().citeEveryWord();
    byte[] words;
    try (InputStream in = new BrotliInputStream(new ByteArrayInputStream(stream))) {
      words = in.readAllBytes();
    }
    CRC32 crc = new CRC32();
    crc.update(words);
    if (crc.getValue() != CRC) {
      throw new IOException(
          "the dictionary of org.brotli:dec has the CRC-32 %08x, but RFC 7932 gives %08x"
              .formatted(crc.getValue(), CRC));
    }
    Path target = Path.of(arguments[0]);
    String source = sourceOf(words);
    // A newer file would have the whole module compiled again.
    if (!Files.exists(target) || !Files.readString(target).equals(source)) {
      Files.createDirectories(target.getParent());
      Files.writeString(target, source);
    }
  }

  private static String sourceOf(byte[] words) {
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < words.length; i++) {
      if (i % LINE == 0) {
        parts.append(i == 0 ? "" : i % PART == 0 ? "\",\n" : "\" +\n").append("      \"");
      }
      int next = words[i] & 0xFF;
      if (next >= ' ' && next <= '~' && next != '"' && next != '\\') {
        parts.append((char) next);
      } else {
        parts.append('\\').append(next >> 6).append(next >> 3 & 7).append(next & 7);
      }
    }
    return """
        package io.lzfa.format.brotli.spec;

        /** Made by the build. Its licence is in META-INF/licenses/brotli-dictionary.txt. */
        final class WordList {
          private WordList() {}

          /** One char for each byte. */
          static String text() {
            return String.join("",
        %s");
          }
        }
        """
        .formatted(parts);
  }

  private byte[] citeEveryWord() {
    write(0, 1); // A window of 16 bits.
    int position = 0;
    for (int length = 4; length < INDEX_BITS.length; length++) {
      for (int index = 0; index < 1 << INDEX_BITS[length]; index++) {
        writeMetaBlock(length, Math.min(WINDOW, position) + 1 + index);
        position += length;
      }
    }
    write(3, 2); // ISLAST and ISLASTEMPTY.
    return bits.toByteArray();
  }

  /** A meta-block of one copy. Each of its codes has one symbol, which takes no bits. */
  private void writeMetaBlock(int length, int distance) {
    int copyCode = 0;
    while (COPY_BASES[copyCode + 1] <= length) {
      copyCode++;
    }
    int distanceBits = 30 - Integer.numberOfLeadingZeros(distance + 3);

    write(0, 3); // Not the last; four nibbles.
    write(length - 1, 16);
    write(0, 14); // Compressed, with one block type and one code of each kind.
    writeLoneSymbol(0, 8);
    writeLoneSymbol(copyCode < 8 ? 128 + copyCode : 192 + copyCode - 8, 10);
    writeLoneSymbol(16 + 2 * (distanceBits - 1) + ((distance + 3) >> distanceBits & 1), 6);
    int copyBits = Integer.numberOfTrailingZeros(COPY_BASES[copyCode + 1] - COPY_BASES[copyCode]);
    write(length - COPY_BASES[copyCode], copyBits);
    write(distance + 3, distanceBits);
  }

  private void writeLoneSymbol(int symbol, int alphabetBits) {
    write(1, 4);
    write(symbol, alphabetBits);
  }

  /** Writes the lowest {@code count} bits of a value. */
  private void write(int value, int count) {
    for (int i = 0; i < count; i++) {
      bits.set(bitCount++, (value >> i & 1) != 0);
    }
  }
}
