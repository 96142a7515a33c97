package io.lzfa.parse;

import java.util.Arrays;

/** A parse: runs of literals, each followed by a copy, and a last run that is followed by none. */
public final class Sequences {
  /** The ints of a copy in {@link #fields}: the run before it, its length and its distance. */
  public static final int FIELDS = 3;

  private int[] fields = new int[FIELDS * 64];
  private int size;
  private int trailingLiterals;

  public void clear() {
    size = 0;
    trailingLiterals = 0;
  }

  public void addLiterals(int count) {
    trailingLiterals += count;
  }

  /** Adds a copy; one that only continues the copy before it is joined to it. */
  public void addCopy(int length, int distance) {
    int at = FIELDS * size;
    if (at > 0 && (trailingLiterals | (fields[at - 1] ^ distance)) == 0) {
      fields[at - 2] += length;
      return;
    }
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = trailingLiterals;
    fields[at + 1] = length;
    fields[at + 2] = distance;
    trailingLiterals = 0;
    size++;
  }

  /** Makes room for so many more copies. */
  void reserve(int copies) {
    int needed = FIELDS * (size + copies);
    if (fields.length < needed) {
      fields = Arrays.copyOf(fields, needed + FIELDS * (size / 4));
    }
  }

  /** Takes in the copies that were written straight into the fields. The first continues none. */
  void extendTo(int newSize) {
    if (newSize > size) {
      fields[FIELDS * size] += trailingLiterals;
      trailingLiterals = 0;
      size = newSize;
    }
  }

  /** For loops that cannot afford the accessors. Only a parser may change them. */
  public int[] fields() {
    return fields;
  }

  /** Forgets the last copy and its run. No literals follow it. */
  void removeLast() {
    size--;
  }

  public void addAll(Sequences other) {
    if (other.size > 0) {
      // Only the first copy can continue one of ours.
      addLiterals(other.run(0));
      addCopy(other.length(0), other.distance(0));
      int rest = other.size - 1;
      while (fields.length < FIELDS * (size + rest)) {
        fields = Arrays.copyOf(fields, 2 * fields.length);
      }
      System.arraycopy(other.fields, FIELDS, fields, FIELDS * size, FIELDS * rest);
      size += rest;
    }
    addLiterals(other.trailingLiterals);
  }

  /** The number of copies. */
  public int size() {
    return size;
  }

  /** The number of literals before a copy. */
  public int run(int index) {
    return fields[FIELDS * index];
  }

  public int length(int index) {
    return fields[FIELDS * index + 1];
  }

  public int distance(int index) {
    return fields[FIELDS * index + 2];
  }

  /** The number of literals, the trailing ones too. */
  public int literals() {
    int count = trailingLiterals;
    for (int i = 0; i < size; i++) {
      count += run(i);
    }
    return count;
  }

  public int trailingLiterals() {
    return trailingLiterals;
  }
}
