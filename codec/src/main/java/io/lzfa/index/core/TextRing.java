package io.lzfa.index.core;

/** A text that grows and shrinks at both ends, with the state of each prefix (its text pointer). */
final class TextRing {
  private byte[] symbols = new byte[16];
  private int[] pointers = new int[16];
  private int origin;
  private int length;

  static long memory(long length) {
    return 3 * (1 + Integer.BYTES) * (length + 16);
  }

  /** The position of the first symbol. A symbol keeps its position; the numbers may wrap around. */
  int origin() {
    return origin;
  }

  int length() {
    return length;
  }

  int symbol(int index) {
    return symbols[slot(index)] & 0xFF;
  }

  int pointer(int prefixLength) {
    return pointers[slot(prefixLength)];
  }

  void setPointer(int prefixLength, int state) {
    pointers[slot(prefixLength)] = state;
  }

  void clear() {
    origin = 0;
    length = 0;
  }

  void addLast(int symbol) {
    makeRoom();
    symbols[slot(length++)] = (byte) symbol;
  }

  void addFirst(int symbol) {
    makeRoom();
    origin--;
    length++;
    symbols[slot(0)] = (byte) symbol;
  }

  void removeLast() {
    length--;
  }

  void removeFirst() {
    origin++;
    length--;
  }

  private int slot(int index) {
    return (origin + index) & (symbols.length - 1);
  }

  private void makeRoom() {
    if (length + 1 < symbols.length) {
      return;
    }
    byte[] moreSymbols = new byte[2 * symbols.length];
    int[] morePointers = new int[moreSymbols.length];
    for (int index = 0; index <= length; index++) {
      int moved = (origin + index) & (moreSymbols.length - 1);
      moreSymbols[moved] = symbols[slot(index)];
      morePointers[moved] = pointers[slot(index)];
    }
    symbols = moreSymbols;
    pointers = morePointers;
  }
}
