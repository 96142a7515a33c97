package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Arguments.Given;
import io.lzfa.cli.args.UsageException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The colours of the parts of the output, as {@code --color} and GNU grep's {@code GREP_COLORS} set
 * them.
 */
record Colors(
    Color name,
    Color number,
    Color offset,
    Color separator,
    Color selectedLine,
    Color selectedMatch,
    Color contextLine,
    Color contextMatch) {

  private static final String DEFAULTS = "mt=01;31:fn=35:ln=32:bn=32:se=36:";

  /** The escape sequences around a part, which are empty for no colour. */
  static final class Color {
    static final Color NONE = new Color("", "");

    final byte[] on;
    final byte[] off;

    private Color(String on, String off) {
      this.on = on.getBytes(US_ASCII);
      this.off = off.getBytes(US_ASCII);
    }
  }

  static Colors of(Arguments<GrepOption> arguments, Surroundings surroundings)
      throws UsageException {
    boolean wanted = false;
    for (Given<GrepOption> use : arguments.given()) {
      if (use.option() == GrepOption.COLOR) {
        wanted = isWanted(use.value() == null ? "auto" : use.value().text(), surroundings);
      }
    }
    Map<String, String> settings =
        parse(wanted ? DEFAULTS + surroundings.variable("GREP_COLORS") : "");
    boolean swapped = settings.containsKey("rv") && arguments.has(GrepOption.INVERT);
    return new Colors(
        color(settings, "fn"),
        color(settings, "ln"),
        color(settings, "bn"),
        color(settings, "se"),
        color(settings, swapped ? "cx" : "sl"),
        color(settings, "ms"),
        color(settings, swapped ? "sl" : "cx"),
        color(settings, "mc"));
  }

  private static boolean isWanted(String when, Surroundings surroundings) throws UsageException {
    return switch (when.toLowerCase(Locale.ROOT)) {
      case "always", "yes", "force" -> true;
      case "never", "no", "none" -> false;
      case "auto", "tty", "if-tty" -> surroundings.showsColor();
      default -> throw new UsageException("--color: '" + when + "' is not always, never or auto");
    };
  }

  /** Stops at a value that could be anything but a colour. */
  private static Map<String, String> parse(String list) {
    Map<String, String> settings = new HashMap<>();
    for (String entry : list.split(":", -1)) {
      String[] parts = entry.split("=", 2);
      String value = parts.length > 1 ? parts[1] : "";
      if (!value.isEmpty() && !value.matches("[0-9;]+")) {
        break;
      }
      for (String key :
          parts[0].equals("mt") ? new String[] {"ms", "mc"} : new String[] {parts[0]}) {
        settings.put(key, value);
      }
    }
    return settings;
  }

  private static Color color(Map<String, String> settings, String key) {
    String code = settings.getOrDefault(key, "");
    // Erasing to the end of the line keeps a background from spreading when the terminal scrolls.
    String erase = settings.containsKey("ne") ? "" : "\033[K";
    return code.isEmpty() ? Color.NONE : new Color("\033[" + code + "m" + erase, "\033[m" + erase);
  }
}
