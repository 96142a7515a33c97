package io.lzfa.cli.args;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.cli.args.ArgumentParser.Dialect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentParserTest {
  private record Sample(String spelling, String label, String description) implements Described {}

  private static final Sample[] OPTIONS = {
    new Sample("-v", "", ""),
    new Sample("-1", "", ""),
    new Sample(Described.DIGITS, "", "a number"),
    new Sample("-e --regexp", "PATTERN", "a pattern"),
    new Sample("--color --colour", "[WHEN]", "colours")
  };

  private static String read(Dialect dialect, String line) throws UsageException {
    Arguments<Sample> arguments = ArgumentParser.parse(OPTIONS, dialect, List.of(line.split(" ")));
    return arguments.given().stream()
            .map(
                use -> use.option().title() + (use.value() == null ? "" : ":" + use.value().text()))
            .collect(joining(" "))
        + arguments.files();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GETOPT  | a -vv - -- -v --         | -v -v[a, -, -v, --]
          GETOPT  | -e -- -vex --regexp -v   | --regexp:-- -v --regexp:x --regexp:-v[]
          GETOPT  | --regexp= --regexp=a=b   | --regexp: --regexp:a=b[]
          GETOPT  | -e=x                     | --regexp:=x[]
          LENIENT | -e=x -e==                | --regexp:x --regexp:=[]
          GETOPT  | --color a --colour=never | --colour --colour:never[a]
          GETOPT  | -1 -12v3 -e4             | -1 -NUM:12 -v -NUM:3 --regexp:4[]
          LENIENT | -0 -0.5                  | -NUM:0[-0.5]
          """)
  void keepsEveryUseInOrder(Dialect dialect, String line, String meaning) throws Exception {
    assertThat(read(dialect, line)).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource({"-vx, -x' is not supported", "--reg=a, --reg' is not", "-ve, -e' needs a value"})
  void namesTheOptionThatIsWrong(String line, String phrase) {
    assertThatThrownBy(() -> read(Dialect.GETOPT, line)).hasMessageContaining(phrase);
  }

  @Test
  void describesWhatIsNotHidden() {
    assertThat(ArgumentParser.describe(OPTIONS).lines())
        .containsExactly(
            "  -NUM                        a number",
            "  -e, --regexp=PATTERN        a pattern",
            "      --color, --colour[=WHEN]",
            "                              colours");
  }
}
