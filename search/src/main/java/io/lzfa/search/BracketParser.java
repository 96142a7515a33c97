package io.lzfa.search;

import java.util.ArrayList;
import java.util.List;

/** Reads a POSIX bracket expression, such as {@code [^a-z[:digit:]]}. */
final class BracketParser {
  private final PatternReader in;
  private final boolean ignoreCase;

  BracketParser(PatternReader in, boolean ignoreCase) {
    this.in = in;
    this.ignoreCase = ignoreCase;
  }

  /** Reads from after the opening bracket to after the closing one. */
  CharSet parse() {
    boolean negated = in.take('^');
    int start = in.position();
    List<CharSet> parts = new ArrayList<>();
    do {
      parts.add(part());
    } while (!in.take(']'));
    String text = in.textSince(start);
    if (text.startsWith(":") && text.matches(":[a-zA-Z]+:]")) {
      throw in.error("a character class is written [[" + text + "], not [" + text);
    }
    CharSet set = CharSet.union(parts);
    if (ignoreCase) {
      set = CharClasses.ignoringCase(set);
    }
    return negated ? set.complement() : set;
  }

  private CharSet part() {
    CharSet set;
    if (opens(':')) {
      set = namedClass();
    } else if (opens('=')) {
      set = CharSet.of(namedCharacter('='));
    } else {
      int first = character();
      int last = first;
      if (atRangeDash()) {
        in.next();
        last = character();
      }
      if (last < first) {
        throw in.error("a range ends before it starts");
      }
      set = CharSet.range(first, last);
    }
    if (atRangeDash()) {
      throw in.error("a range must start with a single character");
    }
    return set;
  }

  private boolean opens(char kind) {
    return in.peek(0) == '[' && in.peek(1) == kind;
  }

  private boolean atRangeDash() {
    return in.peek(0) == '-' && in.peek(1) != ']' && in.peek(1) != PatternReader.END;
  }

  private int character() {
    if (opens(':') || opens('=')) {
      throw in.error("a range must end with a single character");
    }
    return opens('.') ? namedCharacter('.') : next();
  }

  private CharSet namedClass() {
    String name = name(':');
    boolean cased = name.equals("upper") || name.equals("lower");
    CharSet set = CharClasses.named(ignoreCase && cased ? "alpha" : name);
    if (set == null) {
      throw in.error("unknown character class [:" + name + ":]");
    }
    return set;
  }

  private int namedCharacter(char kind) {
    String name = name(kind);
    if (name.codePointCount(0, name.length()) != 1) {
      throw in.error("collating element [" + kind + name + kind + "] is not supported");
    }
    return name.codePointAt(0);
  }

  /** Reads {@code [:name:]}, or its like with another character for the colons. */
  private String name(char kind) {
    int start = in.position() + 2;
    in.moveTo(start);
    while (in.peek(0) != kind || in.peek(1) != ']') {
      next();
    }
    String name = in.textSince(start);
    in.moveTo(in.position() + 2);
    return name;
  }

  private int next() {
    int c = in.next();
    if (c == PatternReader.END) {
      throw in.error("unmatched [");
    }
    if (c >= Utf8Decoder.STRAY) {
      throw in.error("invalid UTF-8 inside [ ] is not supported");
    }
    return c;
  }
}
