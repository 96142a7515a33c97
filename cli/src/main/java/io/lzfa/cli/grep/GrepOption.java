package io.lzfa.cli.grep;

import io.lzfa.cli.args.ArgumentParser;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Described;
import io.lzfa.cli.args.UsageException;
import java.util.List;

/** Every option, in the order of the help. No name may mean something else in GNU grep. */
enum GrepOption implements Described {
  EXTENDED("-E --extended-regexp", "", "patterns are extended expressions (the default)"),
  BASIC("-G --basic-regexp", "", "patterns are basic expressions, as in zgrep"),
  FIXED("-F --fixed-strings", "", "patterns are plain strings"),
  PATTERN("-e --regexp", "PATTERN", "search for PATTERN; may be repeated"),
  PATTERN_FILE("-f --file", "FILE", "search for the patterns in FILE, one a line"),
  IGNORE_CASE("-i --ignore-case", "", "ignore letter case"),
  INVERT("-v --invert-match", "", "select the lines that do not match"),
  WORD("-w --word-regexp", "", "match whole words only"),
  LINE("-x --line-regexp", "", "match whole lines only"),
  COUNT("-c --count", "", "print the number of selected lines in each file"),
  LIST("-l --files-with-matches", "", "print the names of files with a selected line"),
  LIST_OTHERS("-L --files-without-match", "", "print the names of files with none"),
  ONLY_MATCHES("-o --only-matching", "", "print each match on a line of its own"),
  QUIET("-q --quiet --silent", "", "print nothing; stop at the first selected line"),
  NO_MESSAGES("-s --no-messages", "", "say nothing of files that cannot be read"),
  MAX_COUNT("-m --max-count", "N", "leave a file after N selected lines"),
  NUMBER("-n --line-number", "", "print line numbers"),
  OFFSET("-b --byte-offset", "", "print byte offsets"),
  NAMES("-H --with-filename", "", "print the file's name on each line"),
  NO_NAMES("-h --no-filename", "", "never print the file's name on a line"),
  NULL_NAMES("-Z --null", "", "print a NUL byte after each file name"),
  COLOR("--color --colour", "[WHEN]", "mark matches: always, never or auto"),
  LINE_BUFFERED("--line-buffered", "", "write each line by itself"),
  AFTER("-A --after-context", "N", "print N lines after each selected line"),
  BEFORE("-B --before-context", "N", "print N lines before each selected line"),
  CONTEXT("-C --context", "N", "print N lines before and after"),
  CONTEXT_DIGITS(DIGITS, "", "the same as -C NUM"),
  RECURSIVE("-r --recursive", "", "search directories, at any depth"),
  FOLLOW_LINKS("-R --dereference-recursive", "", "the same, and follow the links in them"),
  INCLUDE("--include", "GLOB", "search only the files whose names match GLOB"),
  EXCLUDE("--exclude", "GLOB", "skip the files whose names match GLOB"),
  EXCLUDE_DIRECTORY("--exclude-dir", "GLOB", "skip the directories whose names match GLOB"),
  TEXT("-a --text", "", "treat NUL bytes and invalid UTF-8 as text"),
  SKIP_BINARY("-I", "", "take a file with NUL bytes to have no match"),
  NULL_DATA("-z --null-data", "", "lines end in a NUL byte, not a line feed"),
  // Not -D, which is --devices in GNU grep.
  DICTIONARY("--dictionary", "FILE", "the dictionary that compressed the files"),
  MEMLIMIT("--memlimit", "SIZE", "decode in SIZE of memory; 0 or max is no limit"),
  HELP("--help", "", "show this help"),
  VERSION("-V --version", "", "show the version");

  private final String names;
  private final String label;
  private final String description;

  GrepOption(String names, String label, String description) {
    this.names = names;
    this.label = label;
    this.description = description;
  }

  @Override
  public String spelling() {
    return names;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String description() {
    return description;
  }

  static Arguments<GrepOption> parse(List<String> args) throws UsageException {
    Arguments<GrepOption> arguments =
        ArgumentParser.parse(values(), ArgumentParser.Dialect.GETOPT, args);
    boolean hasPatterns = arguments.has(PATTERN) || arguments.has(PATTERN_FILE);
    return hasPatterns ? arguments : arguments.withFirstOperandAs(PATTERN);
  }

  static String help() {
    return """
        Usage: lzfagrep [OPTION]... PATTERN [FILE]...
        Search for lines that match PATTERN in plain files, and in those compressed as
        lzfa, gzip, Zstandard, Brotli, Snappy, zlib, xz, lzma or bzip2.
        With no FILE, or when FILE is -, read standard input.

        """
        + ArgumentParser.describe(values())
        + """

        Patterns are POSIX extended regular expressions by default, as in grep -E, with
        \\w \\W \\s \\S \\b \\B \\< \\>. Patterns and text are UTF-8, whatever the locale, or
        UTF-16 in a file that starts with a byte-order mark.
        Back-references are not supported. Limits: counts up to 32767, nesting up to 250
        deep, and 4000000 automaton states, which is about two million characters.

        The exit status is 0 if a line is selected, 1 if none is, and 2 on an error,
        such as a damaged file.
        """;
  }
}
