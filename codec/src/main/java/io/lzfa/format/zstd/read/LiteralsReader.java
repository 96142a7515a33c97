package io.lzfa.format.zstd.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the literals sections of a frame's blocks. */
final class LiteralsReader {
  private static final byte[] NOTHING = {};

  private byte[] literals = NOTHING;

  /** The table of the last tree, which may be the dictionary's and so shared with other threads. */
  private @Nullable HuffmanTable table;

  private @Nullable HuffmanTable ownTable;

  void startFrame(ReadDictionary dictionary) {
    table = dictionary.huffmanTable();
  }

  /** The last section's literals, and {@link Window#OVERSHOOT} more bytes. */
  byte[] literals() {
    return literals;
  }

  /** Reads a section, and returns the number of its literals. */
  int read(Section in, int most) throws MalformedDataException {
    int first = in.readByte();
    int type = first & 3;
    int sizeFormat = (first >>> 2) & 3;
    if (type == Frames.RAW || type == Frames.RLE) {
      int count =
          sizeFormat % 2 == 0 ? first >>> 3 : first >>> 4 | in.readNumber(sizeFormat / 2 + 1) << 4;
      reserve(count, most);
      if (type == Frames.RAW) {
        System.arraycopy(in.bytes(), in.take(count), literals, 0, count);
      } else {
        Arrays.fill(literals, 0, count, (byte) in.readByte());
      }
      return count;
    }
    int moreBytes = Math.max(2, sizeFormat + 1);
    int width = 4 * moreBytes + 2;
    long sizes = first >>> 4 | Integer.toUnsignedLong(in.readNumber(moreBytes)) << 4;
    int count = (int) sizes & ((1 << width) - 1);
    reserve(count, most);
    Section streams = in.split((int) (sizes >>> width));
    HuffmanTable code = type == Frames.COMPRESSED ? readTree(streams) : table;
    if (code == null) {
      throw new MalformedDataException("literals repeat a Huffman tree, but there is none");
    } else if (sizeFormat == 0) {
      code.readOneStream(streams, literals, count);
    } else {
      code.readFourStreams(streams, literals, count);
    }
    return count;
  }

  private HuffmanTable readTree(Section in) throws MalformedDataException {
    if (ownTable == null) {
      ownTable = new HuffmanTable();
    }
    table = ownTable.fill(HuffmanTree.read(in));
    return table;
  }

  private void reserve(int count, int most) throws MalformedDataException {
    if (count > most) {
      throw new MalformedDataException(Window.TOO_LONG);
    }
    if (literals.length < count + Window.OVERSHOOT) {
      literals = new byte[Math.min(most, Math.max(count, 2 * literals.length)) + Window.OVERSHOOT];
    }
  }
}
