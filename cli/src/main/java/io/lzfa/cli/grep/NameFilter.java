package io.lzfa.cli.grep;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Arguments.Given;
import io.lzfa.cli.args.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** Which files and directories {@code --include}, {@code --exclude} and its like let through. */
final class NameFilter {
  private record Rule(Glob glob, boolean includes) {}

  private final List<Rule> fileRules = new ArrayList<>();
  private final List<Rule> directoryRules = new ArrayList<>();

  NameFilter(Arguments<GrepOption> arguments) throws UsageException {
    for (Given<GrepOption> use : arguments.given()) {
      GrepOption option = use.option();
      String glob = use.value() == null ? "" : use.value().text();
      try {
        if (option == GrepOption.INCLUDE || option == GrepOption.EXCLUDE) {
          fileRules.add(new Rule(new Glob(glob), option == GrepOption.INCLUDE));
        } else if (option == GrepOption.EXCLUDE_DIRECTORY) {
          directoryRules.add(new Rule(new Glob(glob.replaceFirst("(?<=[^/])/+$", "")), false));
        }
      } catch (PatternSyntaxException e) {
        throw new UsageException(option.title() + ": '" + glob + "': " + e.getDescription());
      }
    }
  }

  /** The last rule that matches decides. If none does, the first rule's opposite holds. */
  boolean admits(String name, boolean directory) {
    List<Rule> rules = directory ? directoryRules : fileRules;
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).glob().matches(name)) {
        return rules.get(i).includes();
      }
    }
    return rules.isEmpty() || !rules.get(0).includes();
  }
}
