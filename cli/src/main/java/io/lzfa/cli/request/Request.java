package io.lzfa.cli.request;

import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.Sizes;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to do to which files, checked for contradictions.
 *
 * @param formats empty if none was named
 * @param files never empty; {@link #STANDARD} is standard input
 * @param output the one output, which may be {@link #STANDARD}; null if each file has its own
 * @param rawDictionary whether it is content, whatever it starts with
 * @param storedName whether a gzip header holds the name and the time of the plain file
 * @param flushTimeout in milliseconds; 0 for none
 * @param trainedSize the most that a trained dictionary may have
 * @param quality a number that follows -q, as in Brotli's command, and is taken for a file
 */
public record Request(
    Mode mode,
    List<FileFormat> formats,
    List<String> files,
    @Nullable String output,
    Suffixes suffixes,
    @Nullable String dictionary,
    boolean rawDictionary,
    @Nullable Range range,
    boolean recover,
    boolean recursive,
    boolean force,
    boolean removeSource,
    boolean followLinks,
    boolean sparse,
    boolean storedName,
    long flushTimeout,
    int trainedSize,
    int verbosity,
    @Nullable String quality) {

  public static final String STANDARD = "-";

  /** As in zstd. */
  private static final int DEFAULT_TRAINED_SIZE = 110 << 10;

  private static final int MIN_TRAINED_SIZE = 512;
  private static final int MAX_TRAINED_SIZE = 4 << 20;

  public enum Mode {
    COMPRESS,
    DECOMPRESS,
    TEST,
    LIST,
    TRAIN
  }

  public static Request of(Arguments<Option> arguments) throws UsageException {
    Mode mode = modeOf(arguments);
    List<String> files = arguments.files().isEmpty() ? List.of(STANDARD) : arguments.files();
    String output = outputOf(arguments);
    boolean writes = mode == Mode.COMPRESS || mode == Mode.DECOMPRESS;
    boolean patches = arguments.has(Option.PATCH_FROM);
    boolean force = arguments.has(Option.FORCE);
    boolean remove =
        arguments.lastOf(Option.KEEP, Option.REMOVE) == Option.REMOVE
            && writes
            && !STANDARD.equals(output);
    List<FileFormat> formats = formatsOf(arguments, mode == Mode.COMPRESS ? output : null);
    Request request =
        new Request(
            mode,
            formats,
            files,
            output,
            new Suffixes(arguments.parse(Option.SUFFIX, Suffixes::check), formats),
            arguments.value(patches ? Option.PATCH_FROM : Option.DICTIONARY),
            patches,
            arguments.parse(Option.RANGE, Range::parse),
            arguments.has(Option.RECOVER),
            arguments.has(Option.RECURSIVE),
            force,
            remove,
            force || (!remove && (arguments.has(Option.KEEP) || output != null || !writes)),
            mode == Mode.DECOMPRESS && !arguments.has(Option.NO_SPARSE),
            arguments.lastOf(Option.NAME, Option.NO_NAME) == Option.NAME,
            Objects.requireNonNullElse(arguments.parse(Option.FLUSH_TIMEOUT, Request::millis), 0L),
            Objects.requireNonNullElse(
                arguments.parse(Option.MAXDICT, Request::trainedSize), DEFAULT_TRAINED_SIZE),
            arguments.count(Option.VERBOSE) - arguments.count(Option.QUIET),
            qualityOf(arguments));
    Conflicts.refuse(request, arguments);
    return request;
  }

  /** With no --format, the suffix of a compressed output names one, unless an option objects. */
  private static List<FileFormat> formatsOf(Arguments<Option> arguments, @Nullable String output)
      throws UsageException {
    List<FileFormat> named = arguments.parse(Option.FORMAT, FileFormat::parseList);
    if (named != null) {
      return named;
    }
    FileFormat claimed = output == null ? null : FileFormat.of(Compression.bySuffix(output));
    return claimed != null && Conflicts.allow(claimed, arguments) ? List.of(claimed) : List.of();
  }

  private static Mode modeOf(Arguments<Option> arguments) {
    if (arguments.has(Option.TRAIN)) {
      return Mode.TRAIN;
    }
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

  private static @Nullable String qualityOf(Arguments<Option> arguments) {
    for (String file : arguments.has(Option.QUIET) ? arguments.files() : List.<String>of()) {
      if (LevelChoice.isQuality(file)) {
        return file;
      }
    }
    return null;
  }

  private static int trainedSize(String text) {
    long size = Sizes.parse(text);
    if (size < MIN_TRAINED_SIZE || size > MAX_TRAINED_SIZE) {
      throw new IllegalArgumentException("the size must be 512 to 4M, not " + text);
    }
    return (int) size;
  }

  private static long millis(String text) {
    if (!text.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException("'" + text + "' is not a number of milliseconds");
    }
    return Long.parseLong(text);
  }

  public boolean readsCompressed() {
    return mode != Mode.COMPRESS && mode != Mode.TRAIN;
  }

  /** Whether an input's output goes beside it, under a name made from its own. */
  public boolean derivesNames() {
    return output == null && (mode == Mode.COMPRESS || mode == Mode.DECOMPRESS);
  }

  /** Whether the inputs go to one output, or to names that are not known beforehand. */
  public boolean takesTurns() {
    return mode != Mode.TEST && (output != null || (storedName && readsCompressed()));
  }

  /** Whether -r leaves out what is in any of our formats, and not only what it would write. */
  public boolean passesOverCompressed() {
    return mode == Mode.COMPRESS && !formats.isEmpty();
  }

  /** Whether -r takes a file of this name. */
  public boolean picks(Path entry) {
    if (readsCompressed()) {
      return suffixes.isReadable(entry);
    }
    return passesOverCompressed() ? !suffixes.isKnown(entry) : suffixes.markOf(entry) == null;
  }
}
