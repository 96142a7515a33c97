package io.lzfa.cli.format;

/**
 * The bytes with which some kind of file starts.
 *
 * @param digits hexadecimal, with a dot for any digit
 */
public record Signature(String digits) {
  public int length() {
    return digits.length() / 2;
  }

  /** Whether the first {@code length} bytes hold all of this signature. */
  public boolean starts(byte[] head, int length) {
    return length >= length() && differences(head, length) == 0;
  }

  /** How many bytes differ, as far as both go. */
  int differences(byte[] head, int length) {
    int count = 0;
    for (int i = 0; i < Math.min(length, length()); i++) {
      count += fits(head[i] >> 4, 2 * i) && fits(head[i], 2 * i + 1) ? 0 : 1;
    }
    return count;
  }

  private boolean fits(int bits, int index) {
    char digit = digits.charAt(index);
    return digit == '.' || Character.digit(digit, 16) == (bits & 15);
  }
}
