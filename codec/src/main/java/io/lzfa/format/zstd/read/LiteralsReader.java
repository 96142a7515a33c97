package io.lzfa.format.zstd.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.DistributionReader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import io.lzfa.format.zstd.spec.TreeReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the literals sections of a frame's blocks. */
final class LiteralsReader {
  private final TreeReader trees;
  private final HuffmanTable tables = new HuffmanTable();
  private final HuffmanStreams streams = new HuffmanStreams();
  private final Section body = new Section();

  /** The table of the last tree, which may be the dictionary's and so shared with other threads. */
  private long @Nullable [] table;

  private int type;
  private boolean hasOneStream;
  private int count;
  private int bodyLength;

  LiteralsReader(DistributionReader distributions) {
    trees = new TreeReader(distributions);
  }

  void startFrame(ReadDictionary dictionary) {
    table = dictionary.huffmanTable();
  }

  /** Reads a section's header, and returns the number of its literals. */
  int readHeader(Section in) throws MalformedDataException {
    int first = in.readByte();
    int sizeFormat = (first >>> 2) & 3;
    type = first & 3;
    if (type == Frames.RAW || type == Frames.RLE) {
      count =
          sizeFormat % 2 == 0 ? first >>> 3 : first >>> 4 | in.readNumber(sizeFormat / 2 + 1) << 4;
      bodyLength = type == Frames.RAW ? count : 1;
    } else {
      int moreBytes = Math.max(2, sizeFormat + 1);
      int width = 4 * moreBytes + 2;
      long sizes = first >>> 4 | Integer.toUnsignedLong(in.readNumber(moreBytes)) << 4;
      hasOneStream = sizeFormat == 0;
      count = (int) sizes & ((1 << width) - 1);
      bodyLength = (int) (sizes >>> width);
    }
    return count;
  }

  /** The bytes that {@link #readBody} needs for the literals; raw ones stay where they are. */
  int room() {
    return type == Frames.RAW ? 0 : count;
  }

  void skipBody(Section in) throws MalformedDataException {
    in.take(bodyLength);
  }

  /**
   * Reads the rest of the section, and returns the index of the literals in its array.
   *
   * @param free where that array has {@link #room}
   */
  int readBody(Section in, int free) throws MalformedDataException {
    in.split(bodyLength, body);
    if (type == Frames.RAW) {
      return body.next();
    } else if (type == Frames.RLE) {
      Arrays.fill(in.bytes(), free, free + count, (byte) body.readByte());
      return free;
    } else if (type == Frames.COMPRESSED) {
      table = tables.build(trees.read(body));
    }
    if (table == null) {
      throw new MalformedDataException("literals repeat a Huffman tree, but there is none");
    } else if (hasOneStream) {
      streams.readOne(table, body, free, count);
    } else {
      streams.readFour(table, body, free, count);
    }
    return free;
  }
}
