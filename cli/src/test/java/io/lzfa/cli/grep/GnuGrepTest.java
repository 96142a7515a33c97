package io.lzfa.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Differential tests of patterns, and of what is selected and printed. */
class GnuGrepTest extends GnuGrepFixture {
  /** Raise it for a longer soak. */
  private static final int ROUNDS = Integer.getInteger("lzfa.grep.rounds", 250);

  // Only letters take several bytes: with -w, GNU grep finds empty matches inside other characters.
  private static final String[] LETTERS = "a,a,a,b,b,A,B, , ,-,_,1,.,é,É,ß,ж,Ж,中,𠀀".split(",");
  private static final String[] SETS =
      (". [ab] [^a] [a-c] [^é-] []a] [ж中] \\w \\W \\s \\S \\. [[:alpha:]] [[:upper:]] [[:lower:]]"
              + " [^[:alnum:]] [[:punct:][:digit:]]")
          .split(" ");
  private static final String[] ANCHORS = {"^", "$", "\\<", "\\>", "\\b", "\\B"};
  private static final String[] REPEATS = {"*", "+", "?", "{2}", "{,2}", "{1,}", "{1,3}"};

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"-E", "-G", "-F"})
  void randomPatternsOptionsAndFiles(String syntax) throws Exception {
    int selections = 0;
    for (int round = 0; round < ROUNDS; round++) {
      List<String> args =
          options(
              "-i -i -v -w -x -c -n -n -l -q -h -H -m2 -m0 -A1 -B2 -C1 -A0 -o -o -o -b -b -L -s -Z -2 --color=always --color=always --line-buffered");
      // With -w, GNU grep misses an empty match where a longer one starts, so these have none.
      String tail = args.contains("-w") ? term(0) : "";
      String patterns =
          Stream.generate(
                  () -> syntax.equals("-F") ? word(3) : inSyntax(syntax, expression() + tail))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining("\n", "", "\n"));
      args.addAll(List.of(syntax, "-f", write("patterns", bytes(patterns))));
      for (int file = random.nextInt(3); file > 0; file--) {
        args.add(write("file" + file, bytes(text(12))));
      }
      if (random.nextInt(8) == 0) {
        args.add(random.nextBoolean() ? "-" : directory.resolve("missing").toString());
      }
      selections += compare(bytes(text(30)), args, patterns).status() == 0 ? 1 : 0;
    }
    assertThat(selections).isBetween(ROUNDS / 3, ROUNDS * 9 / 10);
  }

  @Test
  void binaryAndInvalidText() throws Exception {
    for (int round = 0; round < ROUNDS / 2; round++) {
      String text = text(12).replace("_", pick("\0", "\u0080", "\u0097"));
      String pattern = pick("a", "a.", "^.*$", "[^a]b", "b$", "a\u0080");
      List<String> args = options("-a -a -v -x -i -c -n -l -q -m2 -I -I -L -o -b");
      args.addAll(List.of("-E", "-f", write("patterns", bytes(pattern))));
      compare(bytes(text), args, pattern);
    }
  }

  @Test
  void linesThatEndInNul() throws Exception {
    for (int round = 0; round < ROUNDS / 2; round++) {
      String text = text(20).replace('\n', '\0').replace('-', '\n');
      String pattern = pick("a", "a.b", "^a", "b$", "[^a]+", "\\s", "^$", "a\nb");
      List<String> args = options("-v -x -w -c -n -l -L -o -b -Z -H -A1 -1 -I --color=always");
      args.addAll(List.of("-zE", "-e", pattern));
      compare(bytes(text), args, pattern);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "mt=4",
        "ms=1:mc=2:sl=3:cx=4:fn=5:ln=6:bn=7:se=8",
        "sl=1:cx=2:rv:ne",
        "fn=:se=:ms=:zz=1"
      })
  void colours(String setting) throws Exception {
    environment = Map.of("GREP_COLORS", setting);
    for (String options : List.of("-HnbC1", "-HvC1", "-Hob", "-Hc", "-l", "-HZ")) {
      compare(
          bytes("xaay a\r\nb\r\n\nc\nd\ne\na"),
          List.of("-E", "--color=always", options, "a+"),
          setting);
    }
  }

  @Test
  void linesAndContextAcrossBuffers() throws Exception {
    String text = text(9000) + "a".repeat(300_000) + "b\n" + text(30_000) + "aab";
    for (String context : List.of("-A3", "-B4", "-C2000", "-vm20000", "-c", "-b12", "-ob")) {
      compare(bytes(text), List.of("-En", context, "-e", "aab$", "-e", "^BA1"), context);
    }
  }

  @Test
  void cornersOfTheSyntax() throws Exception {
    String patterns =
        """
        *a +a ?a {1}a a{ a{1 a{,2}b a{,} a{} { {} {1 ( ) a) () (|a) a| a|*b (*a) ^*a ^+a a{2,1}
        a{x} a{1,x} a{1,2,3} a{99999} a** a{1}{2} a{0} \\ [ [a [] []a] [^]a] [z-a] [a-c-e] [a-]
        [--a] [[:foo:]] [:alpha:] [[.a.]] [[=a=]] [[.ab.]] [[.a.]-c] [[:alpha:]-z] [[:alpha] [[]
        [a-[:alpha:]] [\\w] [a\\] a^b a$b $*a \\`a a\\' {2,1} \\{ \\( \\- ] } ^$ $^ (^|b)a(b|$)
        [[:blank:]] [[:cntrl:]] [[:graph:]] [[:print:]] [[:space:]] [[:xdigit:]] [[:punct:]]
        [[:upper:]] [[:lower:]] [[:alnum:]] [[:digit:]]""";
    String lines =
        "*a {1}a a{ a{1 a{,2} aa a) a{x} a{1,x} {} {2,1} ab ba a^b é É 中 € ٣ \u00a0 \u2003";
    StringBuilder text = new StringBuilder(lines.replace(' ', '\n')).append('\n');
    for (char c = 1; c < 0x80; c++) {
      text.append(c).append('\n');
    }
    for (String pattern : patterns.split("\\s")) {
      compare(bytes(text.toString()), List.of("-E", "-e", pattern), pattern);
    }
  }

  @Test
  void cornersOfTheBasicSyntax() throws Exception {
    String patterns =
        """
        *a \\(*a\\) ^*a a\\|*b a** a+ a? a{1} a|b (a) a\\+ a\\? \\+a \\?a a\\{1 a\\{,2\\}b \\{1\\}a a\\{2,1\\}
        a\\{x\\} a\\} \\( a\\) \\(\\) \\(^a\\) \\(a$\\) b\\|^a a$\\|b a^b a$b ^^a a$$ a\\{1\\}\\{2\\} a\\|""";
    String lines = "*a *b +a ?a a+ a? a{1} {1}a a} a|b (a) a aa aab ba a^b a$b ^a a$ b";
    for (String pattern : patterns.split("\\s")) {
      compare(bytes(lines.replace(' ', '\n')), List.of("-Gno", "-e", pattern), pattern);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-GF a",
        "-EG a",
        "-1n b",
        "-n1 -0 b",
        "-1 -A0 b",
        "-01 b",
        "-lL a",
        "-Ll a",
        "-Lq z",
        "-Lm0 a",
        "-Lf /dev/null",
        "-co a",
        "-ov a",
        "-s a /missing -",
        "--color a",
        "--colour=always a",
        "--color=always --color=never a",
        "--null-data --null --byte-offset --only-matching --no-messages --basic-regexp a",
        "-e -v",
        "-e --",
        "-e=a",
        "-ie=A -n",
        "-- -v",
        "--regexp==a --count",
        "--regexp a --max-count 1",
        "a -n - -",
        "-A1 -C0 a",
        "-m -1 a",
        "-m 99999999999999999999 a",
        "-m1 -A3 -n a",
        "-A x a",
        "-A -1 a",
        "-EF a",
        "-Hh a",
        "-hH a",
        "-cl a",
        "-e",
        "-n",
        "--count=1 a",
        "-cf /dev/null",
        "-cvf /dev/null",
        "-cxvf /dev/null",
        "-f /missing",
        "-e x\n-v"
      })
  void commandLines(String line) throws Exception {
    compare(bytes("a\n-v\n=a\n--\nb\n@a\n"), List.of(line.split(" ")), line);
  }

  private List<String> options(String choices) {
    List<String> options = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      options.add(pick(choices.split(" ")));
    }
    return options;
  }

  /** Anchors stay outside repetitions, where the GNU C library gets them wrong. */
  private String expression() {
    String before = random.nextInt(4) == 0 ? pick(ANCHORS) : "";
    String after = random.nextInt(4) == 0 ? pick(ANCHORS) : "";
    return before + term(3) + after + (random.nextBoolean() ? term(1) : "");
  }

  private static String inSyntax(String syntax, String extended) {
    return syntax.equals("-G") ? extended.replaceAll("[(|)+?{}]", "\\\\$0") : extended;
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 8)) {
      case 0 -> pick(LETTERS);
      case 1 -> pick(SETS);
      case 2 -> "(" + term(depth - 1) + "|" + term(depth - 1) + ")";
      case 3 -> "(" + term(depth - 1) + ")" + pick(REPEATS);
      case 4 -> term(0) + pick(REPEATS);
      default -> term(depth - 1) + term(depth - 1);
    };
  }

  private String word(int maxLength) {
    int length = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(maxLength);
    return Stream.generate(() -> pick(LETTERS)).limit(length).collect(Collectors.joining());
  }

  private String text(int lines) {
    return Stream.generate(() -> word(random.nextBoolean() ? 3 : 14))
        .limit(lines)
        .collect(Collectors.joining("\n", "", pick("\n", "")));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
