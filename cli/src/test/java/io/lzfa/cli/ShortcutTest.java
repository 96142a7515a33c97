package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortcutTest {
  private static final String LETTERS = "dckfvqoST1290x=- ";

  @Test
  void agreesWithPicocliWheneverItAnswers() throws Exception {
    List<String> words = new ArrayList<>(List.of("a", "@b", "", "-", "--", "7", "true", "'c d'"));
    for (Option option : Option.values()) {
      words.addAll(option.names());
    }
    Random random = new Random(1);
    int answered = 0;
    for (int round = 0; round < 3000; round++) {
      String[] args = new String[random.nextInt(5)];
      for (int i = 0; i < args.length; i++) {
        args[i] = random.nextBoolean() ? words.get(random.nextInt(words.size())) : cluster(random);
      }
      Arguments quick = Shortcut.parse(args);
      if (quick != null) {
        assertThat(quick).as("%s", List.of(args)).isEqualTo(Syntax.parse(args));
        answered++;
      }
    }
    assertThat(answered).isGreaterThan(1000);
  }

  private static String cluster(Random random) {
    StringBuilder word = new StringBuilder(random.nextInt(4) == 0 ? "" : "-");
    for (int length = 1 + random.nextInt(3); length > 0; length--) {
      word.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
    }
    return word.toString();
  }
}
