package io.lzfa.format.lzfa.write;

/**
 * CRC32C of stretches, and of their concatenation. A filter overwrites a stretch before its block
 * is known, so each stretch's checksum is taken first and they are joined later. That takes one
 * product of polynomials, as in Adler's {@code crc32_combine}.
 */
final class Checksums {
  /** Bit 31 is the coefficient of x to the 0. */
  private static final int POLYNOMIAL = 0x82F6_3B78;

  private static final int X_TO_THE_8 = 1 << 23;

  private Checksums() {}

  static int join(int first, int second, int secondLength) {
    int shifted = first;
    int power = X_TO_THE_8;
    for (int length = secondLength; length != 0 && shifted != 0; length >>>= 1) {
      if ((length & 1) != 0) {
        shifted = multiply(shifted, power);
      }
      power = multiply(power, power);
    }
    return shifted ^ second;
  }

  private static int multiply(int a, int b) {
    int product = 0;
    int term = b;
    for (int rest = a; rest != 0; rest <<= 1) {
      product ^= term & (rest >> 31);
      term = (term >>> 1) ^ (POLYNOMIAL & -(term & 1));
    }
    return product;
  }
}
