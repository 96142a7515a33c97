package io.lzfa.format.lzfa.spec;

import io.lzfa.bytes.LittleEndian;
import org.jspecify.annotations.Nullable;

/**
 * A reversible rewrite of a block's bytes that makes them compress better. The window holds them
 * rewritten. A filter works on each {@link #STRETCH} of a block by itself, so an encoder can apply
 * it before it knows where the block ends. That for calls goes back to LZX, and both have relatives
 * in Pavlov's 7-Zip.
 *
 * @param parameter for {@link Kind#CALLS} the address of the block's first byte; for {@link
 *     Kind#DELTA} the stride less one
 */
public record Filter(Kind kind, int parameter) {
  public static final int STRETCH = 1 << 15;
  public static final Filter NONE = new Filter(Kind.NONE, 0);

  /** The opcode of an x86 call, which a 32-bit displacement follows. */
  private static final byte CALL = (byte) 0xE8;

  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long CALL_IN_EACH_BYTE = 0xE8E8_E8E8_E8E8_E8E8L;
  private static final int CALL_BYTES = 5;

  /** The filters, with their code and the size of their parameter. */
  public enum Kind {
    NONE(0, 0),
    /** Makes the targets of x86 calls absolute, so that calls of one function look alike. */
    CALLS(1, 4),
    /** Takes from each byte the one a stride before it, for sampled signals. */
    DELTA(2, 1);

    public final int code;
    public final int parameterBytes;

    Kind(int code, int parameterBytes) {
      this.code = code;
      this.parameterBytes = parameterBytes;
    }
  }

  /** The parameter that goes on with this one, {@code length} bytes further. */
  public int parameterAfter(int length) {
    return kind == Kind.CALLS ? parameter + length : parameter;
  }

  /** Spelt out, because a record's own {@code equals} is slow to link at start-up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filter filter && kind == filter.kind && parameter == filter.parameter;
  }

  @Override
  public int hashCode() {
    return 4 * parameter + kind.code;
  }

  /** Whether {@code bytes[at]} starts a call that reaches at most 16 MiB either way. */
  private static boolean isNearCall(byte[] bytes, int at) {
    return bytes[at] == CALL && ((bytes[at + 4] + 1) & 0xFE) == 0;
  }

  /** The first near call that lies wholly in {@code bytes[from, to)}, or {@code to}. */
  public static int nextCall(byte[] bytes, int from, int to) {
    for (int at = from; at <= to - CALL_BYTES; at++) {
      while (at <= to - CALL_BYTES - Long.BYTES) {
        long difference = LittleEndian.getLong(bytes, at) ^ CALL_IN_EACH_BYTE;
        long equal = (difference - EACH_BYTE) & ~difference & (EACH_BYTE << 7);
        if (equal != 0) {
          at += Long.numberOfTrailingZeros(equal) >>> 3;
          break;
        }
        at += Long.BYTES;
      }
      if (isNearCall(bytes, at)) {
        return at;
      }
    }
    return to;
  }

  /**
   * Rewrites in place the stretch that lies {@code offset} bytes into a block. It goes backwards,
   * so that {@link #undo} can go forwards.
   */
  public void apply(byte[] bytes, int from, int to, int offset) {
    if (kind == Kind.CALLS) {
      for (int at = to - CALL_BYTES; at >= from; at--) {
        if (isNearCall(bytes, at)) {
          int target = operand(bytes, at, 1, 3) + parameter + offset + (at - from);
          setOperand(bytes, at, 3, 1, target);
        }
      }
    } else if (kind == Kind.DELTA) {
      for (int at = to - 1; at > from + parameter; at--) {
        bytes[at] = (byte) (bytes[at] - bytes[at - parameter - 1]);
      }
    }
  }

  /** Restores a whole block in place. It is static, so that a reader makes no object for that. */
  public static void undo(Kind kind, int parameter, byte[] bytes, int length) {
    for (int from = 0; from < length; from += STRETCH) {
      int to = Math.min(length, from + STRETCH);
      if (kind == Kind.CALLS) {
        undoCalls(parameter, bytes, from, to);
      } else if (kind == Kind.DELTA) {
        for (int at = from + parameter + 1; at < to; at++) {
          bytes[at] = (byte) (bytes[at] + bytes[at - parameter - 1]);
        }
      }
    }
  }

  private static void undoCalls(int parameter, byte[] bytes, int from, int to) {
    for (int at = nextCall(bytes, from, to); at < to; at = nextCall(bytes, at + 1, to)) {
      setOperand(bytes, at, 1, 3, operand(bytes, at, 3, 1) - parameter - at);
    }
  }

  /** A call's 25-bit operand, whose lowest and third byte are at the given offsets. */
  private static int operand(byte[] bytes, int at, int lowest, int third) {
    return (bytes[at + lowest] & 0xFF)
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + third] & 0xFF) << 16
        | bytes[at + 4] << 24;
  }

  private static void setOperand(byte[] bytes, int at, int lowest, int third, int value) {
    bytes[at + lowest] = (byte) value;
    bytes[at + 2] = (byte) (value >> 8);
    bytes[at + third] = (byte) (value >> 16);
    bytes[at + 4] = (byte) (value << 7 >> 31);
  }
}
