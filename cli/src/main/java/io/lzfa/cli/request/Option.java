package io.lzfa.cli.request;

import io.lzfa.cli.args.ArgumentParser;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.Described;
import io.lzfa.cli.args.UsageException;
import java.util.List;

/** Every option, in the order of the help. */
public enum Option implements Described {
  COMPRESS("-z --compress", "", "compress (the default)"),
  DECOMPRESS("-d --decompress --uncompress", "", "decompress"),
  TEST("-t --test", "", "decompress and check, but write nothing"),
  LIST("-l --list", "", "show the sizes of compressed files"),
  FORMAT("-F --format", "NAME,...", "lzfa (the default), gzip, zstd, brotli or snappy"),
  STDOUT("-c --stdout --to-stdout", "", "write to standard output"),
  OUTPUT("-o --output", "FILE", "write to FILE"),
  KEEP("-k --keep", "", "keep the input (the default)"),
  REMOVE("--rm", "", "remove the input once the output is safe on disk"),
  FORCE("-f --force", "", "overwrite files and follow links"),
  RECURSIVE("-r --recursive", "", "take the files in directories, at any depth"),
  SUFFIX("-S --suffix", "SUFFIX", "use SUFFIX in place of .lzfa"),
  NO_SPARSE("--no-sparse", "", "write zeros in place of holes when decompressing"),
  FAST("--fast", "[N]", "compress fastest, as -1; N is zstd's own"),
  LEVEL_1("-1"),
  LEVEL_2("-2"),
  LEVEL_3("-3"),
  LEVEL_4("-4"),
  LEVEL_5("-5"),
  LEVEL_6("-6"),
  LEVEL_7("-7"),
  LEVEL_8("-8"),
  BEST("-9 --best", "", "compress smallest; the default level is -6"),
  OTHER_LEVEL(DIGITS),
  THREADS("-T --threads", "N", "use up to N threads; 0, the default, is every core"),
  MEMLIMIT("-M --memlimit", "SIZE", "use at most SIZE of memory; 0 is no limit"),
  OUTPUT_LIMIT("--output-limit", "SIZE", "fail if a file decompresses to more than SIZE"),
  FLUSH_TIMEOUT("--flush-timeout", "MS", "pass on what a pipe gave within MS milliseconds"),
  DICTIONARY("-D --dictionary", "FILE", "start from FILE: a sample, or an older version"),
  PATCH_FROM("--patch-from", "FILE", "write or restore a delta from FILE"),
  TRAIN("--train", "", "make a dictionary of sample files, and write it to -o"),
  MAXDICT("--maxdict", "SIZE", "the size of that dictionary; 110K by default"),
  RANGE("--range", "START:LENGTH", "decompress only these bytes, to standard output"),
  RECOVER("--recover", "", "decompress what is intact in a damaged file"),
  CHUNK_SIZE("--chunk-size", "SIZE", "the unit of threads, --range and --recover"),
  WINDOW("--window", "SIZE", "how far back a match may lie; a power of two"),
  FINDER("--finder", "NAME", "automaton, canonical, tray, trist or hash"),
  ULTRA("--ultra", "", "zstd: allow -20 to -22, beyond zstd's own -10 to -19"),
  LONG("--long", "[N]", "zstd: a window of 2^N bytes, 2^27 by default"),
  RSYNCABLE("--rsyncable", "", "zstd: let an edit change only the output near it"),
  NO_CHECK("--no-check", "", "zstd: write no checksum"),
  CHECK("--check", "", "zstd: write a checksum (the default)"),
  NAME("-N --name", "", "gzip: store, or restore, the file's name and time"),
  NO_NAME("-n --no-name", "", "gzip: do neither (the default)"),
  QUIET("-q --quiet", "", "hide warnings and progress; twice, errors too"),
  VERBOSE("-v --verbose", "", "report on each file"),
  HELP("-h --help", "", "show this help"),
  VERSION("-V --version", "", "show the version");

  private final String names;
  private final String label;
  private final String description;

  /** An option that the help leaves out. */
  Option(String names) {
    this(names, "", "");
  }

  Option(String names, String label, String description) {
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

  public static Arguments<Option> parse(String... args) throws UsageException {
    return ArgumentParser.parse(values(), ArgumentParser.Dialect.LENIENT, List.of(args));
  }

  public static String help() {
    return """
        Usage: lzfa [OPTION]... [FILE]...
        Compress each FILE to FILE.lzfa, or restore it with -d. FILE is kept.
        With no FILE, or when FILE is -, read standard input and write standard output.

        """
        + ArgumentParser.describe(values())
        + """

        A SIZE is in bytes, or in K, M, G or T (powers of 1024).
        The exit status is 0 on success, 1 on an error and 2 on bad usage.
        """;
  }

  /** From 1 to 9, or 0 for an option that is none of those levels. */
  int level() {
    return this == FAST ? 1 : Math.max(0, Character.digit(names.charAt(1), 10));
  }
}
