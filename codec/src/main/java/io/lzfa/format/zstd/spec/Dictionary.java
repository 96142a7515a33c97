package io.lzfa.format.zstd.spec;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a frame starts from: earlier content, repeat offsets, and perhaps tables. Immutable. */
public final class Dictionary {
  public static final int MAGIC = 0xEC30_A437;
  public static final int MIN_BYTES = 8;

  /** The order of a dictionary's tables, which is not a block's. */
  public static final List<Field> TABLE_ORDER =
      List.of(Field.OFFSET, Field.MATCH_LENGTH, Field.LITERAL_LENGTH);

  private static final int[] FIRST_REPEATS = {1, 4, 8};

  public static final Dictionary NONE = raw(new byte[0]);

  private final byte[] bytes;
  private final int contentStart;
  private final int id;
  private final int[] repeats;
  private final @Nullable HuffmanTree tree;
  private final List<Distribution> distributions;

  private Dictionary(
      byte[] bytes,
      int contentStart,
      int id,
      int[] repeats,
      @Nullable HuffmanTree tree,
      List<Distribution> distributions) {
    this.bytes = bytes;
    this.contentStart = contentStart;
    this.id = id;
    this.repeats = repeats;
    this.tree = tree;
    this.distributions = distributions;
  }

  /** Takes over bytes as mere content, however they start. */
  public static Dictionary raw(byte[] content) {
    return new Dictionary(content, 0, 0, FIRST_REPEATS, null, List.of());
  }

  /** Takes over a dictionary in zstd's format or, without that magic number, mere content. */
  public static Dictionary parse(byte[] bytes) throws MalformedDataException {
    if (bytes.length < MIN_BYTES) {
      throw new MalformedDataException(
          "it has " + bytes.length + " bytes, and needs at least " + MIN_BYTES);
    }
    Section in = new Section(bytes, 0, bytes.length);
    if (in.readNumber(4) != MAGIC) {
      return raw(bytes);
    }
    int id = in.readNumber(4);
    HuffmanTree tree = HuffmanTree.read(in);
    Distribution[] distributions = new Distribution[TABLE_ORDER.size()];
    for (Field field : TABLE_ORDER) {
      distributions[field.index()] = Distribution.read(in, field.codes(), field.maxLog());
    }
    int from = in.take(Integer.BYTES * Field.REPEATS);
    int[] repeats = new int[Field.REPEATS];
    for (int rank = 0; rank < repeats.length; rank++) {
      repeats[rank] = LittleEndian.getInt(bytes, from + Integer.BYTES * rank);
      if (repeats[rank] <= 0 || repeats[rank] > in.remaining()) {
        throw new MalformedDataException("a repeat offset lies outside its content");
      }
    }
    return new Dictionary(bytes, in.next(), id, repeats, tree, List.of(distributions));
  }

  /** The dictionary as it was given; not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  public int contentLength() {
    return bytes.length - contentStart;
  }

  /** A copy of the content, with zeros after it. */
  public byte[] content(int padding) {
    return Arrays.copyOfRange(bytes, contentStart, bytes.length + padding);
  }

  /** 0 for mere content. */
  public int id() {
    return id;
  }

  public int repeat(int rank) {
    return repeats[rank];
  }

  public @Nullable HuffmanTree tree() {
    return tree;
  }

  public @Nullable Distribution distribution(Field field) {
    return distributions.isEmpty() ? null : distributions.get(field.index());
  }
}
