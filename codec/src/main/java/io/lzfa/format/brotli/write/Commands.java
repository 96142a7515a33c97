package io.lzfa.format.brotli.write;

import io.lzfa.format.brotli.spec.CommandCode;
import io.lzfa.format.brotli.spec.DistanceCode;
import io.lzfa.format.brotli.spec.DistanceRing;
import io.lzfa.format.brotli.spec.RangeCode;
import java.util.Arrays;

/**
 * A meta-block's parse: runs of literals, each followed by a copy, and a last run that is followed
 * by none. It follows the ring of distances as a decoder will.
 *
 * <p>A copy's <em>form</em> says how its distance is written: a short code from 0 to 15, {@link
 * #IMPLIED}, {@link #SPELLED}, or {@link #word}.
 */
public final class Commands {
  /** The last distance, implied by the command's symbol if its lengths allow that. */
  public static final int IMPLIED = DistanceRing.SHORT_CODES;

  /** A distance that is written in full. */
  public static final int SPELLED = IMPLIED + 1;

  private static final int FIELDS = 4;

  private int[] fields = new int[FIELDS * 256];
  private int size;
  private int trailingLiterals;
  private int literals;
  private final int[] ring = new int[DistanceRing.SIZE];

  /** Where a parse stood. */
  public static final class Mark {
    private final int size;
    private final int trailingLiterals;
    private final int literals;
    private final int lastLength;
    private final int[] ring;

    private Mark(Commands commands) {
      size = commands.size;
      trailingLiterals = commands.trailingLiterals;
      literals = commands.literals;
      lastLength = size > 0 ? commands.length(size - 1) : 0;
      ring = commands.ring.clone();
    }

    /** The index of the first copy that came after. */
    public int size() {
      return size;
    }
  }

  /** The form of a reference to a dictionary word of a length. */
  public static int word(int wordLength) {
    return SPELLED + wordLength;
  }

  /** Whether a copy of a form puts its distance in the ring. */
  public static boolean pushes(int form) {
    return form != 0 && form != IMPLIED && form <= SPELLED;
  }

  /** Starts a meta-block with the given distances. */
  public void clear(int[] distances) {
    size = 0;
    trailingLiterals = 0;
    literals = 0;
    System.arraycopy(distances, 0, ring, 0, ring.length);
  }

  /** The distances after the last copy. The caller must not change them. */
  public int[] ring() {
    return ring;
  }

  public Mark mark() {
    return new Mark(this);
  }

  /** Takes back all that came after a mark of this meta-block. */
  public void rewind(Mark mark) {
    clear(mark.ring);
    size = mark.size;
    trailingLiterals = mark.trailingLiterals;
    literals = mark.literals;
    if (size > 0) {
      fields[FIELDS * (size - 1) + 1] = mark.lastLength;
    }
  }

  /** Makes {@code tail} a copy of all that came after a mark of this meta-block. */
  public void copyTail(Mark mark, Commands tail) {
    tail.size = size - mark.size;
    if (tail.fields.length < FIELDS * tail.size) {
      tail.fields = new int[2 * FIELDS * tail.size];
    }
    System.arraycopy(fields, FIELDS * mark.size, tail.fields, 0, FIELDS * tail.size);
    tail.trailingLiterals = trailingLiterals;
  }

  public void addLiterals(int count) {
    trailingLiterals += count;
    literals += count;
  }

  /** Adds a copy that yields {@code length} bytes. */
  public void addCopy(int length, int distance, int form) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = trailingLiterals;
    fields[at + 1] = length;
    fields[at + 2] = distance;
    fields[at + 3] = form;
    trailingLiterals = 0;
    if (pushes(form)) {
      DistanceRing.push(ring, distance);
    }
  }

  /** Adds bytes that repeat in the window, in the form that is usually the cheapest. */
  public void addCheapestCopy(int length, int distance) {
    if (distance == openDistance()) {
      extendCopy(length);
    } else if (length < RangeCode.COPY_LENGTH.base(0)) {
      addLiterals(length);
    } else {
      int code = DistanceRing.shortCodeOf(ring, distance);
      addCopy(length, distance, code < 0 ? SPELLED : code == 0 ? IMPLIED : code);
    }
  }

  /** The distance of the copy that the parse ends with, or 0 if it ends otherwise. */
  public int openDistance() {
    return size > 0 && trailingLiterals == 0 && form(size - 1) <= SPELLED ? distance(size - 1) : 0;
  }

  /** Lengthens the copy that has the {@link #openDistance}. */
  public void extendCopy(int more) {
    fields[FIELDS * (size - 1) + 1] += more;
  }

  /** The number of copies. */
  public int size() {
    return size;
  }

  /** The number of dictionary words among the copies from {@code first} on. */
  public int words(int first) {
    int words = 0;
    for (int i = first; i < size; i++) {
      words += (SPELLED - form(i)) >>> 31;
    }
    return words;
  }

  /** The number of literals in all. */
  public int literals() {
    return literals;
  }

  public int trailingLiterals() {
    return trailingLiterals;
  }

  /** The number of literals before a copy. */
  public int run(int index) {
    return fields[FIELDS * index];
  }

  /** The number of bytes that a copy yields. */
  public int length(int index) {
    return fields[FIELDS * index + 1];
  }

  /** The copy length that is written, which for a word is its length before the transform. */
  public int codedLength(int index) {
    return form(index) > SPELLED ? form(index) - SPELLED : length(index);
  }

  public int distance(int index) {
    return fields[FIELDS * index + 2];
  }

  public int form(int index) {
    return fields[FIELDS * index + 3];
  }

  /** A command's symbol in the alphabet of {@link CommandCode}. */
  public int symbol(int index) {
    int insertCode = RangeCode.INSERT_LENGTH.code(run(index));
    int copyCode = RangeCode.COPY_LENGTH.code(codedLength(index));
    return form(index) == IMPLIED && CommandCode.canImply(insertCode, copyCode)
        ? CommandCode.implyingSymbol(insertCode, copyCode)
        : CommandCode.symbol(insertCode, copyCode);
  }

  /** The symbol of a command's distance, where the command's own symbol does not imply it. */
  public int distanceSymbol(int index, DistanceCode code) {
    int form = form(index);
    return form >= SPELLED ? code.symbol(distance(index)) : form % IMPLIED;
  }
}
