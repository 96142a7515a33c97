package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.search.RegexAutomaton.Option;
import io.lzfa.search.Texts.Match;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexAutomatonTest {
  /** Bytes that stay invalid whatever follows them in these texts. */
  private static final byte[] STRAYS = {(byte) 0xFF, (byte) 0xC3, (byte) 0xE2, (byte) 0xF0};

  @ParameterizedTest
  @ValueSource(ints = {0, 1000, 1 << 20})
  void agreesWithTheNaiveMatcherForAnyCacheSize(int cacheBytes) {
    Random random = new Random(cacheBytes);
    for (int round = 0; round < 1000; round++) {
      List<NaiveRegex> union =
          Stream.generate(() -> NaiveRegex.random(random, 1 + random.nextInt(5)))
              .limit(1 + random.nextInt(3))
              .toList();
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      List<Match> expected = new ArrayList<>();
      for (int lines = 8; lines > 0; lines--) {
        appendLine(random, union, text, expected);
        if (lines > 1 || random.nextBoolean()) {
          text.write('\n');
        }
      }
      List<String> sources = union.stream().map(NaiveRegex::source).toList();
      RegexAutomaton automaton =
          RegexAutomaton.compile(sources.stream().map(s -> s.getBytes(UTF_8)).toList(), Set.of());
      LazyDfa dfa = automaton.newDfa(cacheBytes);
      assertThat(Texts.search(each -> automaton.newSearch(dfa, each), text.toByteArray(), random))
          .as("%s", sources)
          .isEqualTo(expected);
    }
  }

  @Test
  void cacheStaysBoundedWhereTheFullAutomatonIsExponential() {
    Random random = new Random(1);
    byte[] text = new byte[50_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (random.nextBoolean() ? 'a' : 'b');
    }
    LazyDfa dfa = RegexAutomaton.compile("a[ab]{40}").newDfa(1 << 16);
    assertThat(Texts.search(each -> new RegexSearch(dfa, null, each), text, random))
        .isEqualTo(
            IntStream.rangeClosed(41, text.length)
                .filter(end -> text[end - 41] == 'a')
                .mapToObj(end -> new Match(end, 0))
                .toList());
    assertThat(dfa.cachedStates()).isLessThan(1000);
  }

  @Test
  void patternsThatDefeatBacktrackingNeedFewStates() {
    LazyDfa dfa = RegexAutomaton.compile("^(a|aa|a*)*(a+)+b").newDfa(1 << 20);
    byte[] text = "a".repeat(100_000).getBytes(UTF_8);
    assertThat(Texts.search(each -> new RegexSearch(dfa, null, each), text, new Random(1)))
        .isEmpty();
    assertThat(dfa.cachedStates()).isLessThan(5);
  }

  @Test
  void alphabetsWiderThanTheMatrixWork() {
    List<byte[]> words =
        IntStream.range(0x4E00, 0x5200)
            .mapToObj(c -> new String(new int[] {c, c + 1}, 0, 2).getBytes(UTF_8))
            .toList();
    assertThat(
            ends(RegexAutomaton.compile(words, Set.of()), "\u5100\u5101\u5103\u5104\u5100\u5101"))
        .containsExactly(6L, 12L, 18L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ab.*cde; cde",
        "x(ab|é+cd)+y; ab écd",
        "a(bc)?d; ''",
        "ab|c; ''",
        "ab|cd|ef|gh; ''",
        "[Ee][Rr]r; ##r",
        "ab+cd; bcd",
        "[0-9]+\\.[0-9]+; #.",
        "[0-9]abc[0-9]; abc",
        "[0-9][0-9]; ''",
        "a[a-z]; ''",
        "a[bé]; ''"
      })
  void requiredWordsAreFound(String expression, String words) {
    Expression tree = tree(expression, Syntax.EXTENDED);
    assertThat(
            String.join(
                " ", RequiredWords.of(tree).stream().map(RegexAutomatonTest::show).toList()))
        .isEqualTo(words);
  }

  @Test
  void filterChangesNoMatch() {
    Random random = new Random(1);
    for (String expression :
        List.of(
            "abc",
            "^a.(bé|cab|ccc)+",
            "éa\\>|bb$",
            "c*(ab){2}.?",
            "[ac][bc]a",
            "ab+c{2}",
            "é[a-g]+ |[a-g]é",
            "c(a+){2}b")) {
      for (int round = 0; round < 30; round++) {
        RegexAutomaton automaton =
            round % 2 == 0
                ? RegexAutomaton.compile(expression)
                : RegexAutomaton.compile(expression, Option.IGNORE_CASE);
        StringBuilder lines = new StringBuilder();
        random.ints(9000, 0, 11).forEach(i -> lines.append("aaAbbccCé \n".charAt(i)));
        byte[] text = lines.toString().getBytes(UTF_8);
        LazyDfa dfa = automaton.newDfa(1 << 20);
        assertThat(Texts.search(automaton::newSearch, text, random))
            .isNotEmpty()
            .isEqualTo(Texts.search(each -> new RegexSearch(dfa, null, each), text, random));
      }
    }
  }

  @Test
  void optionsApply() {
    assertThat(ends(RegexAutomaton.compile("a.", Option.LITERAL), "ab a.")).containsExactly(5L);
    assertThat(ends(RegexAutomaton.compile("σ[^é]", Option.IGNORE_CASE), "ΣÉ ςx"))
        .containsExactly(8L);
    assertThat(ends(RegexAutomaton.compile("a|b-", Option.WHOLE_WORD), "éa a b-c b-"))
        .containsExactly(5L, 12L);
    assertThat(ends(RegexAutomaton.compile("a|b", Option.WHOLE_LINE), "ab\nb")).containsExactly(4L);
    assertThat(ends(RegexAutomaton.compile(List.of(), Set.of()), "a\n\n")).isEmpty();
    assertThat(ends(RegexAutomaton.compile("$"), "")).isEmpty();
    assertThat(ends(RegexAutomaton.compile("^$"), "\na\n\n")).containsExactly(0L, 3L);
  }

  @Test
  void nulMayEndLines() {
    assertThat(ends(RegexAutomaton.compile("^ab.c$", Option.NUL_ENDS_LINE), "ab\nc\0ab\0c\nab\nc"))
        .containsExactly(4L);
    assertThat(ends(RegexAutomaton.compile("a\nb", Option.NUL_ENDS_LINE), "a\nb"))
        .containsExactly(3L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a\\(b\\|c\\)\\+d\\?e\\{2,3\\}; a(b|c)+d?e{2,3}
          a(b|c)+d?e{2}; a\\(b\\|c\\)\\+d\\?e\\{2\\}
          *a\\|\\+b\\(\\{1\\}\\); \\*a|\\+b(\\{1})
          ^*a\\<*; ^\\*a\\<\\*
          ^^a$b$$; ^\\^a\\$b\\$$
          a$\\|\\(^b$\\); a$|(^b$)
          """)
  void basicExpressionsReadAsTheirExtendedTwins(String basic, String extended) {
    assertThat(tree(basic, Syntax.BASIC)).isEqualTo(tree(extended, Syntax.EXTENDED));
    assertThat(RegexAutomaton.dependsOnSyntax(basic.getBytes(UTF_8))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "^a.*b$", "[+|(]\\.", "a{", "a)", "\\<a\\w*", "[a"})
  void someExpressionsReadAlikeInBothSyntaxes(String expression) {
    assertThat(RegexAutomaton.dependsOnSyntax(expression.getBytes(UTF_8))).isFalse();
  }

  @Test
  void decoderAgreesWithTheJdkOnWhatIsValid() {
    Random random = new Random(1);
    int[] edges = {
      0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBE, 0xC1, 0xC2, 0xE0, 0xED, 0xEE, 0xF0, 0xF4, 0xF5
    };
    for (int round = 0; round < 20_000; round++) {
      byte[] bytes = new byte[6];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) edges[random.nextInt(edges.length)];
      }
      assertThat(
              Arrays.stream(Utf8Decoder.decode(bytes)).filter(c -> c < Utf8Decoder.STRAY).toArray())
          .isEqualTo(new String(bytes, UTF_8).codePoints().filter(c -> c != 0xFFFD).toArray());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a)\\1; back-references
          \\d+; write [0-9]
          a\\tb; \\t is not supported
          (?i)a; (?...) groups
          a\\; trailing backslash
          (a; unmatched (
          [a; unmatched [
          [[:alpha]; unmatched [
          [z-a]; ends before it starts
          [a-c-e]; must start with a single character
          [a-[:alpha:]]; must end with a single character
          [[:word:]]; unknown character class [:word:]
          [:space:]; is written [[:space:]], not [:space:]
          [[.ch.]]; collating element [.ch.]
          a{2,1}; invalid repetition count {2,1}
          a{99999999999}; limit of 32767
          ((a{999}){999}){999}; size limit of 4000000
          (){32767}{32767}{32767}; size limit of 4000000
          """)
  void refusesByName(String expression, String cause) {
    assertRefused(expression, cause);
  }

  @Test
  void nestingIsLimited() {
    assertThat(ends(RegexAutomaton.compile("(b|a".repeat(250) + ")".repeat(250)), "b"))
        .containsExactly(1L);
    assertRefused("(".repeat(251) + ")".repeat(251), "nesting limit of 250");
    assertRefused("(".repeat(100_000), "nesting limit of 250");
    assertRefused("a" + "*".repeat(100_000), "nesting limit of 250");
  }

  @Test
  void charactersThatNoLineHoldsAreRefused() {
    assertRefused("a\nb", "line feed");
    assertRefused("a" + "\uD840\uDC00".charAt(0), "surrogate");
    assertThat(ends(RegexAutomaton.compile("\uD840\uDC00"), "a\uD840\uDC00")).containsExactly(5L);
  }

  /** With # for a byte that has unknown bits. */
  private static String show(Outline word) {
    byte[] bytes = new byte[word.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (word.unknownBitsAt(i) == 0 ? word.byteAt(i) : '#');
    }
    return new String(bytes, UTF_8);
  }

  private static Expression tree(String expression, Syntax syntax) {
    return new RegexParser(syntax, false).parse(new PatternReader(expression.getBytes(UTF_8)));
  }

  private static void assertRefused(String expression, String cause) {
    assertThatThrownBy(() -> RegexAutomaton.compile(expression))
        .isInstanceOfSatisfying(
            PatternSyntaxException.class, e -> assertThat(e.getDescription()).contains(cause));
  }

  private static List<Long> ends(RegexAutomaton automaton, String text) {
    return Texts.search(automaton::newSearch, text.getBytes(UTF_8), new Random(1)).stream()
        .map(Match::end)
        .toList();
  }

  private static void appendLine(
      Random random, List<NaiveRegex> union, ByteArrayOutputStream text, List<Match> expected) {
    int[] line =
        random
            .ints(1 + random.nextInt(14), 0, NaiveRegex.CHARACTERS.length)
            .map(i -> NaiveRegex.CHARACTERS[i])
            .toArray();
    BitSet everywhere = new BitSet();
    everywhere.set(0, line.length + 1);
    BitSet ends = new BitSet();
    union.forEach(regex -> ends.or(regex.ends().apply(line, everywhere)));
    for (int i = 0; i <= line.length; i++) {
      if (ends.get(i)) {
        expected.add(new Match(text.size(), 0));
      }
      if (i < line.length && line[i] == NaiveRegex.STRAY) {
        text.write(STRAYS[random.nextInt(STRAYS.length)]);
      } else if (i < line.length) {
        text.writeBytes(Character.toString(line[i]).getBytes(UTF_8));
      }
    }
  }
}
