package io.lzfa.search;

/** POSIX's two ways to write the operators {@code ( ) | + ? { }}: bare, or after a backslash. */
enum Syntax {
  EXTENDED,
  BASIC;

  boolean isAt(PatternReader in, char operator) {
    return this == EXTENDED ? in.peek(0) == operator : in.peek(0) == '\\' && in.peek(1) == operator;
  }

  /** Passes the operator if it comes next. */
  boolean take(PatternReader in, char operator) {
    boolean found = isAt(in, operator);
    if (found) {
      in.moveTo(in.position() + spell(operator).length());
    }
    return found;
  }

  String spell(char operator) {
    return this == EXTENDED ? String.valueOf(operator) : new String(new char[] {'\\', operator});
  }
}
