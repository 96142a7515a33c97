package org.xerial.snappy;

/**
 * The layout of shuffled bytes. Elements go in blocks of about 8 KiB, each a multiple of eight
 * elements. A block lists bit 0 of every element, then bit 1, and so on, eight elements to a byte
 * with the first lowest. The last elements, fewer than eight, stay as they are.
 */
final class BitPlanes {
  private static final int BLOCK_BYTES = 8 << 10;
  private static final int FEWEST_IN_BLOCK = 128;
  private static final int GROUP = Byte.SIZE;

  private BitPlanes() {}

  static byte[] transpose(byte[] input, int size, boolean toPlanes) {
    if (size <= 0 || input.length % size != 0) {
      throw new IllegalArgumentException(
          input.length + " bytes are no whole number of elements of " + size);
    }
    byte[] output = input.clone();
    int groupsInBlock = Math.max(FEWEST_IN_BLOCK, BLOCK_BYTES / size) / GROUP;
    int allGroups = input.length / size / GROUP;
    for (int first = 0; first < allGroups; first += groupsInBlock) {
      int groups = Math.min(groupsInBlock, allGroups - first);
      int start = first * GROUP * size;
      for (int group = 0; group < groups; group++) {
        for (int place = 0; place < size; place++) {
          int inElements = start + group * GROUP * size + place;
          int inPlanes = start + place * GROUP * groups + group;
          if (toPlanes) {
            transposeSquare(input, inElements, size, output, inPlanes, groups);
          } else {
            transposeSquare(input, inPlanes, groups, output, inElements, size);
          }
        }
      }
    }
    return output;
  }

  /** Eight bytes are the rows of a square of bits. Swaps corners of 1, 2 and 4 bits a side. */
  private static void transposeSquare(
      byte[] input, int from, int fromStep, byte[] output, int to, int toStep) {
    long square = 0;
    for (int row = 0; row < GROUP; row++) {
      square |= (input[from + row * fromStep] & 0xFFL) << (row * Byte.SIZE);
    }
    square = swap(square, 0x00AA_00AA_00AA_00AAL, 7);
    square = swap(square, 0x0000_CCCC_0000_CCCCL, 14);
    square = swap(square, 0x0000_0000_F0F0_F0F0L, 28);
    for (int row = 0; row < GROUP; row++) {
      output[to + row * toStep] = (byte) (square >>> (row * Byte.SIZE));
    }
  }

  private static long swap(long bits, long mask, int distance) {
    long differing = (bits ^ (bits >>> distance)) & mask;
    return bits ^ differing ^ (differing << distance);
  }
}
