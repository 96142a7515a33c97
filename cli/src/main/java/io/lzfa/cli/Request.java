package io.lzfa.cli;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to do to which files, checked for contradictions.
 *
 * @param files never empty; {@link #STANDARD} is standard input
 * @param output the one output, which may be {@link #STANDARD}; null if each file has its own
 */
record Request(
    Mode mode,
    List<String> files,
    @Nullable String output,
    Suffixes names,
    @Nullable String dictionary,
    @Nullable Range range,
    boolean recover,
    boolean recursive,
    boolean force,
    boolean removeSource,
    boolean followLinks,
    boolean sparse,
    int verbosity) {

  static final String STANDARD = "-";

  enum Mode {
    COMPRESS,
    DECOMPRESS,
    TEST,
    LIST
  }

  static Request of(Arguments<Option> arguments) throws UsageException {
    Mode mode = modeOf(arguments);
    List<String> files = arguments.files().isEmpty() ? List.of(STANDARD) : arguments.files();
    String output = outputOf(arguments);
    boolean writes = mode == Mode.COMPRESS || mode == Mode.DECOMPRESS;
    if (output != null && !output.equals(STANDARD)) {
      if (!writes) {
        throw new UsageException("-o does not go with -t or -l, which write no file");
      }
      if (files.size() > 1 || arguments.has(Option.RECURSIVE)) {
        throw new UsageException("-o takes one input; use -c to join several");
      }
    }
    arguments.refuseTogether(Option.RANGE, Option.RECOVER);
    for (Option partial : List.of(Option.RANGE, Option.RECOVER)) {
      arguments.refuseTogether(partial, Option.REMOVE, Option.COMPRESS, Option.LIST);
    }
    boolean force = arguments.has(Option.FORCE);
    boolean remove =
        arguments.lastOf(Option.KEEP, Option.REMOVE) == Option.REMOVE
            && writes
            && !STANDARD.equals(output);
    Suffixes names = arguments.parse(Option.SUFFIX, Suffixes::new);
    return new Request(
        mode,
        files,
        output,
        names != null ? names : new Suffixes(Suffixes.DEFAULT_SUFFIX),
        arguments.value(Option.DICTIONARY),
        arguments.parse(Option.RANGE, Range::parse),
        arguments.has(Option.RECOVER),
        arguments.has(Option.RECURSIVE),
        force,
        remove,
        force || (!remove && (arguments.has(Option.KEEP) || output != null || !writes)),
        mode == Mode.DECOMPRESS && !arguments.has(Option.NO_SPARSE),
        arguments.count(Option.VERBOSE) - arguments.count(Option.QUIET));
  }

  private static Mode modeOf(Arguments<Option> arguments) {
    Option last = arguments.lastOf(Option.COMPRESS, Option.DECOMPRESS, Option.TEST, Option.LIST);
    if (last == Option.COMPRESS) {
      return Mode.COMPRESS;
    }
    // As in gzip and zstd, -d does not undo -t or -l: "-td" must not write files.
    Option check = arguments.lastOf(Option.TEST, Option.LIST);
    if (check != null) {
      return check == Option.TEST ? Mode.TEST : Mode.LIST;
    }
    boolean implied = arguments.has(Option.RANGE) || arguments.has(Option.RECOVER);
    return last != null || implied ? Mode.DECOMPRESS : Mode.COMPRESS;
  }

  private static @Nullable String outputOf(Arguments<Option> arguments) {
    Option last = arguments.lastOf(Option.STDOUT, Option.OUTPUT);
    if (last == Option.OUTPUT) {
      String file = arguments.value(Option.OUTPUT);
      return "/dev/stdout".equals(file) ? STANDARD : file;
    }
    // A range is not the file, so it never takes the file's name.
    return last != null || arguments.has(Option.RANGE) ? STANDARD : null;
  }

  /** Whether an input's output goes beside it, under a name made from its own. */
  boolean derivesNames() {
    return output == null && (mode == Mode.COMPRESS || mode == Mode.DECOMPRESS);
  }
}
